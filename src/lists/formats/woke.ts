import type { EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { readSeverity } from "../entries/severities";
import { didYouMean, quote } from "../../base/wording";
import {
  type DataNode,
  expectText,
  field,
  flagField,
  hasKey,
  itemsField,
  textField,
  textsOf,
} from "./data-tree";

const RULE_KEYS = ["name", "terms", "alternatives", "note", "severity", "options"];

export function* readWoke(root: DataNode, out: ParsedList): Task {
  if (root.kind !== "list" && !hasKey(root, "rules", "ignore_files")) {
    throw new ReadError('The file is not a woke configuration: it has no "rules".', root.line);
  }
  const shared = new Map<string, EntryDefaults>();
  for (const rule of root.kind === "list" ? root.items : itemsField(root, "rules")) {
    if (rule.kind !== "map") {
      out.warn(rule.line, 'Skipped a rule: it must be a mapping with "terms".');
      continue;
    }
    for (const { key, line } of rule.pairs.filter(({ key }) => !RULE_KEYS.includes(key))) {
      out.warn(line, `Ignored the unknown key ${quote(key)}.${didYouMean(key, RULE_KEYS)}`);
    }
    const own = {
      ...defaultsOf(rule, out),
      tool: "woke" as const,
      toolRule: textField(rule, "name"),
    };
    const key = JSON.stringify(own);
    if (!shared.has(key)) shared.set(key, own);
    const note = textField(rule, "note");
    const details = { defaults: shared.get(key), ...(note && { note }) };
    const replacements = textsOf(out, itemsField(rule, "alternatives"));
    yield* out.each(itemsField(rule, "terms"), (node) => {
      const term = expectText(out, node);
      if (term !== undefined) out.add(node.line, term, replacements, details);
    });
    if (out.isDue()) yield;
  }
}

function defaultsOf(rule: DataNode, out: ParsedList): EntryDefaults {
  const severity =
    readSeverity(out, field(rule, "severity")?.line ?? rule.line, textField(rule, "severity")) ??
    "error";
  const options = field(rule, "options");
  const start = flagField(options, "word_boundary_start");
  const end = flagField(options, "word_boundary_end");
  if (flagField(options, "word_boundary") || (start && end)) return { severity, match: "word" };
  return {
    severity,
    match: "substring",
    ...((start || end) && { boundary: start ? "start" : "end" }),
  };
}

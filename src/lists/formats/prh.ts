import type { EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import { addPattern } from "../patterns/pattern-entries";
import { type EntryDetails, ReadError, type ParsedList } from "../entries/parsed-list";
import {
  type DataNode,
  expectText,
  field,
  flagField,
  hasKey,
  itemsField,
  textField,
} from "./data-tree";
import { runSpecs } from "./prh-specs";

interface Rule {
  readonly node: DataNode;
  readonly expected: string;
  readonly patterns: readonly { readonly line: number; readonly text: string }[];
}

const EXPRESSION = /^\/(.+)\/([gimsuy]*)$/s;
const sharedDefaults = new Map<string, EntryDefaults>();

export function* readPrh(root: DataNode, out: ParsedList): Task {
  if (!hasKey(root, "rules", "imports", "version")) {
    throw new ReadError('The file is not a prh configuration: it has no "rules".', root.line);
  }
  const overridden = new Set(out.options.overridden);
  yield* out.each(itemsField(root, "rules"), (node) => {
    const rule = parseRule(node, out);
    if (!rule || overridden.has(rule.expected) || isIgnored(rule, out)) return;
    out.overrides.push(rule.expected);
    const first = out.entries.length;
    addRule(rule, out);
    runSpecs(itemsField(node, "specs"), out.entries.slice(first), out);
  });
  if (!out.options.disableImports)
    yield* out.each(itemsField(root, "imports"), (node) => addImport(node, out));
}

function parseRule(node: DataNode, out: ParsedList): Rule | undefined {
  const expected = node.kind === "text" ? node : field(node, "expected");
  if (expected?.kind !== "text") {
    out.warn(node.line, 'Skipped a rule: it has no "expected" text.');
    return undefined;
  }
  const nodes = [...itemsField(node, "pattern"), ...itemsField(node, "patterns")];
  const patterns = nodes.map((item) => ({ line: item.line, text: expectText(out, item) }));
  const usable = patterns.filter(
    (pattern): pattern is Rule["patterns"][number] => pattern.text !== undefined,
  );
  if (usable.length === 0 && nodes.length > 0) return undefined;
  return { node, expected: expected.text, patterns: usable.filter(({ text }) => text !== "") };
}

function addRule({ node, expected, patterns }: Rule, out: ParsedList): void {
  const isWord = flagField(field(node, "options"), "wordBoundary");
  const note = textField(node, "prh");
  const details = (caseSensitive: boolean, verbatim = true): EntryDetails => ({
    defaults: defaultsFor({ match: isWord ? "word" : "substring", caseSensitive, verbatim }),
    ...(note && { note }),
  });
  // An entry that is its own replacement flags only the other cases and widths.
  if (patterns.length === 0) return out.add(node.line, expected, [expected.trim()], details(false));
  for (const { line, text } of patterns) {
    const [, source = escapeLiteral(text), flags = ""] = EXPRESSION.exec(text) ?? [];
    const caseSensitive = !flags.includes("i");
    addPattern(out, line, {
      source: flags.includes("s") ? `(?s)${source}` : source,
      replacements: [expected],
      caseSensitive,
      // A group is filled in from the pattern, so its case has to come from the hit.
      details: details(caseSensitive, caseSensitive || !expected.includes("$")),
      asciiBoundaries: true,
      dialect: "javascript",
      keepsSpace: true,
      mustBeEmpty: textField(node, "regexpMustEmpty"),
    });
  }
}

function defaultsFor(defaults: EntryDefaults): EntryDefaults {
  const key = JSON.stringify(defaults);
  if (!sharedDefaults.has(key)) sharedDefaults.set(key, defaults);
  return sharedDefaults.get(key)!;
}

function escapeLiteral(text: string): string {
  return text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");
}

/** prh names a rule by its pattern as a regular expression, with the flags that it adds. */
function isIgnored(rule: Rule, out: ParsedList): boolean {
  const sourceOf = (text: string): string => EXPRESSION.exec(text)?.[1] ?? escapeLiteral(text);
  return (out.options.ignoreRules ?? []).some(({ pattern, expected }) => {
    const sources = rule.patterns.map(({ text }) => sourceOf(text));
    const names = [...sources, `(?:${sources.join("|")})`];
    return (
      expected === rule.expected || (pattern !== undefined && names.includes(sourceOf(pattern)))
    );
  });
}

function addImport(node: DataNode, out: ParsedList): void {
  const path = node.kind === "text" ? node.text : textField(node, "path");
  if (!path) return out.warn(node.line, 'Skipped an import: it has no "path".');
  const own = itemsField(node, "ignoreRules")
    .map((rule) => ({
      pattern: rule.kind === "text" ? rule.text : textField(rule, "pattern"),
      expected: textField(rule, "expected"),
    }))
    .filter(({ pattern, expected }) => (pattern ?? expected) !== undefined);
  const ignoreRules = [...(out.options.ignoreRules ?? []), ...own];
  const options = {
    format: "prh",
    ignoreRules,
    disableImports: flagField(node, "disableImports"),
  } as const;
  out.imports.push({ path, line: node.line, options });
}

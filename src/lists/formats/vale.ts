import type { EntryDefaults, Scope } from "../../matching/model";
import type { Task } from "../../base/task";
import { addPattern, patternPhrases } from "../patterns/pattern-entries";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { readSeverity } from "../entries/severities";
import { quote } from "../../base/wording";
import {
  type DataNode,
  expectText,
  field,
  flagField,
  itemsField,
  itemsOf,
  textField,
  textsOf,
} from "./data-tree";

/** Vale checks prose and comments, not code. */
export const VALE_SCOPE: readonly Scope[] = ["prose", "comments"];

const SCOPES = new Map<string, readonly Scope[]>([
  ["text", VALE_SCOPE],
  ["sentence", VALE_SCOPE],
  ["comment", ["comments"]],
  ["text.comment", ["comments"]],
  ["raw", ["prose", "comments", "strings", "code"]],
]);

export function* readValeRule(rule: DataNode, out: ParsedList): Task {
  const kind = textField(rule, "extends");
  if (kind === undefined)
    throw new ReadError('The file is not a Vale rule: it has no "extends".', rule.line);
  const obstacle = findObstacle(rule, kind, out);
  if (obstacle) return out.warn(obstacle.line, `Skipped the rule: ${obstacle.reason}.`);

  const allow: string[] = [];
  yield* out.each(itemsField(rule, "exceptions"), (node) => {
    const source = expectText(out, node);
    if (source !== undefined) allow.push(...patternPhrases(out, node.line, source));
  });
  const isSwap = kind === "substitution";
  const isWord = !flagField(rule, "nonword");
  // Deleting punctuation with a space beside it would join two words.
  const removes = !isSwap && isWord && textField(field(rule, "action"), "name") === "remove";
  const caseSensitive = !flagField(rule, "ignorecase");
  const scopes = textsOf(out, itemsField(rule, "scope")).flatMap((name) => SCOPES.get(name) ?? []);
  const message = textField(rule, "message");
  const defaults: EntryDefaults = {
    severity:
      readSeverity(out, field(rule, "level")?.line ?? 1, textField(rule, "level")) ?? "warning",
    match: isWord ? "word" : "substring",
    caseSensitive,
    ignoreUrls: true,
    scope: scopes.length > 0 ? [...new Set(scopes)] : VALE_SCOPE,
    message: message && toTemplate(message, isSwap ? ["{replacement}", "{text}"] : ["{text}"]),
    link: textField(rule, "link"),
    ...(allow.length > 0 && { allow }),
    ...(removes && { manualFix: true }),
  };
  const add = (line: number, source: string, replacements: string[]): void =>
    addPattern(out, line, { source, replacements, caseSensitive, details: { defaults } });

  if (!isSwap) {
    return yield* out.each(itemsField(rule, "tokens"), (node) => {
      const source = expectText(out, node);
      if (source !== undefined) add(node.line, source, removes ? [""] : []);
    });
  }
  for (const swap of itemsField(rule, "swap")) {
    if (swap.kind !== "map")
      throw new ReadError('"swap" must map each pattern to its replacement.', swap.line);
    yield* out.each(swap.pairs, ({ key, line, value }) => add(line, key, choices(value, out)));
  }
}

function findObstacle(
  rule: DataNode,
  kind: string,
  out: ParsedList,
): { line: number; reason: string } | undefined {
  const lineOf = (key: string): number => field(rule, key)?.line ?? rule.line;
  if (kind !== "existence" && kind !== "substitution") {
    return {
      line: lineOf("extends"),
      reason: `it extends ${quote(kind)}, and only "existence" and "substitution" list terms`,
    };
  }
  if (itemsField(rule, "raw").length > 0) {
    return {
      line: lineOf("raw"),
      reason: 'it has a "raw" expression, without which its tokens mean something else',
    };
  }
  const scope = textsOf(out, itemsField(rule, "scope")).find((name) => !SCOPES.has(name));
  if (scope !== undefined) {
    return {
      line: lineOf("scope"),
      reason: `its scope ${quote(scope)} cannot be told from other text`,
    };
  }
  const key = kind === "existence" ? "tokens" : "swap";
  return field(rule, key) ? undefined : { line: rule.line, reason: `it has no "${key}"` };
}

/** `a|b` offers both, and `\|` is a bar. */
function choices(value: DataNode, out: ParsedList): string[] {
  return textsOf(out, itemsOf(value))
    .flatMap((text) => text.split(/(?<!\\)\|/))
    .map((choice) => choice.replaceAll("\\|", "|").trim());
}

/** Go's `%s` takes the next value, and `%[2]s` the one it names. */
function toTemplate(message: string, values: readonly string[]): string {
  let next = 0;
  return message.replace(/%%|%(?:\[(\d)\])?[svq]/g, (verb, index?: string) => {
    if (verb === "%%") return "%";
    if (index !== undefined) next = Number(index) - 1;
    const value = values[next++] ?? "{text}";
    return verb.endsWith("q") ? `"${value}"` : value;
  });
}

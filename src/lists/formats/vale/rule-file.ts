import { basename, dirname } from "../../../base/paths";
import type { Task } from "../../../base/task";
import { quote } from "../../../base/wording";
import type { EntryDefaults } from "../../../matching/model";
import { ReadError, type ParsedList } from "../../entries/parsed-list";
import { readSeverity } from "../../entries/severities";
import { compileExpression } from "../../patterns/expression";
import { PatternError } from "../../patterns/syntax";
import {
  type DataNode,
  expectText,
  field,
  flagField,
  itemsField,
  itemsOf,
  textField,
  textsOf,
} from "../data-tree";
import { expansionsOf, GO, RuleExpressions } from "./expressions";
import type { Words } from "./model";
import { ValeRule } from "./rule";
import { isKnownScope, isRaw, parseScope, selectorsOf } from "./scopes";
import { choicesOf, isConditional, isExpression, isRemark, messageTemplate } from "./values";
import { addException } from "./word-set";

export function* readValeRule(rule: DataNode, out: ParsedList): Task {
  const kind = textField(rule, "extends");
  if (kind === undefined)
    throw new ReadError('The file is not a Vale rule: it has no "extends".', rule.line);
  const file = out.file ?? "";
  const name = [basename(dirname(file)), basename(file).replace(/\.\w+$/, "")].join(".");
  if (kind !== "existence" && kind !== "substitution") {
    out.vale = { otherRule: name };
    return;
  }
  const isSwap = kind === "substitution";
  if (!(isSwap ? field(rule, "swap") : (field(rule, "tokens") ?? field(rule, "raw"))))
    return out.warn(rule.line, `Skipped the rule: it has no "${isSwap ? "swap" : "tokens"}".`);
  const scopes = textsOf(out, itemsField(rule, "scope"));
  for (const scope of scopes.filter((one) => !isKnownScope(one))) {
    const message = `Skipped the scope ${quote(scope)}: it cannot be told from other text.`;
    out.warn(field(rule, "scope")!.line, message);
  }
  if (scopes.length > 0 && !scopes.some(isKnownScope)) return;

  const defaults = yield* defaultsOf(rule, name, scopes.filter(isKnownScope), out);
  const expressions = new RuleExpressions(out, defaults.match === "word");
  yield* (isSwap ? readSwaps : readTokens)(rule, defaults, expressions, out);
}

function* defaultsOf(
  rule: DataNode,
  name: string,
  scopes: readonly string[],
  out: ParsedList,
): Task<EntryDefaults> {
  const isWord = !flagField(rule, "nonword");
  const caseSensitive = !flagField(rule, "ignorecase");
  const exceptions: Words = { phrases: [], expressions: [] };
  const allow: string[] = [];
  yield* out.each(itemsField(rule, "exceptions"), (node) => {
    const source = expectText(out, node);
    if (source === undefined) return;
    addException(exceptions, out, node.line, source);
    if (out.options.vale) return;
    // By itself, a rule also spares what lies inside an exception. That comparison ignores case.
    for (const { term } of expansionsOf(source) ?? []) {
      if (caseSensitive || !isWord || /\W/.test(term)) allow.push(term);
    }
  });
  const scope = parseScope(scopes);
  const limit = Number(textField(rule, "limit"));
  const usesVocabulary = !field(rule, "vocab") || flagField(rule, "vocab");
  const message = textField(rule, "message");
  const values = ["{text}", "{replacement}"];
  return {
    tool: "vale",
    rule: new ValeRule({ name, scope, exceptions, usesVocabulary, ...(limit > 0 && { limit }) }),
    severity:
      readSeverity(out, field(rule, "level")?.line ?? 1, textField(rule, "level")) ?? "warning",
    match: isWord ? "word" : "substring",
    caseSensitive,
    ignoreUrls: !isRaw(scope),
    scope: selectorsOf(scope),
    message: message && messageTemplate(message, field(rule, "swap") ? values.reverse() : values),
    link: textField(rule, "link"),
    ...(allow.length > 0 && { allow }),
  };
}

function* readTokens(
  rule: DataNode,
  shared: EntryDefaults,
  expressions: RuleExpressions,
  out: ParsedList,
): Task {
  const written = (key: string): { line: number; text: string }[] =>
    itemsField(rule, key)
      .map((node) => ({ line: node.line, text: expectText(out, node) ?? "" }))
      .filter(({ text }) => text !== "");
  const [rawItems, tokenItems] = [written("raw"), written("tokens")];
  const tokens = tokenItems.map(({ text }) => text);
  const action = field(rule, "action");
  let replacements: string[] = [];
  if (textField(action, "name") === "replace") {
    replacements = textsOf(out, itemsField(action, "params")).filter((to) => !tokens.includes(to));
  } else if (textField(action, "name") === "remove" && shared.match === "word") {
    // Not for `nonword` and `raw`: deleting punctuation with a space beside it would join two words.
    if (rawItems.length === 0) replacements = [""];
  }
  const defaults = replacements.length > 0 ? { ...shared, manualFix: true } : shared;
  if (rawItems.length === 0) {
    return yield* out.each(tokenItems, ({ line, text }) =>
      expressions.add(line, text, replacements, defaults),
    );
  }
  const raw = rawItems.map(({ text }) => text).join("");
  const append = flagField(rule, "append");
  expressions.addRaw(rawItems[0].line, { raw, tokens, append }, replacements, defaults);
}

function* readSwaps(
  rule: DataNode,
  shared: EntryDefaults,
  expressions: RuleExpressions,
  out: ParsedList,
): Task {
  const pairs = itemsField(rule, "swap").flatMap((swap) => {
    if (swap.kind === "map") return swap.pairs;
    throw new ReadError('"swap" must map each pattern to its replacement.', swap.line);
  });
  // Vale tries the longest key first.
  if (out.options.vale) pairs.sort((a, b) => b.key.length - a.key.length);
  const replaces = textField(field(rule, "action"), "name") === "replace";
  const message = textField(rule, "message") ?? "";
  const unsafeFix = replaces
    ? isConditional(message) && "the rule says that it depends on the context"
    : "the rule has no replace action";
  const plain = unsafeFix ? { ...shared, unsafeFix } : shared;
  const notPlain = { ...shared, unsafeFix: "the replacement is not plain text" };
  const advice = { ...shared, isAdvice: true };
  yield* out.each(pairs, ({ key, line, value }) => {
    const values = textsOf(out, itemsOf(value));
    const whole = values.join("|");
    const except = isExpression(whole) ? alreadyRight(whole) : undefined;
    if (except) return expressions.add(line, key, [whole], { ...advice, except });
    if (!replaces && isRemark(whole, message)) return expressions.add(line, key, [whole], advice);
    const defaults = /\w\(\w+\)|\s\(.*\)$/.test(whole) ? notPlain : plain;
    expressions.add(line, key, values.flatMap(choicesOf), defaults);
  });
}

/** Nothing if the value only looks like an expression. */
function alreadyRight(value: string): EntryDefaults["except"] {
  try {
    return [compileExpression(`^(?:${value})$`, GO)];
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

import type { Task } from "../../base/task";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { addPlainEntry } from "../entries/plain-entries";
import { addTermItem, TERM_KEYS } from "../entries/term-items";
import { fitsEntry, splitReplacements } from "../entries/term-line";
import { quote, quoteAll } from "../../base/wording";
import { tryExpression } from "../patterns/pattern-entries";
import type { Shape } from "../schema/file-keys";
import { roleOf } from "./column-names";
import {
  type DataNode,
  expectText,
  field,
  hasKey,
  isNothing,
  itemsOf,
  textField,
} from "./data-tree";
import type { ListNode, MapNode, Pair } from "./data-tree";
import { areRecords, groupScore, holdsExceptions, holdsTerms, isDetails } from "./json-groups";
import { isListKey, isPlainMetadata, isWrapper, mayBeMetadata } from "./json-groups";
import { needTable, readArrays, readRecords } from "./json-records";
import { addValued, chooseValueShape, type TermAndValue } from "./json-values";
import { chooseReading, sampleOf } from "./readings";
import { readTerminology, terminologyScore } from "./terminology";
import { isRespelling } from "./value-kinds";

/** An array of entries as in the settings, an object from term to replacement, or groups of them. */
export function* readEntries(root: DataNode, out: ParsedList): Task {
  if (root.kind === "text") {
    throw new ReadError(
      'The file must hold an array of entries, or an object from term to replacement. For one term a line, set "format": "text".',
      root.line,
    );
  }
  yield* readCollection(root, out, true);
  const first = out.remarks.at(0);
  if (first && out.entries.length === 0 && !first.message.startsWith("Skipped the pattern")) {
    throw new ReadError(`The file holds no usable entry. ${first.message}`, first.position);
  }
}

function* readCollection(node: DataNode, out: ParsedList, isRoot = false): Task {
  if (node.kind === "list") yield* readArray(node, out);
  else if (node.kind === "map")
    yield* isWrapper(node) ? readWrapper(node, out) : readObject(node, out, isRoot);
}

function* readArray({ items, line }: ListNode, out: ParsedList): Task {
  const arrays = items.filter((item) => item.kind === "list");
  if (out.options.shape === "terminology" || (arrays.length > 0 && isTerminology(items, line, out)))
    return yield* readTerminology(items, out);
  if (arrays.length > 0) yield* readArrays(arrays, out);
  const records = items.filter((item) => item.kind === "map");
  const isTable = records.length > 0 && !records.every(isGroup) && needTable(records, out);
  if (isTable) yield* readRecords(records, out);
  const pairs = isTable ? [] : records.filter(isPair).map(({ pairs }) => pairs[0]);
  if (pairs.length > 0 && hasGroups({ kind: "map", line, pairs }, out, false))
    return yield* readGroups(
      { kind: "map", line, pairs },
      out,
      items.filter((item) => !isPair(item)),
    );
  const shape = valueShape(pairs, line, out);
  for (const item of items) {
    if (item.kind === "list" || (isTable && item.kind === "map")) continue;
    if (item.kind === "map" && isGroup(item)) yield* readLabelled(item, out);
    else if (item.kind === "map" && isPair(item)) readPair(item.pairs[0], shape, out);
    else readItem(item, out);
    if (out.isDue()) yield;
  }
}

function isTerminology(items: readonly DataNode[], line: number, out: ParsedList): boolean {
  if (out.options.shape !== undefined && out.options.shape !== "groups") return false;
  const score = terminologyScore(sampleOf(items));
  const description = "the file as textlint's terminology, whose strings are right spellings";
  return !chooseReading(out, line, [
    {
      score: 1 - score,
      description: "each string as a term",
      options: { shape: "map" },
      isUsual: true,
    },
    { score, description, options: { shape: "terminology" }, isUsual: false },
  ]).isUsual;
}

/** In YAML, `- term: replacement` is how a pair in a list is written. */
function isPair(item: DataNode): boolean {
  if (item.kind !== "map" || item.pairs.length !== 1) return false;
  return !hasKey(item, ...TERM_KEYS) && !/^(?:word|phrase)$/i.test(item.pairs[0].key);
}

/** `{ "category": "food", "entries": [{ … }] }` */
function isGroup({ pairs }: MapNode): boolean {
  const holders = pairs.filter(
    ({ value }) => value.kind === "list" && value.items[0]?.kind === "map",
  );
  return (
    pairs.length > 1 &&
    holders.length === 1 &&
    pairs.every((pair) => pair === holders[0] || mayBeMetadata(pair))
  );
}

function* readLabelled({ pairs }: MapNode, out: ParsedList): Task {
  for (const pair of pairs) if (!mayBeMetadata(pair)) yield* readCollection(pair.value, out);
}

function readItem(item: DataNode, out: ParsedList): void {
  const entry = item.kind === "map" ? toFields(item) : expectText(out, item);
  if (entry !== undefined) addTermItem(out, item.line, entry);
}

function* readObject(node: MapNode, out: ParsedList, isRoot: boolean): Task {
  const lists = field(node, "termlight.lists");
  if (lists) return yield* readCollection(lists, out);
  const values = node.pairs.map(({ value }) => value);
  if (areRecords(values) && isKeyedTable(node, out))
    return yield* readRecords(node.pairs.map(keyedRecord(node)), out);
  if (hasGroups(node, out, isRoot)) return yield* readGroups(node, out);
  yield* readPairs(node.pairs, node.line, out);
}

/** Whether the objects under the keys hold more than the details of an entry. */
function isKeyedTable({ pairs }: MapNode, out: ParsedList): boolean {
  const maps = sampleOf(pairs).flatMap(({ value }) => (value.kind === "map" ? value : []));
  const holdsMore = ({ value }: Pair): boolean =>
    value.kind === "map" ||
    (value.kind === "list" && value.items.some(({ kind }) => kind !== "text"));
  if (maps.some((map) => map.pairs.some((pair) => holdsTerms(pair) || holdsMore(pair))))
    return false;
  const hasStatus = maps.some((map) => map.pairs.some(({ key }) => roleOf(key) === "status"));
  return out.options.columns !== undefined || hasStatus || !maps.some(isDetails);
}

/** The key is the term, unless the objects name their own. */
function keyedRecord({ pairs }: MapNode): (pair: Pair) => MapNode {
  const hasOwnTerm = (pairs[0].value as MapNode).pairs.some(({ key }) => roleOf(key) === "term");
  return ({ key, line, value }) => {
    const own = value.kind === "map" ? value.pairs : [];
    const term: Pair = { key: "term", line, value: { kind: "text", line, text: key } };
    return { kind: "map", line, pairs: hasOwnTerm ? own : [term, ...own] };
  };
}

function hasGroups(node: MapNode, out: ParsedList, isRoot: boolean): boolean {
  const { shape } = out.options;
  const score = groupScore(node);
  // Any stated shape answers the question for the whole file.
  if (shape === "map") return false;
  if (shape !== undefined) return score > 0.4 || (isRoot && shape === "groups");
  const keys = quoteAll(node.pairs.slice(0, 3).map(({ key }) => key));
  return !chooseReading(out, node.line, [
    {
      score: 1 - score,
      description: `keys such as ${keys} as terms`,
      options: { shape: "map" },
      isUsual: true,
    },
    {
      score: out.guessed && score > 0.4 ? 1 : score,
      description: "the outer keys as categories or metadata, not as terms",
      options: { shape: "groups" },
      isUsual: false,
    },
  ]).isUsual;
}

/** `items` are entries that stand beside the groups in an array. */
function* readGroups(node: MapNode, out: ParsedList, items: readonly DataNode[] = []): Task {
  const rest = node.pairs.filter((pair) => !mayBeMetadata(pair));
  const scalars = rest.filter(({ value }) => value.kind === "text");
  if (scalars.length === rest.length) {
    // Among terms, only the keys at the top and those that are marked describe the file.
    const top = node.pairs.indexOf(rest[0]);
    const isTerm = (pair: Pair, index: number): boolean =>
      index >= top && !(isPlainMetadata(pair) && /^\P{L}/u.test(pair.key));
    return yield* readPairs(node.pairs.filter(isTerm), node.line, out);
  }
  for (const pair of rest) {
    const { value } = pair;
    if (holdsExceptions(pair)) yield* readExceptions(value, out);
    else if (
      value.kind === "map" &&
      isDetails(value) &&
      !holdsTerms(pair) &&
      !value.pairs.some(holdsTerms)
    )
      readPair(pair, "map", out);
    else yield* readCollection(value, out);
  }
  yield* out.each(items, (item) => readItem(item, out));
  const filled = scalars.filter(({ value }) => !isNothing(value));
  if (rest.length === node.pairs.length) return yield* readPairs(filled, node.line, out);
  for (const { key, line } of filled) out.inform(line, `Read ${quote(key)} as metadata.`);
}

function* readWrapper(root: MapNode, out: ParsedList): Task {
  for (const pair of root.pairs) {
    const { key, line, value } = pair;
    if (holdsTerms(pair)) yield* readCollection(value, out);
    else if (holdsExceptions(pair)) yield* readExceptions(value, out);
    else if (isListKey(key))
      out.warn(line, `Ignored the key ${quote(key)}: set it on the list, in the settings.`);
  }
}

function readExceptions(node: DataNode, out: ParsedList): Task {
  return out.each(itemsOf(node), (item) => {
    const pattern = textField(item, "pattern");
    if (pattern !== undefined) {
      const { caseSensitive = false } = out.options;
      const expression = tryExpression(out, item.line, pattern, { caseSensitive });
      if (expression) out.allowPatterns.push(expression);
      return;
    }
    const phrase = expectText(out, item);
    if (phrase !== undefined) out.addAllowed(item.line, phrase);
  });
}

function* readPairs(pairs: readonly Pair[], line: number, out: ParsedList): Task {
  const shape = valueShape(pairs, line, out);
  for (const pair of pairs) {
    if (pair.value.kind === "map" && isWrapper(pair.value)) yield* readWrapper(pair.value, out);
    else if (pair.key !== "$schema") readPair(pair, shape, out);
    if (out.isDue()) yield;
  }
}

function valueShape(pairs: readonly Pair[], line: number, out: ParsedList): Shape {
  const texts = sampleOf(pairs).flatMap(({ key, value }): TermAndValue[] => {
    const first = value.kind === "list" ? value.items.at(0) : value;
    return first?.kind === "text" && !first.special && key !== "$schema" ? [[key, first.text]] : [];
  });
  return chooseValueShape(out, line, texts);
}

function readPair({ key, line, value }: Pair, shape: Shape, out: ParsedList): void {
  if (value.kind === "map") return readDetails(key, line, value, out);
  if (value.kind === "list") {
    const replace = toPlain(value) as unknown[];
    if (!replace.every((text) => typeof text === "string"))
      return addTermItem(out, line, { term: key, replace });
    const texts = replace.map((text) => text.trim() || text);
    return addValued(
      out,
      line,
      [key, shape === "notes" ? texts.join("\n") : ""],
      shape,
      () => texts,
    );
  }
  if (value.special === "boolean" && isRespelling(key, value.text))
    return out.add(line, key, [value.text]);
  if (value.special === "boolean" && value.text === "false") return;
  if (value.special || !fitsEntry(out, line, value.text)) return addPlainEntry(out, line, key, []);
  addValued(out, line, [key, value.text], shape, (text) =>
    text === "" ? [""] : splitReplacements(text),
  );
}

function readDetails(key: string, line: number, value: MapNode, out: ParsedList): void {
  const fields = toFields(value);
  if (value.pairs.length > 0 && !TERM_KEYS.some((known) => known in fields)) {
    return out.warn(
      line,
      `Skipped ${quote(key)}: its object has none of the keys "replace", "note", "link" and "severity".`,
    );
  }
  // The key is only a label when the object names its own term, or tries to name several.
  const hasOwnTerm = ["term", "pattern", "word", "phrase"].some((name) => field(value, name));
  addTermItem(
    out,
    line,
    hasOwnTerm || typeof fields.term === "object" ? fields : { ...fields, term: key },
  );
}

/** Keys may also be spelled as the columns of a table are. */
function toFields({ pairs }: MapNode): Record<string, unknown> {
  const fields = Object.create(null) as Record<string, unknown>;
  for (const { key, value } of pairs) {
    const role = TERM_KEYS.includes(key) ? key : (roleOf(key) ?? "");
    const isFree =
      role === key ||
      (TERM_KEYS.includes(role) && !(role in fields) && !pairs.some((pair) => pair.key === role));
    if (role !== "other") fields[isFree ? role : key] = toPlain(value);
  }
  const { inflect } = fields;
  if (typeof inflect === "string" && /^(?:true|false)$/i.test(inflect))
    fields.inflect = inflect.toLowerCase() === "true";
  return fields;
}

/** No valid entry is deeper than an array of text, so deeper values need only show their kind. */
function toPlain(node: DataNode): unknown {
  if (node.kind === "list")
    return node.items.map((item) => (item.kind === "list" ? [] : toPlain(item)));
  if (node.kind === "map") return {};
  return isNothing(node) ? undefined : node.text;
}

import type { Task } from "../../base/task";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { addTermItem, TERM_KEYS } from "../entries/term-items";
import { fitsEntry, splitReplacements } from "../entries/term-line";
import { quote } from "../../base/wording";
import { roleOf } from "./column-names";
import {
  type DataNode,
  expectText,
  field,
  hasKey,
  isNothing,
  itemsOf,
  type MapNode,
  type Pair,
} from "./data-tree";
import { holdsExceptions, holdsTerms, isWrapper, mayHoldTerms, METADATA } from "./json-groups";

/** Among more keys than this, one such as "avoid" is a term like the others. */
const MAX_GROUPS = 8;

/** An array of entries as in the settings, or an object from term to replacement. */
export function* readEntries(root: DataNode, out: ParsedList): Task {
  if (root.kind === "text") {
    throw new ReadError(
      'The file must hold an array of entries, or an object from term to replacement. For one term a line, set "format": "text".',
      root.line,
    );
  }
  yield* readCollection(root, out);
  const first = out.remarks.at(0);
  if (first && out.entries.length === 0 && !first.message.startsWith("Skipped the pattern")) {
    throw new ReadError(`The file holds no usable entry. ${first.message}`, first.position);
  }
}

function* readCollection(node: DataNode, out: ParsedList): Task {
  if (node.kind === "list") {
    const isShort = node.items.length <= MAX_GROUPS;
    yield* out.each(node.items, (item) => readItem(item, isShort, out));
  } else if (node.kind === "map") {
    yield* isWrapper(node) ? readWrapper(node, out) : readPairs(node, out);
  }
}

function* readPairs({ pairs }: MapNode, out: ParsedList): Task {
  for (const pair of pairs) {
    const { key, value } = pair;
    if (value.kind === "map" && (key === "termlight.lists" || isWrapper(value))) {
      yield* readCollection(value, out);
    } else if (key !== "$schema") readPair(pair, pairs.length <= MAX_GROUPS, out);
    if (out.isDue()) yield;
  }
}

function* readWrapper(root: MapNode, out: ParsedList): Task {
  for (const pair of root.pairs) {
    const { key, line, value } = pair;
    if (holdsTerms(pair)) {
      yield* readCollection(value, out);
    } else if (holdsExceptions(pair)) {
      yield* out.each(itemsOf(value), (item) => {
        const phrase = expectText(out, item);
        if (phrase !== undefined) out.addAllowed(item.line, phrase);
      });
    } else if (!METADATA.includes(key)) {
      out.warn(line, `Ignored the key ${quote(key)}: set it on the list, in the settings.`);
    }
  }
}

function readItem(item: DataNode, mayBeGroup: boolean, out: ParsedList): void {
  if (item.kind !== "map") {
    const text = expectText(out, item);
    return text === undefined ? undefined : addTermItem(out, item.line, text);
  }
  const fields = toFields(item);
  // In YAML, `- term: replacement` is how a pair in a list is written.
  if (
    item.pairs.length === 1 &&
    !hasKey(item, ...TERM_KEYS) &&
    !/^(?:word|phrase)$/i.test(item.pairs[0].key)
  ) {
    return readPair(item.pairs[0], mayBeGroup, out);
  }
  addTermItem(out, item.line, fields);
}

function readPair(pair: Pair, mayBeGroup: boolean, out: ParsedList): void {
  const { key, line, value } = pair;
  if (mayBeGroup && mayHoldTerms(pair)) {
    out.warn(
      line,
      `Read ${quote(key)} as a term, and its array as replacements. If the array holds terms, make it the whole file. If not, write it as { "replace": [...] }.`,
    );
  }
  if (value.kind === "map") {
    const fields = toFields(value);
    if (value.pairs.length > 0 && !TERM_KEYS.some((known) => known in fields)) {
      return out.warn(
        line,
        `Skipped ${quote(key)}: its object has none of the keys "replace", "note", "link" and "severity".`,
      );
    }
    // The key is only a label when the object names its own term, or tries to name several.
    const hasOwnTerm = ["term", "pattern", "word", "phrase"].some((name) => field(value, name));
    if (hasOwnTerm || typeof fields.term === "object") return addTermItem(out, line, fields);
    return addTermItem(out, line, { ...fields, term: key });
  }
  if (value.kind === "list") return addTermItem(out, line, { term: key, replace: toPlain(value) });
  if (value.special === "boolean" && value.text === "false") return;
  if (value.special || !fitsEntry(out, line, value.text)) return out.add(line, key, []);
  out.add(line, key, value.text === "" ? [""] : splitReplacements(value.text));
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
  return fields;
}

/** No valid entry is deeper than an array of text, so deeper values need only show their kind. */
function toPlain(node: DataNode): unknown {
  if (node.kind === "list")
    return node.items.map((item) => (item.kind === "list" ? [] : toPlain(item)));
  if (node.kind === "map") return {};
  return isNothing(node) ? undefined : node.text;
}

import type { Task } from "../../matching/time-slices";
import { LIST_KEYS } from "../list-settings";
import { ReadError, type Reading } from "../reading";
import { addTermItem, TERM_KEYS } from "../term-items";
import { fitsEntry, splitReplacements } from "../term-line";
import { quote } from "../wording";
import { roleOf } from "./column-names";
import {
  type DataNode,
  expectText,
  field,
  hasKey,
  isNothing,
  type MapNode,
  type Pair,
} from "./data-tree";

const METADATA = ["$schema", "name", "title", "description", "version"];

/** An array of entries as in the settings, or an object from term to replacement. */
export function* readEntries(root: DataNode, out: Reading): Task {
  if (root.kind === "text") {
    throw new ReadError(
      'The file must hold an array of entries, or an object from term to replacement. For one term a line, set "format": "text".',
      root.line,
    );
  }
  if (root.kind === "list") yield* out.each(root.items, (item) => readItem(item, out));
  else if (isWrapper(root)) yield* readWrapper(root, out);
  else yield* out.each(root.pairs, (pair) => pair.key !== "$schema" && readPair(pair, out));
  const first = out.remarks.at(0);
  if (first && out.entries.length === 0 && !first.message.startsWith("Skipped the pattern")) {
    throw new ReadError(`The file holds no usable entry. ${first.message}`, first.position);
  }
}

/** `{ "terms": [...] }` is a list as in the settings, and not the term "terms". */
function isWrapper(root: MapNode): boolean {
  const isSettingKey = ({ key }: Pair): boolean =>
    LIST_KEYS.includes(key) || METADATA.includes(key) || holdsTerms(key);
  return (
    root.pairs.every(isSettingKey) &&
    root.pairs.some(({ key, value }) => holdsTerms(key) && value.kind !== "text")
  );
}

function holdsTerms(key: string): boolean {
  return key === "terms" || key === "words" || key === "entries";
}

function* readWrapper(root: MapNode, out: Reading): Task {
  for (const { key, line, value } of root.pairs) {
    if (holdsTerms(key) && value.kind === "list") {
      yield* out.each(value.items, (item) => readItem(item, out));
    } else if (holdsTerms(key) && value.kind === "map") {
      yield* out.each(value.pairs, (pair) => readPair(pair, out));
    } else if (key === "allow" && value.kind === "list") {
      yield* out.each(value.items, (item) => {
        const phrase = expectText(out, item);
        if (phrase !== undefined) out.addAllowed(item.line, phrase);
      });
    } else if (!METADATA.includes(key)) {
      out.warn(line, `Ignored the key ${quote(key)}: set it on the list, in the settings.`);
    }
  }
}

function readItem(item: DataNode, out: Reading): void {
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
    return readPair(item.pairs[0], out);
  }
  addTermItem(out, item.line, fields);
}

function readPair({ key, line, value }: Pair, out: Reading): void {
  if (value.kind === "map") {
    const fields = toFields(value);
    if (value.pairs.length > 0 && !TERM_KEYS.some((known) => known in fields)) {
      return out.warn(
        line,
        `Skipped ${quote(key)}: its object has none of the keys "replace", "note", "link" and "severity".`,
      );
    }
    if (field(value, "term") ?? field(value, "pattern")) return addTermItem(out, line, fields);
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

import { Machine } from "../../automaton/machine";
import { SparseRows } from "../../automaton/sparse-rows";
import { bytesOf, integersOf, type Store, type Stored } from "../../base/store";
import type { Task } from "../../base/task";
import { SkeletonAlphabet } from "../text/skeleton";
import type { EntryTable } from "./entry-table";
import { PhraseFinder } from "./phrase-finder";
import { MIN_STORED_ENTRIES, outlineOf } from "./stored-entries";
import { buildTermIndex, type TermIndex } from "./term-index";

/** More dense rows take longer to read than they save, since a long walk has its hot table. */
const STORED_DENSE_BYTES = 1 << 19;

/** What an index consists of, beside numbers, arrays, maps and sets. */
const PROTOTYPES: readonly object[] = [
  Object.prototype,
  PhraseFinder.prototype,
  Machine.prototype,
  SparseRows.prototype,
  SkeletonAlphabet.prototype,
];

type Flat =
  | string
  | number
  | boolean
  | undefined
  | { block: number }
  | { array: Flat[] }
  | { map: Flat }
  | { set: Flat }
  | { prototype: number; fields: Record<string, Flat> };

/** As `buildTermIndex`, but a large index is built once for all runs, and has few dense rows. */
export function* storedTermIndex(store: Store, table: EntryTable): Task<TermIndex> {
  if (table.entries.length < MIN_STORED_ENTRIES) return yield* buildTermIndex(table);
  const key = `index ${store.digest(JSON.stringify(shapeOf(table)))}`;
  const stored = store.read<Flat>(key);
  if (stored) return revive(stored) as TermIndex;
  const index = yield* buildTermIndex(table, { denseBytes: STORED_DENSE_BYTES });
  const arrays: Int32Array[] = [];
  store.write(key, { value: flatten(index, arrays), blocks: arrays.map(bytesOf) });
  return index;
}

/** All that decides on the patterns. */
function shapeOf({ lists }: EntryTable): unknown {
  return lists.map(({ entries, match }) => [
    match,
    outlineOf(entries)?.id ??
      entries.map(({ term, pattern, defaults }) => [
        term,
        !pattern,
        defaults?.match,
        defaults?.boundary,
      ]),
  ]);
}

function flatten(value: unknown, arrays: Int32Array[]): Flat {
  if (Object(value) !== value) return value as Flat;
  if (value instanceof Int32Array) {
    if (!arrays.includes(value)) arrays.push(value);
    return { block: arrays.indexOf(value) };
  }
  if (Array.isArray(value)) return { array: value.map((item) => flatten(item, arrays)) };
  if (value instanceof Map) return { map: flatten([...value], arrays) };
  if (value instanceof Set) return { set: flatten([...value], arrays) };
  const prototype = PROTOTYPES.indexOf(Object.getPrototypeOf(value) as object);
  if (prototype < 0) throw new TypeError("An index holds an object that cannot be stored.");
  const fields = Object.entries(value as object).map(([key, one]) => [key, flatten(one, arrays)]);
  return { prototype, fields: Object.fromEntries(fields) as Record<string, Flat> };
}

function revive({ value, blocks }: Stored<Flat>): unknown {
  if (typeof value !== "object") return value;
  const inner = (part: Flat): unknown => revive({ value: part, blocks });
  if ("block" in value) return integersOf(blocks[value.block]);
  if ("array" in value) return value.array.map(inner);
  if ("map" in value) return new Map(inner(value.map) as [unknown, unknown][]);
  if ("set" in value) return new Set(inner(value.set) as unknown[]);
  const object = Object.create(PROTOTYPES[value.prototype]) as Record<string, unknown>;
  for (const [key, field] of Object.entries(value.fields)) object[key] = inner(field);
  return object;
}

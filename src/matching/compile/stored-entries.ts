// A run with a long list meets few of its entries. So they are stored as one line of JSON each, and
// a line is parsed when its entry is first read.
import { lazyArray } from "../../base/lazy-array";
import { bytesOf, integersOf, isPlainData, type Store } from "../../base/store";
import { MAX_TERM_LENGTH } from "../limits";
import type { Entry, EntryDefaults } from "../model";

/** Fewer are read and compiled about as quickly as they are fetched. */
export const MIN_STORED_ENTRIES = 1_000;

const LINE_FEED = 0x0a;

/** What compiling has to know of stored entries. None has a pattern. */
export interface EntryOutline {
  /** A digest of the entries. */
  readonly id: string;
  readonly longestReplacement: number;
  /** Neighbours with the same `defaults`, each run by its first entry. */
  readonly runs: readonly { readonly first: number; readonly defaults?: EntryDefaults }[];
}

interface Head {
  readonly longestReplacement: number;
  readonly files: (string | null)[];
  readonly defaults: (EntryDefaults | null)[];
  readonly runs: [first: number, defaults: number][];
}

type Line = [
  term: string,
  replacements: readonly string[],
  position: number | null,
  file: number,
  defaults: number,
  rest?: Partial<Entry>,
  formOf?: number,
];

const outlines = new WeakMap<readonly Entry[], EntryOutline>();

export function outlineOf(entries: readonly Entry[]): EntryOutline | undefined {
  return outlines.get(entries);
}

/** Returns their id, or nothing if they hold more than plain data, as patterns and rules do. */
export function storeEntries(store: Store, entries: readonly Entry[]): string | undefined {
  if (outlines.has(entries)) return outlines.get(entries)!.id;
  const files = new Map<string | null, number>();
  const allDefaults = new Map<EntryDefaults | null, number>();
  const runs: Head["runs"] = [];
  const lines: string[] = [];
  let numbers: Map<Entry, number> | undefined;
  let longestReplacement = 0;
  for (const entry of entries) {
    const { term, replacements, position = null, file, defaults, formOf, ...rest } = entry;
    if (term.length > MAX_TERM_LENGTH) return undefined;
    const shared = numberIn(allDefaults, defaults ?? null);
    const line: Line = [term, replacements, position, numberIn(files, file ?? null), shared];
    if (formOf || Object.values(rest).some((value) => value !== undefined)) {
      if (!isPlainData(rest)) return undefined;
      line.push(rest);
    }
    if (formOf) {
      numbers ??= new Map(entries.map((one, number) => [one, number]));
      if (!numbers.has(formOf)) return undefined;
      line.push(numbers.get(formOf));
    }
    for (const { length } of replacements)
      longestReplacement = Math.max(longestReplacement, length);
    if (runs.at(-1)?.[1] !== shared) runs.push([lines.length, shared]);
    lines.push(JSON.stringify(line));
  }
  const defaults = [...allDefaults.keys()];
  if (!isPlainData(defaults)) return undefined;
  const head: Head = { longestReplacement, files: [...files.keys()], defaults, runs };
  const text = new TextEncoder().encode(`${lines.join("\n")}\n`);
  const starts = new Int32Array(lines.length + 1);
  for (let line = 0; line < lines.length; line++) {
    starts[line + 1] = text.indexOf(LINE_FEED, starts[line]) + 1;
  }
  const id = store.digest(JSON.stringify(head), text);
  store.write(`entries ${id}`, { value: head, blocks: [text, bytesOf(starts)] });
  outlines.set(entries, outline(id, head));
  return id;
}

export function restoreEntries(store: Store, id: string): readonly Entry[] | undefined {
  const stored = store.read<Head>(`entries ${id}`);
  if (!stored) return undefined;
  const { value: head, blocks } = stored;
  const starts = integersOf(blocks[1]);
  const decoder = new TextDecoder();
  const entries: readonly Entry[] = lazyArray(starts.length - 1, (number): Entry => {
    const line = decoder.decode(blocks[0].subarray(starts[number], starts[number + 1]));
    const [term, replacements, position, file, defaults, rest, formOf] = JSON.parse(line) as Line;
    return {
      term,
      replacements,
      file: head.files[file] ?? undefined,
      position: position ?? undefined,
      defaults: head.defaults[defaults] ?? undefined,
      ...rest,
      ...(formOf !== undefined && { formOf: entries[formOf] }),
    };
  });
  outlines.set(entries, outline(id, head));
  return entries;
}

function outline(id: string, { longestReplacement, defaults, runs }: Head): EntryOutline {
  return {
    id,
    longestReplacement,
    runs: runs.map(([first, number]) => ({ first, defaults: defaults[number] ?? undefined })),
  };
}

function numberIn<Value>(numbers: Map<Value, number>, value: Value): number {
  if (!numbers.has(value)) numbers.set(value, numbers.size);
  return numbers.get(value)!;
}

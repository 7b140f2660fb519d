import { isRecord } from "../../base/records";
import { quote } from "../../base/wording";
import { SIGNATURE } from "./signature";

const VERSION = 1;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |\r?$)/m;
const REMEDY = 'Restore it, or delete it and run "termlight baseline".';

/** The signatures of one file's known hits, by list and by term. */
export type FileRecord = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

/** By path, relative to the baseline's folder. */
export interface BaselineRecords {
  /** Hits in the text of files. */
  readonly files: ReadonlyMap<string, FileRecord>;
  /** Hits in the names of files and folders. */
  readonly names: ReadonlyMap<string, FileRecord>;
}

export class BaselineError extends Error {
  /** @param line From 1. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Throws a `BaselineError`. */
export function parseBaseline(text: string): BaselineRecords {
  const content = parseJson(text);
  if (!isRecord(content) || typeof content.version !== "number")
    throw damaged('it has no "version" that is a number');
  if (content.version > VERSION) {
    throw new BaselineError(
      `The baseline has version ${content.version}, and this Termlight reads version ${VERSION}. ` +
        "Update Termlight.",
    );
  }
  if (content.version !== VERSION) throw damaged(`there is no version ${content.version}`);
  const table = (name: string, value: unknown): Map<string, FileRecord> =>
    mapOf(name, value, (file, lists) =>
      mapOf(file, lists, (_, terms) =>
        mapOf(file, terms, (term, signatures) => {
          if (Array.isArray(signatures) && signatures.every(isSignature)) return signatures;
          throw damaged(`the hits of ${quote(term)} in ${quote(file)} are not signatures`);
        }),
      ),
    );
  return { files: table("files", content.files), names: table("names", content.names ?? {}) };
}

/** Sorted by code unit, with one hit a line, so that git can merge the work of two branches. */
export function formatBaseline({ files, names }: BaselineRecords): string {
  const more = names.size > 0 ? `  "names": ${formatValue(names, "  ")},\n` : "";
  return `{\n  "version": ${VERSION},\n${more}  "files": ${formatValue(files, "  ")}\n}\n`;
}

export function countRecord(record: FileRecord): number {
  let count = 0;
  for (const terms of record.values()) for (const { length } of terms.values()) count += length;
  return count;
}

type Value = readonly string[] | ReadonlyMap<string, Value>;

function formatValue(value: Value, indent: string): string {
  const inner = `${indent}  `;
  if ("length" in value)
    return `[\n${inner}"${value.toSorted().join(`",\n${inner}"`)}"\n${indent}]`;
  const members = [...value.keys()]
    .sort()
    .map((key) => `${inner}${JSON.stringify(key)}: ${formatValue(value.get(key)!, inner)}`);
  return members.length === 0 ? "{}" : `{\n${members.join(",\n")}\n${indent}}`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
    const marker = CONFLICT_MARKER.exec(text);
    if (marker) {
      throw new BaselineError(
        "The baseline has merge conflict markers. Resolve the conflict, " +
          'and then run "termlight baseline --prune".',
        lineAt(marker.index),
      );
    }
    if (text.trim() === "") throw damaged("it is empty");
    const position = /position (\d+)/.exec(String(error));
    throw damaged("it is not valid JSON", position ? lineAt(Number(position[1])) : undefined);
  }
}

function mapOf<Item>(
  name: string,
  value: unknown,
  read: (key: string, item: unknown) => Item,
): Map<string, Item> {
  if (!isRecord(value)) throw damaged(`${quote(name)} does not hold an object`);
  const items = new Map<string, Item>();
  for (const key of Object.keys(value)) items.set(key, read(key, value[key]));
  return items;
}

function isSignature(value: unknown): value is string {
  return typeof value === "string" && SIGNATURE.test(value);
}

function damaged(cause: string, line?: number): BaselineError {
  return new BaselineError(`The baseline is damaged: ${cause}. ${REMEDY}`, line);
}

import { finishInSlices } from "../../base/time-slices";
import type { FileStat, FileSystem } from "../../base/file-system";
import { limitError, MAX_LIST_FILE_BYTES, MEGABYTE } from "../limits";
import { decodeList } from "./list-text";
import type { ListLoadOptions } from "../model";
import { extension } from "../../base/paths";
import { type Content, type FileVersion, readListFile } from "./read-list-file";
import { ReadError, type ReadOptions, type Remark } from "../entries/parsed-list";
import { tidyText, withoutFence } from "./tidy-text";
import { haveSameBytes, type Utf8Text } from "./utf8-blocks";
import { reasonOf } from "../../base/wording";

export interface ListFileResult {
  /** The current version, or after an error the last good one. */
  readonly version?: FileVersion;
  /** What concerns the file as a whole. */
  readonly notices: readonly Remark[];
  readonly error?: unknown;
}

interface Slot {
  /** The loads of one round share their options, and read a file once. */
  last?: { readonly load: ListLoadOptions; readonly result: ListFileResult };
  good?: FileVersion;
  utf8?: Utf8Text;
  bad?: { readonly content: Content; readonly error: unknown };
}

interface Source {
  readonly utf8?: Utf8Text;
  readonly content: Content;
  readonly notices: readonly Remark[];
}

/**
 * Keeps the last good version of each file. Content decides whether a file has changed: sizes and
 * times miss quick edits, and some file systems have no times.
 */
export class FileCache {
  private readonly slots = new Map<string, Slot>();
  private readonly used = new Set<string>();

  constructor(private readonly fileSystem: FileSystem) {}

  async read(
    path: string,
    stat: FileStat,
    options: ReadOptions,
    load: ListLoadOptions,
  ): Promise<ListFileResult> {
    const key = JSON.stringify([path, options]);
    const slot = this.slots.get(key) ?? {};
    this.slots.set(key, slot);
    this.used.add(key);
    if (slot.last?.load !== load) {
      slot.last = { load, result: await this.update(slot, path, stat, options, load) };
    }
    return slot.last.result;
  }

  private async update(
    slot: Slot,
    path: string,
    stat: FileStat,
    options: ReadOptions,
    load: ListLoadOptions,
  ): Promise<ListFileResult> {
    let source: Source | undefined;
    try {
      source = await this.fetch(path, stat, options, load, slot.utf8);
      slot.utf8 = source.utf8;
      const { content, notices } = source;
      if (slot.bad && isSame(content, slot.bad.content)) throw slot.bad.error;
      if (!slot.good || !isSame(content, slot.good.content)) {
        slot.good = await finishInSlices(
          readListFile(path, content, options, slot.good),
          load.signal,
        );
      }
      slot.bad = undefined;
      return { version: slot.good, notices };
    } catch (error) {
      load.signal?.throwIfAborted();
      slot.bad = source && { content: source.content, error };
      const message = reasonOf(error) + (slot.good ? " The last good version stays in force." : "");
      const position = error instanceof ReadError ? error.line : 1;
      return { version: slot.good, notices: [{ severity: "error", message, position }], error };
    }
  }

  /** Forgets the files that were not read since the last call. */
  prune(): void {
    for (const key of this.slots.keys()) if (!this.used.has(key)) this.slots.delete(key);
    this.used.clear();
  }

  private async fetch(
    path: string,
    stat: FileStat,
    options: ReadOptions,
    load: ListLoadOptions,
    previous: Utf8Text | undefined,
  ): Promise<Source> {
    const open = extension(path) === ".xlsx" ? undefined : load.openText?.(path);
    // An editor that opened the file in the wrong encoding has lost characters that the disk has.
    if (open !== undefined && !open.includes("\uFFFD") && !open.includes("\0")) {
      checkSize(open.length);
      return {
        content: withoutFence(await finishInSlices(tidyText(open), load.signal)),
        notices: [],
      };
    }
    checkSize(stat.size);
    const bytes = await this.fileSystem.readFile(path).catch((error: unknown) => {
      throw new ReadError(`The file cannot be read (${reasonOf(error)}).`);
    });
    checkSize(bytes.length);
    if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
      throw new ReadError(
        "This is an old or password-protected Office file. Save it as .xlsx or CSV, without a password.",
      );
    }
    if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return { content: bytes, notices: [] };
    const { text, notices, utf8 } = await finishInSlices(
      decodeList(bytes, options.encoding, load.encoding, previous),
      load.signal,
    );
    if (extension(path) === ".xlsx" && options.format === undefined) {
      throw new ReadError(
        'The file is not a workbook. If it is CSV, rename it or set "format": "csv".',
      );
    }
    return { content: withoutFence(text), notices, utf8 };
  }
}

function checkSize(size: number): void {
  if (size > MAX_LIST_FILE_BYTES) {
    throw limitError("The file is larger than", MAX_LIST_FILE_BYTES / MEGABYTE, "MB");
  }
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

function isSame(a: Content, b: Content): boolean {
  return typeof a === "string" || typeof b === "string" ? a === b : haveSameBytes(a, b);
}

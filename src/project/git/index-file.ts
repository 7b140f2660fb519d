// Reads the paths in git's index, versions 2 to 4, as gitformat-index(5) lays it out.
import type { Task } from "../../base/task";

export interface IndexFile {
  readonly paths: readonly string[];
  /** In a split index: the file that holds most paths, and the places of those it has lost. */
  readonly shared?: { readonly name: string; readonly deleted: Uint8Array };
}

const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;
const ENTRIES_BETWEEN_YIELDS = 1024;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Throws if the file is damaged or of another version. */
export function* parseIndex(bytes: Uint8Array, hashBytes: number): Task<IndexFile> {
  const view = viewOf(bytes);
  const signatureAt = (offset: number): string =>
    decoder.decode(bytes.subarray(offset, offset + 4));
  if (signatureAt(0) !== "DIRC") throw new Error("it is not an index");
  const version = view.getUint32(4);
  if (version < 2 || version > 4) throw new Error(`it has version ${version}`);

  const paths: string[] = [];
  let previous: Uint8Array = new Uint8Array(0);
  let offset = HEADER_BYTES;
  for (let left = view.getUint32(8); left > 0; left--) {
    const flagsAt = offset + STAT_BYTES + hashBytes;
    let start = flagsAt + (view.getUint16(flagsAt) & HAS_MORE_FLAGS ? 4 : 2);
    // Version 4 says how much to cut off the path before, and gives only the new ending.
    let cut = version === 4 ? bytes[start] & 0x7f : previous.length;
    while (version === 4 && bytes[start++] & 0x80) cut = (cut + 1) * 128 + (bytes[start] & 0x7f);
    const end = bytes.indexOf(0, start);
    if (end < 0) throw new Error("it is cut short");
    previous = joined(previous.subarray(0, Math.max(0, previous.length - cut)), bytes, start, end);
    paths.push(decoder.decode(previous));
    offset = version === 4 ? end + 1 : offset + ((end - offset + 8) & ~7);
    if (left % ENTRIES_BETWEEN_YIELDS === 0) yield;
  }

  for (; offset + 8 <= bytes.length - hashBytes; offset += 8 + view.getUint32(offset + 4)) {
    if (signatureAt(offset) !== "link") continue;
    const link = bytes.subarray(offset + 8, offset + 8 + view.getUint32(offset + 4));
    const hash = Array.from(link.subarray(0, hashBytes), (byte) =>
      byte.toString(16).padStart(2, "0"),
    );
    if (hash.every((digits) => digits === "00")) break;
    const name = `sharedindex.${hash.join("")}`;
    return { paths, shared: { name, deleted: link.subarray(hashBytes) } };
  }
  return { paths };
}

/** Drops the paths whose places are set in a bitmap, which git compresses with EWAH. */
export function withoutDeleted(paths: readonly string[], bitmap: Uint8Array): string[] {
  const isDeleted = new Uint8Array(paths.length);
  const view = viewOf(bitmap);
  const wordAt = (index: number): bigint => view.getBigUint64(8 + index * 8);
  const words = bitmap.length > 0 ? view.getUint32(4) : 0;
  for (let index = 0, place = 0; index < words;) {
    // A marker gives a run of equal bits, and the number of plain words that follow it.
    const marker = wordAt(index++);
    const runEnd = place + Number((marker >> 1n) & 0xffffffffn) * 64;
    isDeleted.fill(Number(marker & 1n), place, runEnd);
    place = runEnd;
    for (let left = Number(marker >> 33n); left > 0; left--) {
      const word = wordAt(index++);
      for (let bit = 0n; bit < 64n; bit++) isDeleted[place++] = Number((word >> bit) & 1n);
    }
  }
  return paths.filter((_, place) => !isDeleted[place]);
}

function joined(head: Uint8Array, bytes: Uint8Array, start: number, end: number): Uint8Array {
  const tail = bytes.subarray(start, end);
  if (head.length === 0) return tail;
  const whole = new Uint8Array(head.length + tail.length);
  whole.set(head);
  whole.set(tail, head.length);
  return whole;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

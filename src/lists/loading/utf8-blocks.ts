// Decoding is the largest cost of reloading a long list, so blocks of lines whose bytes have not
// changed keep their text.
import type { Task } from "../../base/task";
import { tidyText } from "./tidy-text";

interface Block {
  readonly byteLength: number;
  readonly textLength: number;
}

export interface Utf8Text {
  readonly bytes: Uint8Array;
  /** Tidied. */
  readonly text: string;
  readonly blocks: readonly Block[];
}

const BLOCK_BYTES = 32_768;
const LINE_FEED = 10;
const NOTHING: Utf8Text = { bytes: new Uint8Array(), text: "", blocks: [] };

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** `undefined` when the bytes are not valid UTF-8. */
export function* decodeUtf8(bytes: Uint8Array, old = NOTHING): Task<Utf8Text | undefined> {
  const startsLine = (offset: number): boolean => offset === 0 || bytes[offset - 1] === LINE_FEED;
  let [first, start, headLength] = [0, 0, 0];
  for (const { byteLength, textLength } of old.blocks) {
    const end = start + byteLength;
    if (end !== bytes.length && !startsLine(end)) break;
    if (!haveSameBytes(bytes.subarray(start, end), old.bytes.subarray(start, end))) break;
    [first, start, headLength] = [first + 1, end, headLength + textLength];
    yield;
  }
  if (first === old.blocks.length && start === bytes.length) return old;

  const shift = old.bytes.length - bytes.length;
  let [last, end, tailLength] = [old.blocks.length, bytes.length, 0];
  while (last > first) {
    const { byteLength, textLength } = old.blocks[last - 1];
    const from = end - byteLength;
    if (from < start || !startsLine(from)) break;
    if (!haveSameBytes(bytes.subarray(from, end), old.bytes.subarray(from + shift, end + shift)))
      break;
    [last, end, tailLength] = [last - 1, from, tailLength + textLength];
    yield;
  }

  const blocks = old.blocks.slice(0, first);
  const texts = [old.text.slice(0, headLength)];
  for (const block of lineBlocks(bytes.subarray(start, end))) {
    const raw = validUtf8(block);
    if (raw === undefined) return undefined;
    const text = yield* tidyText(raw);
    texts.push(text);
    blocks.push({ byteLength: block.length, textLength: text.length });
  }
  texts.push(old.text.slice(old.text.length - tailLength));
  return { bytes, text: texts.join(""), blocks: blocks.concat(old.blocks.slice(last)) };
}

/** Consecutive runs of whole lines. */
export function* lineBlocks(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LINE_FEED, start + BLOCK_BYTES) + 1 || bytes.length;
    yield bytes.subarray(start, end);
    start = end;
  }
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  const left = new DataView(a.buffer, a.byteOffset, length);
  const right = new DataView(b.buffer, b.byteOffset, length);
  let index = 0;
  while (index + 4 <= length && left.getInt32(index, true) === right.getInt32(index, true))
    index += 4;
  while (index < length && a[index] === b[index]) index++;
  return index === length;
}

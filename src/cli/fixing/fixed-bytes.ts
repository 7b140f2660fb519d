import { decode, encode, type Encoding } from "../../base/decoding";
import { applyEdits } from "../../matching/fixes/edits";
import type { TextEdit, TextSource } from "../../matching/model";
import type { CheckedFile } from "../../project/check/file-check";

const MAX_BYTES_PER_UNIT = 4;
const LINE_ENDS = /\r\n?|\n/g;

/**
 * The file after some edits of its text, with every byte outside them as it was. Throws when
 * the result cannot be written in the file's encoding.
 */
export function fixedBytes(file: CheckedFile, fixes: readonly TextEdit[]): Uint8Array {
  const documentEdits = fixes.flatMap((edit) => lineByLine(edit, file.text));
  const { encoding } = file;
  const original = decode(file.bytes, encoding);
  const edits = inOriginal(documentEdits, file.text.slice(0, file.text.length), original);
  // Invalid UTF-8 with no valid sequence in it is some other encoding, and we do not know which.
  const isUnknown = file.isInvalidUtf8 && !/[^\p{ASCII}\uFFFD]/u.test(original);
  for (const text of new Set(edits.map((edit) => edit.text)))
    assertWritable(text, encoding, isUnknown);
  const fixed = applyEdits(original, edits);
  const bytes = survivesEncoding(original, file)
    ? encode(fixed, encoding)
    : splice(file, original, edits);
  const isInPlace = ({ start, end }: TextEdit, index: number): boolean =>
    original.slice(start, end).replace(LINE_ENDS, "\n") ===
    file.text.slice(documentEdits[index].start, documentEdits[index].end).replace(LINE_ENDS, "\n");
  if (!edits.every(isInPlace) || decode(bytes, encoding) !== fixed) {
    throw new Error(`A hit touches bytes that are not valid in the encoding ${encoding.name}.`);
  }
  return bytes;
}

/** Leaves the line ends inside an edit alone, since a file may mix several kinds. */
function lineByLine(edit: TextEdit, text: TextSource): TextEdit[] {
  const written = edit.text.split(LINE_ENDS);
  const lines = text.slice(edit.start, edit.end).split(/(?<=\n)/);
  if (written.length === 1 || written.length !== lines.length) return [edit];
  let end = edit.start;
  return lines.map((line, index) => {
    const start = end;
    end += line.length;
    const content = index < lines.length - 1 ? line.replace(/\r?\n$/, "") : line;
    return { start, end: start + content.length, text: written[index] };
  });
}

/** Undoes what `decodeDocument` did to line ends and to a second byte-order mark. */
function inOriginal(edits: readonly TextEdit[], text: string, original: string): TextEdit[] {
  const lineEnd = text.includes("\r") ? "\r\n" : "\n";
  const lineEnds = original.matchAll(LINE_ENDS);
  let next = lineEnds.next();
  let shift = original.startsWith("\uFEFF") ? 1 : 0;
  const move = (offset: number): number => {
    for (; !next.done && next.value.index < offset + shift; next = lineEnds.next()) {
      shift += next.value[0].length - lineEnd.length;
    }
    return offset + shift;
  };
  return edits.map((edit) => ({
    start: move(edit.start),
    end: move(edit.end),
    text: edit.text.replace(LINE_ENDS, lineEnd),
  }));
}

function assertWritable(replacement: string, encoding: Encoding, isUnknown: boolean): void {
  if (tryEncode(replacement, encoding) === undefined) {
    throw new Error(`The encoding ${encoding.name} cannot hold "${replacement}".`);
  }
  if (isUnknown && /\P{ASCII}/u.test(replacement)) {
    throw new Error(`Set "files.encoding" to say how "${replacement}" is written in this file.`);
  }
}

function survivesEncoding(original: string, { bytes, encoding }: CheckedFile): boolean {
  const encoded = tryEncode(original, encoding);
  return encoded !== undefined && Buffer.compare(encoded, bytes) === 0;
}

function tryEncode(text: string, encoding: Encoding): Uint8Array | undefined {
  try {
    return encode(text, encoding);
  } catch {
    return undefined;
  }
}

/**
 * Finds where each edit ends in the bytes, and measures its start back from there: the text before
 * it may stand for invalid bytes, whose number the text does not tell.
 */
function splice(
  { bytes, encoding }: CheckedFile,
  original: string,
  edits: readonly TextEdit[],
): Uint8Array {
  const bare = { ...encoding, bomLength: 0 };
  const parts = [bytes.subarray(0, encoding.bomLength)];
  let rest = bytes.subarray(encoding.bomLength);
  let copied = 0;
  for (const { start, end, text } of edits) {
    const length = byteLength(original.slice(copied, end), rest, bare);
    const removed = encode(original.slice(start, end), bare).length;
    parts.push(rest.subarray(0, length - removed), encode(text, bare));
    rest = rest.subarray(length);
    copied = end;
  }
  return Buffer.concat([...parts, rest]);
}

/** The fewest leading bytes that decode to `text`, by binary search. */
function byteLength(text: string, bytes: Uint8Array, encoding: Encoding): number {
  let low = text.length;
  let high = Math.min(bytes.length, text.length * MAX_BYTES_PER_UNIT);
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (decode(bytes.subarray(0, middle), encoding).startsWith(text)) high = middle;
    else low = middle + 1;
  }
  return low;
}

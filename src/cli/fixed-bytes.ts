import { createDecoder, decode, encode, type Encoding } from "../lists/decoding";
import { applyEdits, fixAllEdits } from "../matching/fixes";
import type { TextEdit } from "../matching/model";
import type { CheckedFile } from "../workspace/file-check";

/** A decoder holds back at most this many bytes, and no byte gives more than one unit. */
const MAX_PENDING_BYTES = 4;
const LINE_ENDS = /\r\n?|\n/g;

/**
 * The file after Fix All, with every byte outside the edits as it was; `undefined` when there is
 * nothing to fix. Throws when the result cannot be written in the file's encoding.
 */
export function fixedBytes(file: CheckedFile): { bytes: Uint8Array; count: number } | undefined {
  const documentEdits = fixAllEdits(file.text, file.hits);
  if (documentEdits.length === 0) return undefined;
  const { encoding } = file;
  const original = decode(file.bytes, encoding);
  const edits = inOriginal(documentEdits, file.text, original);
  for (const text of new Set(edits.map((edit) => edit.text))) assertWritable(text, file);
  const fixed = applyEdits(original, edits);
  const bytes = survivesEncoding(original, file)
    ? encode(fixed, encoding)
    : splice(file, original, edits);
  if (decode(bytes, encoding) !== fixed) {
    throw new Error(`A hit touches bytes that are not valid in the encoding ${encoding.name}.`);
  }
  return { bytes, count: edits.length };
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

function assertWritable(replacement: string, { encoding, isInvalidUtf8, text }: CheckedFile): void {
  if (tryEncode(replacement, encoding) === undefined) {
    throw new Error(`The encoding ${encoding.name} cannot hold "${replacement}".`);
  }
  // Invalid UTF-8 with no valid sequence in it is some other encoding, and we do not know which.
  if (isInvalidUtf8 && /\P{ASCII}/u.test(replacement) && !/[^\p{ASCII}\uFFFD]/u.test(text)) {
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
 * Finds each edit's bytes by decoding up to its end. Its start is measured back from there, because
 * a decoder reports invalid bytes before a hit only after it has read into the hit.
 */
function splice(
  { bytes, encoding }: CheckedFile,
  original: string,
  edits: readonly TextEdit[],
): Uint8Array {
  const bytesOf = (text: string): Uint8Array => encode(text, { ...encoding, bomLength: 0 });
  const decodeNext = createDecoder(encoding.name);
  const parts: Uint8Array[] = [];
  let [read, units, kept] = [encoding.bomLength, 0, 0];
  for (const { start, end, text } of edits) {
    while (units < end && read < bytes.length) {
      const step = Math.max(1, end - units - MAX_PENDING_BYTES);
      units += decodeNext(bytes.subarray(read, (read += step))).length;
    }
    parts.push(bytes.subarray(kept, read - bytesOf(original.slice(start, units)).length));
    parts.push(bytesOf(text));
    kept = read - bytesOf(original.slice(end, units)).length;
  }
  return Buffer.concat([...parts, bytes.subarray(kept)]);
}

import { chooseEncoding, createDecoder, decode, type Encoding } from "../../base/decoding";
import type { Task } from "../../base/task";

const CHUNK_BYTES = 1 << 17;

/** A file's text as VS Code holds it: no byte-order mark, and one kind of line end. */
export interface DocumentText {
  /** The text in pieces, of which there is at least one. */
  readonly chunks: readonly string[];
  readonly encoding: Encoding;
  /** The bytes were read as UTF-8 but are not, so terms with such characters can be missed. */
  readonly isInvalidUtf8: boolean;
}

/** @param configured The value of `files.encoding`. */
export function* decodeDocument(bytes: Uint8Array, configured: string): Task<DocumentText> {
  const encoding = chooseEncoding(bytes, configured);
  const chunks = yield* decodeChunks(bytes, encoding);
  // VS Code drops a second mark as well.
  if (chunks[0].startsWith("\uFEFF")) chunks[0] = chunks[0].slice(1);
  const isInvalidUtf8 =
    encoding.name === "utf8" && (yield* holds(chunks, "\uFFFD")) && !(yield* isUtf8(bytes));
  yield* unifyLineEnds(chunks);
  return { chunks, encoding, isInvalidUtf8 };
}

/** No CRLF is split between two chunks. */
function* decodeChunks(bytes: Uint8Array, encoding: Encoding): Task<string[]> {
  if (bytes.length <= CHUNK_BYTES) return [decode(bytes, encoding)];
  const decodeNext = createDecoder(encoding.name);
  const chunks: string[] = [];
  let heldBack = "";
  for (let start = encoding.bomLength; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = heldBack + decodeNext(bytes.subarray(start, start + CHUNK_BYTES));
    heldBack = chunk.endsWith("\r") ? "\r" : "";
    chunks.push(chunk.slice(0, chunk.length - heldBack.length));
    yield;
  }
  chunks.push(heldBack + decodeNext());
  return chunks;
}

function* isUtf8(bytes: Uint8Array): Task<boolean> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true });
      yield;
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** VS Code takes CRLF when more than half of the line ends hold a CR, and LF otherwise. */
function* unifyLineEnds(chunks: string[]): Task {
  if (!(yield* holds(chunks, "\r"))) return;
  let [returns, feeds, pairs] = [0, 0, 0];
  for (const chunk of chunks) {
    returns += count(chunk, "\r");
    feeds += count(chunk, "\n");
    pairs += count(chunk, "\r\n");
    yield;
  }
  const lineEnds = returns + feeds - pairs;
  if (pairs === lineEnds) return;
  const lineEnd = returns > lineEnds / 2 ? "\r\n" : "\n";
  for (const [index, chunk] of chunks.entries()) {
    chunks[index] = chunk.split(/\r\n?|\n/).join(lineEnd);
    yield;
  }
}

function* holds(chunks: readonly string[], character: string): Task<boolean> {
  for (const chunk of chunks) {
    if (chunk.includes(character)) return true;
    yield;
  }
  return false;
}

function count(text: string, part: string): number {
  let total = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) total++;
  return total;
}

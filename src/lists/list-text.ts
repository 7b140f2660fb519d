import type { Task } from "../matching/time-slices";
import { createDecoder, detectEncoding, encodingName, isKnownEncoding } from "./decoding";
import { MEGABYTE } from "./limits";
import { toNfc } from "./nfc";
import { ReadError, type Remark } from "./reading";

/** The text of a list file in one form however it was saved: NFC, and no lone `\r`. */
export interface ListText {
  readonly text: string;
  readonly notices: readonly Remark[];
}

export interface DecodedList extends ListText {
  /** The encoding that the bytes were read in. */
  readonly encoding: string;
}

const PIECE = MEGABYTE / 4;
const ADVICE = 'Save it as UTF-8, or name its encoding with the "encoding" option in "files".';

/**
 * A byte-order mark wins, then valid UTF-8, then the file's `encoding` option, its XML declaration,
 * `files.encoding` and at last Windows-1252.
 */
export function* decodeList(
  bytes: Uint8Array,
  own?: string,
  configured?: string,
): Task<DecodedList> {
  const detected = detectEncoding(bytes);
  const body = bytes.subarray(detected?.bomLength);
  const shown = detected?.name ?? (own && encodingName(own).startsWith("utf16") ? own : undefined);
  if (shown === undefined || shown === "utf8") {
    const text = yield* decodeValidUtf8(body);
    if (text !== undefined) return { ...(yield* tidyText(text)), encoding: "utf8" };
  }
  const fallbacks = [declaredEncoding(body), configured].filter(
    (label) =>
      label !== undefined && !encodingName(label).startsWith("utf") && isKnownEncoding(label),
  );
  const stated = shown ?? own ?? fallbacks[0];
  const encoding = encodingName(stated ?? "windows1252");
  const { text } = yield* tidyText(yield* decodeInPieces(body, encoding));
  const doubt = stated === undefined ? text.search(/[^\0-\x7f]/) : text.indexOf("\uFFFD");
  if (doubt < 0) return { text, encoding, notices: [] };
  const fault =
    stated === undefined
      ? "The file is not valid UTF-8, so it was read as Windows-1252."
      : `Some bytes are not valid ${encoding}, so the terms that hold them are damaged.`;
  const position = 1 + countLineBreaks(text, 0, doubt);
  return {
    text,
    encoding,
    notices: [{ severity: "warning", message: `${fault} ${ADVICE}`, position }],
  };
}

export function* tidyText(raw: string): Task<ListText> {
  const pieces: string[] = [];
  let isChanged = false;
  for (let start = 0; start < raw.length;) {
    const end = pieceEnd(raw, start + PIECE);
    const piece = raw.slice(start, end);
    if (piece.includes("\0")) {
      throw new ReadError(`The file is binary, or in an encoding such as UTF-32. ${ADVICE}`);
    }
    // Joined files keep their byte-order marks, and DOS ends a file with Ctrl+Z.
    const unmarked = piece.includes("\uFEFF") ? piece.replace(/^\uFEFF/gm, "") : piece;
    const tidy = toNfc(unmarked.replace(/\r(?!\n)/g, "\n").replaceAll("\x1a", ""));
    isChanged ||= tidy !== piece;
    pieces.push(tidy);
    start = end;
    yield;
  }
  return { text: isChanged ? pieces.join("") : raw, notices: [] };
}

export function countLineBreaks(text: string, start = 0, end = text.length): number {
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) count++;
  return count;
}

/** A cut before a plain character splits no line end and no character from its marks. */
function pieceEnd(text: string, from: number): number {
  const ahead = text.slice(from, from + PIECE).search(/[ -~\r]/);
  return ahead >= 0 ? from + ahead : from + PIECE;
}

function* decodeValidUtf8(bytes: Uint8Array): Task<string | undefined> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = start + 8 * PIECE;
    for (let back = 0; back < 3 && (bytes[end] & 0xc0) === 0x80; back++) end--;
    try {
      pieces.push(decoder.decode(bytes.subarray(start, end)));
    } catch {
      return undefined;
    }
    start = end;
    yield;
  }
  return pieces.join("");
}

function* decodeInPieces(bytes: Uint8Array, encoding: string): Task<string> {
  const decode = createDecoder(encoding);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE) {
    pieces.push(decode(bytes.subarray(start, start + PIECE)));
    yield;
  }
  return pieces.join("") + decode();
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
}

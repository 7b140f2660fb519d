import type { Task } from "../../base/task";
import { toNfc } from "../../base/nfc";
import { ReadError } from "../entries/parsed-list";

export const ENCODING_ADVICE =
  'Save it as UTF-8, or name its encoding with the "encoding" option in "files".';

const PIECE_LENGTH = 131_072;

/** The text of a list file in one form however it was saved: NFC, and with no lone `\r`. */
export function* tidyText(raw: string): Task<string> {
  const pieces: string[] = [];
  let isChanged = false;
  for (let start = 0; start < raw.length;) {
    const end = pieceEnd(raw, start + PIECE_LENGTH);
    const piece = raw.slice(start, end);
    const tidy = tidyPiece(piece);
    isChanged ||= tidy !== piece;
    pieces.push(tidy);
    start = end;
    yield;
  }
  return isChanged ? pieces.join("") : raw;
}

function tidyPiece(piece: string): string {
  if (piece.includes("\0")) {
    throw new ReadError(
      `The file holds a NUL character, so it is binary or in an unknown encoding. ${ENCODING_ADVICE}`,
    );
  }
  // Joined files keep their byte-order marks, and DOS ends a file with Ctrl+Z.
  const unmarked = piece.includes("\uFEFF") ? piece.replace(/^\uFEFF/gm, "") : piece;
  return toNfc(unmarked.replace(/\r(?!\n)/g, "\n").replaceAll("\x1a", ""));
}

/** Empties the lines of the Markdown fence that a list copied from a page or a chat stands in. */
export function withoutFence(text: string): string {
  const opening = /^```\w*(?=\r?\n)/.exec(text);
  const body = opening && text.slice(opening[0].length).trimEnd();
  return body?.endsWith("\n```") ? body.slice(0, -3) : text;
}

export function countLineBreaks(text: string, start = 0, end = text.length): number {
  const part = text.slice(start, end);
  let count = 0;
  for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) count++;
  return count;
}

/** A cut before a plain character splits no line end and no character from its marks. */
function pieceEnd(text: string, from: number): number {
  const ahead = text.slice(from, from + PIECE_LENGTH).search(/[ -~\r]/);
  return from + (ahead >= 0 ? ahead : PIECE_LENGTH);
}

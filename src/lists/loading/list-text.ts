import type { Task } from "../../base/task";
import {
  createDecoder,
  decode,
  detectEncoding,
  encodingName,
  isKnownEncoding,
} from "../../base/decoding";
import type { Remark } from "../entries/parsed-list";
import { countLineBreaks, ENCODING_ADVICE, tidyText } from "./tidy-text";
import { decodeUtf8, lineBlocks, type Utf8Text } from "./utf8-blocks";

export interface ListText {
  /** Tidied. */
  readonly text: string;
  /** The encoding that the bytes were read in. */
  readonly encoding: string;
  readonly notices: readonly Remark[];
  /** Speeds up the decoding of the next version. */
  readonly utf8?: Utf8Text;
}

const PIECE_BYTES = 131_072;
const GUESS = "windows1252";

/**
 * A byte-order mark or UTF-16 wins, then valid UTF-8, the `encoding` option, an XML declaration,
 * `files.encoding` and at last Windows-1252.
 */
export function* decodeList(
  bytes: Uint8Array,
  own?: string,
  configured?: string,
  previous?: Utf8Text,
): Task<ListText> {
  const detected = detectEncoding(bytes);
  const body = bytes.subarray(detected?.bomLength);
  // Without a mark, UTF-16 can happen to be valid UTF-8.
  const isWide = own !== undefined && encodingName(own).startsWith("utf16");
  const shown = detected?.name ?? (isWide ? own : undefined);
  if (shown === undefined || shown === "utf8") {
    const utf8 = yield* decodeUtf8(body, previous);
    if (utf8) return { text: utf8.text, encoding: "utf8", notices: [], utf8 };
  }
  const fallback = [declaredEncoding(body), configured].find(
    (label) =>
      label !== undefined && !encodingName(label).startsWith("utf") && isKnownEncoding(label),
  );
  const stated = shown ?? own ?? fallback;
  if (stated === undefined) return yield* guess(body);

  const encoding = encodingName(stated);
  const text = yield* tidyText(yield* decodeInPieces(body, encoding));
  const damage = text.indexOf("\uFFFD");
  const fault = `Some bytes are not valid ${encoding}, so the terms that hold them are damaged.`;
  return {
    text,
    encoding,
    notices: damage < 0 ? [] : [notice(fault, 1 + countLineBreaks(text, 0, damage))],
  };
}

/** Goes line by line, so that one pasted line does not garble the rest of a UTF-8 file. */
function* guess(bytes: Uint8Array): Task<ListText> {
  const pieces: string[] = [];
  let firstLine: number | undefined;
  let linesBefore = 0;
  for (const block of lineBlocks(bytes)) {
    const [lines, guessed] = ["utf8", GUESS].map((name) =>
      decode(block, { name, bomLength: 0 }).split("\n"),
    );
    const chosen = lines.map((line, index) => {
      if (!line.includes("\uFFFD")) return line;
      firstLine ??= linesBefore + index + 1;
      return guessed[index];
    });
    pieces.push(chosen.join("\n"));
    linesBefore += lines.length - 1;
    yield;
  }
  const fault =
    "The file is not valid UTF-8. This line and others like it were read as Windows-1252.";
  return {
    text: yield* tidyText(pieces.join("")),
    encoding: GUESS,
    notices: [notice(fault, firstLine ?? 1)],
  };
}

function notice(fault: string, position: number): Remark {
  return { severity: "warning", message: `${fault} ${ENCODING_ADVICE}`, position };
}

function* decodeInPieces(bytes: Uint8Array, encoding: string): Task<string> {
  const decodeNext = createDecoder(encoding);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    pieces.push(decodeNext(bytes.subarray(start, start + PIECE_BYTES)));
    yield;
  }
  return pieces.join("") + decodeNext();
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
}

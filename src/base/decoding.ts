// Bytes to text and back. Encodings are named as in VS Code's `files.encoding`.
import { createUtf32Decoder, detectUnmarkedUtf32, encodeUtf32, isUtf32 } from "./utf32";

export interface Encoding {
  /** `utf8`, `utf16le`, `windows1252`, `shiftjis`, … */
  readonly name: string;
  /** The length in bytes of the byte-order mark; 0 without one. */
  readonly bomLength: number;
}

const BYTE_ORDER_MARKS: readonly (readonly [name: string, bytes: readonly number[]])[] = [
  ["utf8", [0xef, 0xbb, 0xbf]],
  ["utf32le", [0xff, 0xfe, 0, 0]],
  ["utf32be", [0, 0, 0xfe, 0xff]],
  ["utf16le", [0xff, 0xfe]],
  ["utf16be", [0xfe, 0xff]],
];
const UTF16_SAMPLE_BYTES = 1024;
const BINARY_SAMPLE_BYTES = 8000;
const TAB = 9;
const LOW_BYTES = Array.from({ length: TAB }, (_, byte) => byte);

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The encoding that the bytes themselves show: by a mark, or by the look of UTF-16 or UTF-32. */
export function detectEncoding(bytes: Uint8Array): Encoding | undefined {
  for (const [name, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) return { name, bomLength: mark.length };
  }
  const name = detectUnmarkedUtf32(bytes) ?? detectUnmarkedUtf16(bytes);
  return name === undefined ? undefined : { name, bomLength: 0 };
}

/** The encoding that an editor opens a file in, given the value of `files.encoding`. */
export function chooseEncoding(bytes: Uint8Array, configured = "utf8"): Encoding {
  return detectEncoding(bytes) ?? { name: encodingName(configured), bomLength: 0 };
}

export function isBinary(bytes: Uint8Array): boolean {
  return bytes.subarray(0, BINARY_SAMPLE_BYTES).includes(0) && !detectEncoding(bytes);
}

/** One spelling for each encoding: `UTF-8` and `utf8bom` give `utf8`. */
export function encodingName(label: string): string {
  const name = label.toLowerCase().replace(/[^a-z0-9]/g, "");
  return name === "utf8bom" ? "utf8" : name;
}

export function isKnownEncoding(label: string): boolean {
  const name = encodingName(label);
  if (name === "utf8" || isUtf32(name)) return true;
  return !/^(?:hex|base64)$/.test(name) && iconv().encodingExists(name);
}

/** The text after the byte-order mark. Bytes that the encoding does not define become U+FFFD. */
export function decode(bytes: Uint8Array, { name, bomLength }: Encoding): string {
  const body = bytes.subarray(bomLength);
  if (isUtf32(name)) {
    const next = createUtf32Decoder(name);
    return next(body) + next();
  }
  return name === "utf8" ? utf8.decode(body) : iconv().decode(body, name, { stripBOM: false });
}

/** Decodes consecutive pieces of one text. A last call without bytes gives what is left over. */
export function createDecoder(name: string): (bytes?: Uint8Array) => string {
  if (name === "utf8") {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  if (isUtf32(name)) return createUtf32Decoder(name);
  const decoder = iconv().getDecoder(name, { stripBOM: false });
  return (bytes) => (bytes ? decoder.write(bytes) : (decoder.end() ?? ""));
}

/** Writes the byte-order mark too, if there is one. Throws for text the encoding cannot hold. */
export function encode(text: string, { name, bomLength }: Encoding): Uint8Array {
  const marked = bomLength > 0 ? `\uFEFF${text}` : text;
  if (name === "utf8") return new TextEncoder().encode(marked);
  if (isUtf32(name)) return encodeUtf32(marked, name);
  const bytes = iconv().encode(marked, name, { addBOM: false });
  if (decode(bytes, { name, bomLength }) !== text) {
    throw new Error(`The encoding ${name} cannot hold every character of this text.`);
  }
  return bytes;
}

/** Alphabets and line ends have a high byte below the tab, which other text never holds. */
function detectUnmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  if (!LOW_BYTES.some((byte) => sample.includes(byte))) return undefined;
  const little = utf16Evidence(sample, 1);
  const big = utf16Evidence(sample, 0);
  if (little === big) return undefined;
  return little > big ? "utf16le" : "utf16be";
}

/** How many units speak for UTF-16 with the high byte at this offset; 0 when it is implausible. */
function utf16Evidence(sample: Uint8Array, highOffset: number): number {
  let alphabetic = 0;
  let lineEnds = 0;
  for (let index = 0; index < sample.length; index += 2) {
    const high = sample[index + highOffset];
    const unit = (high << 8) | sample[index + 1 - highOffset];
    if (unit < TAB || (unit > 13 && unit < 27) || unit >= 0xfffe) return 0;
    if (high < TAB) alphabetic++;
    if (unit === 10 || unit === 13) lineEnds++;
  }
  if (alphabetic * 4 > sample.length) return alphabetic;
  // Ideographs: only line ends stand out, and the rest must not be UTF-8 with a stray zero.
  const isUtf8 = (): boolean => !utf8.decode(sample).slice(0, -1).includes("\uFFFD");
  return lineEnds > 0 && !isUtf8() ? alphabetic + lineEnds : 0;
}

function iconv(): typeof import("@vscode/iconv-lite-umd") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and rarely needed
  return require("@vscode/iconv-lite-umd") as typeof import("@vscode/iconv-lite-umd");
}

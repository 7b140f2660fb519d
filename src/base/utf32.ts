// UTF-32, which neither `TextDecoder` nor VS Code's iconv knows.

export type Utf32Name = "utf32le" | "utf32be";

const SAMPLE_BYTES = 1024;
const LAST_POINT = 0x10ffff;

export function isUtf32(name: string): name is Utf32Name {
  return name === "utf32le" || name === "utf32be";
}

/** In no other encoding is every group of four bytes a character of a text. */
export function detectUnmarkedUtf32(bytes: Uint8Array): Utf32Name | undefined {
  if (bytes.length === 0 || bytes.length % 4 !== 0 || (bytes[0] && bytes[3])) return undefined;
  return (["utf32le", "utf32be"] as const).find((name) => {
    const points = pointsOf(bytes.subarray(0, SAMPLE_BYTES), name);
    const isText = (point: number): boolean =>
      isCharacter(point) && (point >= 0x20 || (point >= 9 && point <= 13) || point === 0x1b);
    // A table of numbers may hold characters only, but hardly spaces or ASCII letters.
    return points.every(isText) && points.some((point) => point < 0x7b);
  });
}

/** Decodes consecutive pieces. A last call without bytes gives what is left over. */
export function createUtf32Decoder(name: Utf32Name): (bytes?: Uint8Array) => string {
  let rest: Uint8Array = new Uint8Array(0);
  return (bytes) => {
    if (!bytes) return rest.length > 0 ? "\uFFFD" : "";
    const all = new Uint8Array(rest.length + bytes.length);
    all.set(rest);
    all.set(bytes, rest.length);
    rest = all.subarray(all.length - (all.length % 4));
    return pointsOf(all, name)
      .map((point) => (isCharacter(point) ? String.fromCodePoint(point) : "\uFFFD"))
      .join("");
  };
}

export function encodeUtf32(text: string, name: Utf32Name): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * text.length));
  let length = 0;
  for (const character of text) {
    view.setUint32(length, character.codePointAt(0) as number, name === "utf32le");
    length += 4;
  }
  return new Uint8Array(view.buffer, 0, length);
}

function pointsOf(bytes: Uint8Array, name: Utf32Name): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = Math.floor(bytes.length / 4);
  return Array.from({ length }, (_, index) => view.getUint32(4 * index, name === "utf32le"));
}

function isCharacter(point: number): boolean {
  return point <= LAST_POINT && (point < 0xd800 || point > 0xdfff);
}

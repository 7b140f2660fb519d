export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Returns a function that copies a stretch of text into `units`, which is quicker to read. */
export function unitCopier(units: Uint16Array): (text: string, from: number, to: number) => void {
  // Node copies at the speed of memory. Browsers have no such call.
  const bytes = IS_LITTLE_ENDIAN
    ? globalThis.Buffer?.from(units.buffer, units.byteOffset, units.byteLength)
    : undefined;
  if (bytes) return (text, from, to) => void bytes.write(text.slice(from, to), "utf16le");
  return (text, from, to) => {
    for (let index = from; index < to; index++) units[index - from] = text.charCodeAt(index);
  };
}

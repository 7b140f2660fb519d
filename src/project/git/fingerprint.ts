/** A number that changes with the text, and with the fingerprint of the texts before it. */
export function fingerprintOf(text: string, before: number): number {
  let hash = Math.imul(before ^ text.length, 0x01000193) + 1;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}

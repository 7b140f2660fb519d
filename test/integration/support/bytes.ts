/** Little-endian. The web worker host has no `Buffer`. */
export const utf16 = (text: string) =>
  text.split("").flatMap((unit) => [unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8]);

import type { CompiledEntry } from "../compile/compiled-entry";

/*
 * Most hits are an ASCII word between spaces, of an entry with no conditions. No rule but a
 * directive can object to those, so the picker takes them without the judge. A new rule that can
 * has to be excluded here; the tests compare the two ways.
 */

export const LONGEST_LONE_WORD = 63;

const SPACE = 0x20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Whether the entry is a hit wherever its term is a lone word, in any case. */
export function takesLoneWords(compiledEntry: CompiledEntry): boolean {
  const { key, settings, hasContext, isCaseOnly } = compiledEntry;
  return (
    key.length <= LONGEST_LONE_WORD &&
    /^[a-z]+$/.test(key) &&
    settings.folding.ignoresCase &&
    !(settings.scope || settings.hasAllowedPhrases || settings.allowPatterns) &&
    !(settings.defaults?.except || settings.defaults?.rule) &&
    !(hasContext || isCaseOnly || compiledEntry.enclosing.length > 0)
  );
}

/** ASCII letters after a space, and before a space or the sign that ends a clause. */
export function isLoneWord(text: string, start: number, end: number): boolean {
  if (start < 2 || end + 1 >= text.length || !isBlank(text.charCodeAt(start - 1))) return false;
  // In reStructuredText, an escaped space joins two words.
  if (text.charCodeAt(start - 2) === 0x5c) return false;
  const after = text.charCodeAt(end);
  if (!isBlank(after === 0x2c || after === 0x2e ? text.charCodeAt(end + 1) : after)) return false;
  for (let index = start; index < end; index++) {
    if (((text.charCodeAt(index) | 0x20) - 0x61) >>> 0 >= 26) return false;
  }
  return true;
}

function isBlank(unit: number): boolean {
  return unit === SPACE || unit === LINE_FEED || unit === CARRIAGE_RETURN;
}

import { MAX_TERM_LENGTH } from "../matching/limits";
import type { SourcedHit, Span, TextSource } from "../matching/model";

/** How far from a hit a neighbouring word is looked for. */
const REACH = 60;
/** Spaces, or what joins the parts of a name, a path or a compound. */
const LINK = /^(?:[^\S\r\n]*|[^\s\p{L}\p{N}]{1,2})$/u;

let segmenter: Intl.Segmenter | undefined;

/**
 * Phrases to allow so that a hit goes: the selection around it; else the word that it is part of, and
 * that with each neighbour; else, with nothing beside it, the hit itself.
 */
export function phrasesAround(text: TextSource, hit: SourcedHit, selection: Span): string[] {
  const found = text.slice(hit.start, hit.end);
  // Across a line wrap, the text may hold comment markers.
  const middle = /[\r\n]/.test(found) ? hit.entry.term : found;
  const phrase = (start: number, end: number): string =>
    (text.slice(start, hit.start) + middle + text.slice(hit.end, end)).trim().replace(/\s+/g, " ");
  const bare = phrase(hit.start, hit.end);
  const isSelected =
    selection.start <= hit.start &&
    selection.end >= hit.end &&
    selection.end - selection.start <= MAX_TERM_LENGTH;
  if (isSelected && phrase(selection.start, selection.end) !== bare)
    return [phrase(selection.start, selection.end)];

  const words = wordsAround(text, hit);
  const start = Math.min(hit.start, words.find((word) => word.end > hit.start)?.start ?? Infinity);
  const end = Math.max(hit.end, words.findLast((word) => word.start < hit.end)?.end ?? 0);
  const before = words.findLast((word) => word.end <= start);
  const after = words.find((word) => word.start >= end);
  const phrases = [phrase(start, end)];
  if (before && LINK.test(text.slice(before.end, start))) phrases.push(phrase(before.start, end));
  if (after && LINK.test(text.slice(end, after.start))) phrases.push(phrase(start, after.end));
  return phrases.length > 1 ? phrases.filter((one) => one !== bare) : phrases;
}

/** Without the words that the reach may have cut. */
function wordsAround(text: TextSource, hit: Span): Span[] {
  const [from, to] = [Math.max(0, hit.start - REACH), Math.min(text.length, hit.end + REACH)];
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  return [...segmenter.segment(text.slice(from, to))]
    .filter(({ isWordLike }) => isWordLike)
    .map(({ index, segment }) => ({ start: from + index, end: from + index + segment.length }))
    .filter(({ start, end }) => (start > from || from === 0) && (end < to || to === text.length));
}

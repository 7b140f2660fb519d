import type { CompiledDictionary } from "../../matching/dictionary";
import type { DocumentOptions, SourcedHit, TextSource } from "../../matching/model";
import type { Task } from "../../base/task";

/** Joining more than this into one string would hold the event loop too long. */
const MAX_JOINED_LENGTH = 1 << 21;
const COLLECTED_LENGTH = 1 << 14;

/** The hits of a text that is given in chunks, and that text. */
export function* findInChunks(
  dictionary: CompiledDictionary,
  chunks: readonly string[],
  options: DocumentOptions,
): Task<{ text: TextSource; hits: SourcedHit[] }> {
  if (chunks.reduce((sum, { length }) => sum + length, 0) <= MAX_JOINED_LENGTH) {
    const text = chunks.join("");
    return { text, hits: yield* dictionary.find(text, options) };
  }
  const text = dictionary.open("", options);
  for (const chunk of chunks) {
    text.edit(text.length, text.length, chunk);
    yield;
  }
  yield* text.update();
  const hits: SourcedHit[] = [];
  for (let start = 0; start < text.length; start += COLLECTED_LENGTH) {
    const end = start + COLLECTED_LENGTH;
    for (const hit of text.sourcedHits(start, end)) {
      if (hit.start >= start && hit.start < end) hits.push(hit);
    }
    yield;
  }
  return { text, hits };
}

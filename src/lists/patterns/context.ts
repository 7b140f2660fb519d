import type { EntryContext } from "../../matching/model";
import { MAX_GAP } from "./assertions";
import { escapeCharacter } from "./syntax";
import type { Variant } from "./variants";

const MAX_SHARED_CONTEXTS = 1_000;
/** White space inside a phrase, with the comment marker that may follow a line wrap. */
const PHRASE_GAP = String.raw`(?:\s*\n\s*[>/#;*\-]{1,3}\s*|\s+)(?!\s)`;

/** Expressions are costly to compile and to keep, and most patterns end in the same few. */
const shared = new Map<string, EntryContext>();

/**
 * Turns a variant's assertions, and the white space around its term, into checks at the edges of
 * a hit. The term is the text from `start` to `end`.
 */
export function contextOf(
  variant: Variant,
  start: number,
  end: number,
  caseSensitive: boolean,
): EntryContext | undefined {
  const { text } = variant;
  let atStart = start > 0 ? `(?<=${spaces(text.slice(0, start))})` : "";
  let atEnd = end < text.length ? `(?=${spaces(text.slice(end))})` : "";
  for (let check = variant.checks; check; check = check.previous) {
    const { offset, source } = check;
    if (offset < start) atStart += `(?<=${source}(?<!\\s)\\s{1,${MAX_GAP}})`;
    else if (offset === start) atStart += source;
    else if (offset < end) atStart += `(?=${stepOver(text.slice(start, offset))}${source})`;
    else if (offset === end) atEnd += source;
    else atEnd += `(?=\\s{1,${MAX_GAP}}(?!\\s)${source})`;
  }
  if (atStart === "" && atEnd === "") return undefined;
  return sharedContext(atStart, atEnd, caseSensitive ? "muy" : "imuy");
}

function spaces(text: string): string {
  return text.replace(/[^]/g, (space) =>
    space === " " ? "\\s" : escapeCharacter(space.charCodeAt(0)),
  );
}

/** Moves past the start of a hit, whose case, accents and gaps may differ from the term's. */
function stepOver(text: string): string {
  return text.replace(/\s+|\S+/g, (run) =>
    run.trim() === ""
      ? PHRASE_GAP
      : `(?:\\P{M}\\p{M}*(?!\\p{M})){${run.match(/\P{M}/gu)?.length ?? 0}}`,
  );
}

function sharedContext(atStart: string, atEnd: string, flags: string): EntryContext {
  const key = `${flags}\n${atStart}\n${atEnd}`;
  let context = shared.get(key);
  if (!context) {
    context = {
      ...(atStart && { atStart: new RegExp(atStart, flags) }),
      ...(atEnd && { atEnd: new RegExp(atEnd, flags) }),
    };
    if (shared.size >= MAX_SHARED_CONTEXTS) shared.clear();
    shared.set(key, context);
  }
  return context;
}

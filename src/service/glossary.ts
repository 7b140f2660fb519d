// What a glossary offers an editor: a hover's text, the entries to go to, and completions.
import type { Task } from "../base/task";
import { hitLink, hitMessage } from "../matching/messages";
import { isGlossaryHit } from "../matching/model";
import type { DocumentOptions, Entry, List, SourcedHit, Span } from "../matching/model";
import type { ServiceDocument } from "./document";
import { escapeMarkdown, inlineMarkdown } from "./markdown-text";

const MAX_COMPLETIONS = 100;
/** How far before the cursor a term of several words may have begun. */
const MAX_TYPED_LENGTH = 80;
const ENTRIES_PER_STEP = 2048;
/** In a script without spaces, a word may start at any letter. */
const WORD_START =
  /(?<![\p{L}\p{N}\p{M}_])\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** It replaces its span, which holds what was typed of it. */
export interface TermCompletion extends Span {
  /** The term, with the capital that was typed. */
  readonly text: string;
  readonly list: List;
  readonly entry: Entry;
}

type Keyed = readonly [key: string, entry: Entry];

const termsByInitial = new WeakMap<readonly Entry[], Map<string, Keyed[]>>();

/** Markdown: the term, its list, its definition and its link. */
export function definitionText({ list, entry }: Pick<SourcedHit, "list" | "entry">): string {
  const { term } = entry.formOf ?? entry;
  const link = hitLink({ list, entry });
  return [
    `**${escapeMarkdown(term)}** · ${escapeMarkdown(list.name)}`,
    entry.note && inlineMarkdown(entry.note),
    list.message && escapeMarkdown(hitMessage({ list, entry, replacements: [] }, term)),
    link && `[${escapeMarkdown(link)}](<${link.replace(/[<>\\]/g, encodeURIComponent)}>)`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The hits that Go to Definition leads from. Each entry has its `file` and `position`. */
export function glossaryHitsAt({ live }: ServiceDocument, offset: number): SourcedHit[] {
  return live.sourcedHits(offset, offset).filter(isGlossaryHit);
}

/**
 * The terms of a document's glossaries that begin with the words before the cursor. `before` is
 * the line up to the cursor, and the spans are columns of it. Ask again after each keystroke.
 */
export function* completeTerms(
  lists: readonly List[],
  options: DocumentOptions,
  before: string,
): Task<TermCompletion[]> {
  const glossaries = lists.filter((list) => isGlossaryHit({ list }) && !list.excludes?.(options));
  const found = new Map<string, TermCompletion>();
  for (const start of glossaries.length > 0 ? wordStarts(before) : []) {
    const typed = before.slice(start);
    const prefix = keyOf(typed);
    for (const list of glossaries) {
      const terms = yield* indexOf(list.entries);
      for (const [key, entry] of (prefix ? terms.get(prefix[0]) : firstOf(terms)) ?? []) {
        if (found.size === MAX_COMPLETIONS) return [...found.values()];
        if (!key.startsWith(prefix) || found.has(entry.term)) continue;
        const text = list.caseSensitive ? entry.term : withTypedCapital(entry.term, typed);
        found.set(entry.term, { start, end: before.length, text, list, entry });
      }
      yield;
    }
  }
  return [...found.values()];
}

/** The earliest first, so that a term takes in all that was typed of it. */
function wordStarts(before: string): number[] {
  const from = Math.max(0, before.length - MAX_TYPED_LENGTH);
  const starts = [...before.slice(from).matchAll(WORD_START)].map(({ index }) => from + index);
  return /[\p{L}\p{N}\p{M}_]$/u.test(before.slice(-2)) ? starts : [...starts, before.length];
}

function* firstOf(terms: Map<string, Keyed[]>): Generator<Keyed> {
  for (const group of terms.values()) yield* group;
}

function* indexOf(entries: readonly Entry[]): Task<Map<string, Keyed[]>> {
  const known = termsByInitial.get(entries);
  if (known) return known;
  const terms = new Map<string, Keyed[]>();
  for (const [index, entry] of entries.entries()) {
    if (index % ENTRIES_PER_STEP === 0) yield;
    if (entry.pattern || entry.formOf) continue;
    const key = keyOf(entry.term);
    if (!terms.has(key[0])) terms.set(key[0], []);
    terms.get(key[0])?.push([key, entry]);
  }
  termsByInitial.set(entries, terms);
  return terms;
}

function keyOf(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

function withTypedCapital(term: string, typed: string): string {
  const isWanted = /^\p{Lu}/u.test(typed) && !/^\S*\p{Lu}/u.test(term);
  return isWanted ? term.replace(/^./u, (first) => first.toUpperCase()) : term;
}

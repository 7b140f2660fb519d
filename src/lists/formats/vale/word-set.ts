import { engine } from "../../../matching/expressions/engine";
import type { ParsedList } from "../../entries/parsed-list";
import { tryExpression } from "../../patterns/pattern-entries";
import { expansionsOf, GO } from "./expressions";
import type { Words } from "./model";

const WORD = /[\p{L}\p{M}\p{N}_]+/gu;
const WORD_TO_WORD = /^[\p{L}\p{N}_](?:.*[\p{L}\p{N}_])?$/u;
const MAX_REMEMBERED = 10_000;

/** Adds an exception. Whatever its rule says, it heeds case unless it starts with `(?i)`. */
export function addException(words: Words, out: ParsedList, line: number, source: string): void {
  const expansions = source.startsWith("(?i") ? undefined : expansionsOf(source);
  if (expansions?.every(({ term, context }) => !context && WORD_TO_WORD.test(term))) {
    out.countExpansion(expansions.length);
    for (const { term } of expansions) words.phrases.push(term);
    return;
  }
  const expression = tryExpression(out, line, String.raw`\b(?:${source})\b`, GO);
  if (expression) words.expressions.push(expression);
}

/** Tells whether a text holds one of some exceptions as whole words. */
export class WordSet {
  private readonly phrases: ReadonlySet<string>;
  private readonly longest: number;
  private readonly expressions: Words["expressions"];
  private readonly answers = new Map<string, boolean>();

  constructor(parts: readonly Words[]) {
    const phrases = parts.flatMap((part) => part.phrases);
    this.phrases = new Set(phrases);
    this.longest = phrases.reduce((most, { length }) => Math.max(most, length), 0);
    this.expressions = parts.flatMap((part) => part.expressions);
  }

  isIn(text: string): boolean {
    if (this.longest === 0 && this.expressions.length === 0) return false;
    if (this.answers.size > MAX_REMEMBERED) this.answers.clear();
    const answer =
      this.answers.get(text) ??
      (this.holdsPhrase(text) || this.expressions.some((one) => engine().holdsMatch(one, text)));
    // A copy, since a slice would keep its document alive.
    if (!this.answers.has(text)) this.answers.set(structuredClone(text), answer);
    return answer;
  }

  private holdsPhrase(text: string): boolean {
    const words = [...text.matchAll(WORD)];
    return words.some(({ index: start }, first) => {
      for (let last = first; last < words.length; last++) {
        const end = words[last].index + words[last][0].length;
        if (end - start > this.longest) break;
        if (this.phrases.has(text.slice(start, end))) return true;
      }
      return false;
    });
  }
}

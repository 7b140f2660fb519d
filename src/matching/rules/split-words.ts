import type { MatchMode } from "../model";
import { BACKSLASH, endsWord, startsWord } from "../text/boundaries";
import { LETTER, traitsAt } from "../text/characters";
import type { DocumentMarks } from "../text/document-marks";
import {
  inlineMarkupOf,
  MAX_MARKUP_LENGTH,
  withoutMarkup,
  type InlineMarkup,
} from "../text/inline-markup";

const ESCAPE = /[abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}/y;
const LONGEST_LOOK_BACK = 64;
const WINDOWS_PATH = /(?:\b[A-Za-z]:|%\w+%)\\[^"'\s]*$/;

/** The places that look like the edge of a word in the source, and are none to its reader. */
export class SplitWords {
  private readonly markup: InlineMarkup | undefined;

  constructor(
    private readonly text: string,
    private readonly marks: DocumentMarks,
  ) {
    this.markup = inlineMarkupOf(marks.languageId);
  }

  /** As `robnix` does in `**F**robnix`. */
  startsInside(start: number, mode: MatchMode): boolean {
    const { text, marks, markup } = this;
    if (start === 0 || !markup?.lasts.includes(text[start - 1])) return false;
    if (text[start - 1] === " " && text.charCodeAt(start - 2) !== BACKSLASH) return false;
    if (this.isSnakeCaseAt(start - 1)) return false;
    const first = Math.max(0, start - MAX_MARKUP_LENGTH);
    // Markup has to have a letter on its other side to be worth a parse.
    const letter = withoutMarkup(text.slice(first, start), markup).slice(-1);
    if (startsWord(letter + text.slice(start, start + 4), letter.length, mode)) return false;
    let before = start;
    while (before > first && marks.isHidden(before - 1)) before--;
    return before < start && this.joins(before - 1, start);
  }

  /** As `frob` does in `**frob**nix`. */
  endsInside(end: number, mode: MatchMode): boolean {
    const { text, marks, markup } = this;
    if (end >= text.length || !markup?.firsts.includes(text[end])) return false;
    if (this.isSnakeCaseAt(end)) return false;
    const last = Math.min(text.length, end + MAX_MARKUP_LENGTH);
    const letters = withoutMarkup(text.slice(end, last), markup).slice(0, 4);
    if (endsWord(text[end - 1] + letters, 1, mode)) return false;
    let after = end;
    while (after < last && marks.isHidden(after)) after++;
    return after > end && this.joins(end - 1, after);
  }

  /** As `nexo` does in `"\nexo"`. */
  startsOnEscape(start: number): boolean {
    const { text, marks } = this;
    let run = 0;
    while (run < LONGEST_LOOK_BACK && text.charCodeAt(start - 1 - run) === BACKSLASH) run++;
    if (run % 2 === 0) return false;
    ESCAPE.lastIndex = start;
    if (!ESCAPE.test(text)) return false;
    if (WINDOWS_PATH.test(text.slice(Math.max(0, start - LONGEST_LOOK_BACK), start))) return false;
    const kind = marks.kindAt(start);
    return kind === "strings" || kind === "sourceMessage" || kind === "space";
  }

  private isSnakeCaseAt(index: number): boolean {
    const { text } = this;
    const sides = traitsAt(text, index - 1) & traitsAt(text, index + 1);
    return text[index] === "_" && (sides & LETTER) !== 0;
  }

  /** A digit is a footnote's, and `<span>one</span><span>two</span>` are two things. */
  private joins(left: number, right: number): boolean {
    const { text, marks } = this;
    if (!(traitsAt(text, left) & traitsAt(text, right) & LETTER)) return false;
    if (marks.scopeAt(left) !== marks.scopeAt(right)) return false;
    return !/<\/(?:span|a)><\w|<su[bp]|<\/su[bp]/i.test(text.slice(left, right));
  }
}

import type { MatchMode } from "../model";
import { BACKSLASH, endsWord, startsWord } from "../text/boundaries";
import { LETTER, traitsAt } from "../text/characters";
import type { DocumentMarks } from "../text/document-marks";
import { inlineMarkupOf, MAX_MARKUP_LENGTH, type InlineMarkup } from "../text/inline-markup";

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
    const { text, marks } = this;
    if (start === 0 || !this.markup?.lasts.includes(text[start - 1])) return false;
    if (text[start - 1] === " " && text.charCodeAt(start - 2) !== BACKSLASH) return false;
    const first = Math.max(0, start - MAX_MARKUP_LENGTH);
    let before = start;
    while (before > first && marks.isHidden(before - 1)) before--;
    if (before === start || !this.joins(before - 1, start)) return false;
    return !startsWord(text[before - 1] + text.slice(start, start + 4), 1, mode);
  }

  /** As `frob` does in `**frob**nix`. */
  endsInside(end: number, mode: MatchMode): boolean {
    const { text, marks } = this;
    if (end >= text.length || !this.markup?.firsts.includes(text[end])) return false;
    const last = Math.min(text.length, end + MAX_MARKUP_LENGTH);
    let after = end;
    while (after < last && marks.isHidden(after)) after++;
    if (after === end || !this.joins(end - 1, after)) return false;
    return !endsWord(text[end - 1] + text.slice(after, after + 4), 1, mode);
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

  /** A digit is a footnote's, and `<span>one</span><span>two</span>` are two things. */
  private joins(left: number, right: number): boolean {
    const { text, marks } = this;
    if (!(traitsAt(text, left) & traitsAt(text, right) & LETTER)) return false;
    if (marks.scopeAt(left) !== marks.scopeAt(right)) return false;
    return !/<\/(?:span|a)><\w|<su[bp]|<\/su[bp]/i.test(text.slice(left, right));
  }
}

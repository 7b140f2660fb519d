import { firstIndex } from "../../base/binary-search";
import type { MatchSettings } from "../compile/match-settings";
import type { RuleUse, Span, TextSource } from "../model";
import type { ChunkWindow } from "../scan/chunks";
import { isLineBreak } from "../text/characters";
import { engine } from "./engine";
import type { Expression } from "./expression";

/** An answer about a span that hits depend on, and that an edit at any distance can change. */
export interface Coverage extends Span {
  readonly question: (start: number, end: number) => boolean;
  readonly isCovered: boolean;
}

/** A longer line is searched with the whole document. */
const LONGEST_LINE = 1_000;

/** The patterns that rule hits out, in one document. Each runs when it is first asked about. */
export class Exceptions {
  /** What has been asked since this was last replaced. */
  asked: Coverage[] = [];
  private readonly spans = new Map<Expression, readonly Span[]>();

  /** The latest line that each expression was run on, with offsets into its window. */
  private readonly lines = new Map<
    Expression,
    { window: ChunkWindow; line: Span; spans: Span[] }
  >();

  constructor(private readonly source: TextSource) {}

  /** To be called after an edit, which can change a match at any distance. */
  forget(): void {
    this.spans.clear();
  }

  /** The `except` pattern that matches in the text of a hit, if any. */
  within({ defaults }: MatchSettings, text: string): Expression | undefined {
    return defaults?.except?.find((expression) => engine().holdsMatch(expression, text));
  }

  /** The `allow` pattern whose match holds a span of a window, if any. */
  around(
    { allowPatterns }: Pick<RuleUse, "allowPatterns">,
    window: ChunkWindow,
    hit: Span,
  ): Expression | undefined {
    return allowPatterns?.find((expression) => {
      const inLine = this.spansInLine(expression, window, hit.start);
      if (inLine) return isInside(inLine, hit.start, hit.end);
      const [start, end] = [window.offset + hit.start, window.offset + hit.end];
      return this.ask((from, to) => this.covers(expression, from, to), start, end);
    });
  }

  /** Notes a question about the whole document, so that it is asked again after each edit. */
  ask(question: Coverage["question"], start: number, end: number): boolean {
    const isCovered = question(start, end);
    this.asked.push({ question, start, end, isCovered });
    return isCovered;
  }

  /** With offsets into the document. */
  private covers(expression: Expression, start: number, end: number): boolean {
    return isInside(this.spans.get(expression) ?? this.find(expression), start, end);
  }

  /** Nothing if the answer depends on more than the window. */
  private spansInLine(expression: Expression, window: ChunkWindow, at: number): Span[] | undefined {
    if (!engine().staysInLine(expression)) return undefined;
    const known = this.lines.get(expression);
    if (known?.window === window && known.line.start <= at && at < known.line.end)
      return known.spans;
    const { text, offset } = window;
    let [start, end] = [at, at];
    const isOpen = (index: number): boolean =>
      end - start <= LONGEST_LINE && !isLineBreak(text.charCodeAt(index));
    while (start > 0 && isOpen(start - 1)) start--;
    while (end < text.length && isOpen(end)) end++;
    const isCut =
      (start === 0 && offset > 0) || (end === text.length && offset + end < this.source.length);
    if (isCut || end - start > LONGEST_LINE) return undefined;
    const spans = engine().findInLine(expression, text, { start, end });
    this.lines.set(expression, { window, line: { start, end }, spans });
    return spans;
  }

  private find(expression: Expression): readonly Span[] {
    const spans = engine().findAll(expression, this.source.slice(0, this.source.length));
    this.spans.set(expression, spans);
    return spans;
  }
}

function isInside(spans: readonly Span[], start: number, end: number): boolean {
  const index = firstIndex(spans, (span) => span.end >= end);
  return index < spans.length && spans[index].start <= start;
}

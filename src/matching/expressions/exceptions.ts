import type { MatchSettings } from "../compile/match-settings";
import type { Span, TextSource } from "../model";
import { engine } from "./engine";
import type { Expression } from "./expression";

/** Whether an `allow` pattern covers a span: something that the hits of a chunk depend on. */
export interface Coverage extends Span {
  readonly expression: Expression;
  readonly isCovered: boolean;
}

/** The patterns that rule hits out, in one document. Each runs when it is first asked about. */
export class Exceptions {
  /** What has been asked since this was last replaced. */
  asked: Coverage[] = [];
  private readonly spans = new Map<Expression, readonly Span[]>();

  constructor(private readonly source: TextSource) {}

  /** To be called after an edit, which can change a match at any distance. */
  forget(): void {
    this.spans.clear();
  }

  /** The `except` pattern that matches in the text of a hit, if any. */
  within({ defaults }: MatchSettings, text: string): Expression | undefined {
    return defaults?.except?.find((expression) => engine().holdsMatch(expression, text));
  }

  /** The `allow` pattern whose match holds a span of the document, if any. */
  around({ allowPatterns }: MatchSettings, start: number, end: number): Expression | undefined {
    return allowPatterns?.find((expression) => {
      const isCovered = this.covers(expression, start, end);
      this.asked.push({ expression, start, end, isCovered });
      return isCovered;
    });
  }

  covers(expression: Expression, start: number, end: number): boolean {
    const spans = this.spans.get(expression) ?? this.find(expression);
    let low = 0;
    for (let high = spans.length; low < high;) {
      const middle = (low + high) >> 1;
      if (spans[middle].end < end) low = middle + 1;
      else high = middle;
    }
    return low < spans.length && spans[low].start <= start;
  }

  private find(expression: Expression): readonly Span[] {
    const spans = engine().findAll(expression, this.source.slice(0, this.source.length));
    this.spans.set(expression, spans);
    return spans;
  }
}

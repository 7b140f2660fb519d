import { anySpanHolds } from "../../base/binary-search";
import type { Kind } from "../../syntax/marks";
import type { Span, Tool } from "../model";
import { findToolComments, TOOL_SYNTAXES } from "./tool-comments";

const ANY = "";

/** Where the comments of one tool switch its rules off, in one version of a document. */
export class ToolSilence {
  /** By name and word. Sorted, and without overlaps. */
  private readonly spans = new Map<string, Span[]>();
  private readonly openSince = new Map<string, number>();

  /** `groups` are the first parts of the names of its rules. */
  constructor(
    private readonly tool: Tool,
    text: string,
    groups: readonly string[],
    kindAt: (offset: number) => Kind,
  ) {
    const lines = new LineCursor(text);
    for (const comment of findToolComments(tool, text, kindAt)) {
      const { reach, start, names = [ANY], words = [ANY] } = comment;
      this.add(this.keyOf(ANY, ANY), comment);
      if (comment.isExclusive) {
        for (const group of groups) this.switchOff(this.keyOf(group, ANY), start);
      }
      for (const key of names.flatMap((name) => words.map((word) => this.keyOf(name, word)))) {
        if (reach === "off") this.switchOff(key, start);
        else if (reach === "on") this.switchOn(key, start);
        else if (reach === "file") this.add(key, { start: 0, end: text.length });
        else this.add(key, lines.around(start, reach === "next-line"));
      }
    }
    for (const key of [...this.openSince.keys()]) this.switchOn(key, text.length);
    for (const [key, spans] of this.spans) this.spans.set(key, merged(spans));
  }

  covers(rule: string | undefined, matchedText: string, offset: number): boolean {
    if (this.spans.size === 0) return false;
    const names = rule === undefined ? [ANY] : [ANY, groupOf(rule), rule];
    return names.some((name) =>
      [ANY, matchedText].some((word) => holds(this.spans.get(this.keyOf(name, word)), offset)),
    );
  }

  private keyOf(name: string, word: string): string {
    return `${name}\n${TOOL_SYNTAXES[this.tool].ignoresCase ? word.toLowerCase() : word}`;
  }

  private switchOff(key: string, start: number): void {
    if (!this.openSince.has(key)) this.openSince.set(key, start);
  }

  private switchOn(key: string, end: number): void {
    const start = this.openSince.get(key);
    if (start !== undefined) this.add(key, { start, end });
    this.openSince.delete(key);
  }

  private add(key: string, span: Span): void {
    if (!this.spans.get(key)?.push(span)) this.spans.set(key, [span]);
  }
}

/** `Microsoft` for `Microsoft.Avoid`. */
export function groupOf(rule: string): string {
  return rule.split(".", 1)[0];
}

/** Gives the lines of ascending offsets, reading no line more than twice. */
class LineCursor {
  private start = 0;
  private end: number;
  private nextEnd: number;

  constructor(private readonly text: string) {
    this.end = this.endOfLine(0);
    this.nextEnd = this.endOfLine(this.end);
  }

  around(offset: number, withNext: boolean): Span {
    while (this.end <= offset) {
      [this.start, this.end, this.nextEnd] = [this.end, this.nextEnd, this.endOfLine(this.nextEnd)];
    }
    return { start: this.start, end: withNext ? this.nextEnd : this.end };
  }

  private endOfLine(start: number): number {
    const lineBreak = /\r\n?|\n/g;
    lineBreak.lastIndex = start;
    return lineBreak.test(this.text) ? lineBreak.lastIndex : this.text.length;
  }
}

function merged(spans: Span[]): Span[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

function holds(spans: readonly Span[] = [], offset: number): boolean {
  return anySpanHolds(spans, offset);
}

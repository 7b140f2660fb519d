import { decodeHTMLStrict } from "entities/lib/decode.js";
import { countBelow } from "../../base/binary-search";
import { type Kind, kindOf, markOf, ROLE, rolesOf, scopeOf } from "../../syntax/marks";
import type { TextEdit } from "../model";
import { isLineBreak } from "../text/characters";
import { PARAGRAPH_END } from "./character-classes";

/** Stands for code inside running text. */
const OBJECT = "\ufffc";
/** Markup that is left out for longer than this ends the paragraph, which bounds a rule's reach. */
const LONGEST_OMISSION = 400;
/** The space after a full stop that is not that of an abbreviation or an initial. */
const SENTENCE_GAP =
  /([.?!]["'”’)\]]{0,3})(?<!\b(?:\p{L}|etc|vs|cf|Mrs?|Ms|Dr|St|Inc|Fig|No)\.)(\s{1,8})(?=\S)/gu;
const BLANK_LINE = /[ \t]{0,200}(?:[\r\n]|$)/y;

/** What an expression is run on: a piece of a document, rewritten, with the way back. */
export class TextView {
  text = "";
  private isAtParagraphStart = false;
  /** For each piece, where it starts in `text`, and what it stands for in the source. */
  private readonly starts: number[] = [];
  private readonly sourceStarts: number[] = [];
  private readonly sourceEnds: number[] = [];

  /** The source with `\n` for every line end. A blank line ends a paragraph, if asked. */
  static ofSource(source: string, from: number, to: number, hasParagraphs: boolean): TextView {
    return TextView.byLines(source, from, to, (view, start, end) => {
      const next = afterLineBreak(source, end);
      view.add(source.slice(start, end), start, end);
      const endsParagraph = hasParagraphs && (isBlank(source, next) || isBlank(source, start));
      view.add(endsParagraph ? PARAGRAPH_END : "\n", end, next);
      return next;
    });
  }

  /** The source with `\n` for every wrap that a phrase may cross, which `gapEnd` measures. */
  static ofParagraphs(source: string, from: number, to: number, gapEnd: GapEnd): TextView {
    return TextView.byLines(source, from, to, (view, start, end) =>
      view.addLine(source, start, end, gapEnd(end)),
    );
  }

  /** The running text as a reader sees it. `marks` start at `from`, and are changed. */
  static ofReading(source: string, from: number, marks: Uint16Array, gapEnd: GapEnd): TextView {
    const view = new TextView();
    const to = from + marks.length;
    const entities = refineMarks(source.slice(from, to), marks).reverse();
    let wasValue = false;
    for (let start = from; start < to;) {
      while (entities.length > 0 && from + entities.at(-1)!.start < start) entities.pop();
      const entity = entities.at(-1);
      const limit = entity ? from + entity.start : to;
      if (entity && start === limit) {
        view.add(entity.text, start, (start = from + entity.end));
        continue;
      }
      const treatment = treatmentOf(marks[start - from]);
      // The title of a link is not read on from its text.
      if (treatment === "keep" && wasValue !== isValue(marks[start - from])) {
        wasValue = !wasValue;
        if (!view.isAtParagraphStart) view.add(PARAGRAPH_END, start, start);
      }
      let end = start;
      for (let mark = marks[start - from]; end < limit; end++) {
        if (isLineBreak(source.charCodeAt(end)) && treatment !== "omit") break;
        if (marks[end - from] !== mark && treatmentOf((mark = marks[end - from])) !== treatment) {
          break;
        }
      }
      if (treatment === "keep" && view.isAtParagraphStart) {
        while (start < end && source[start] === " ") start++;
      }
      const endsLine = end < to && isLineBreak(source.charCodeAt(end));
      if (end === start ? endsLine : endsLine && treatment === "keep") {
        const next = gapEnd(end);
        const isEdge = marks.subarray(end - from, Math.max(end, next) - from).some(isBlockEdge);
        start = view.addLine(source, start, end, isEdge ? -1 : next);
        continue;
      }
      if (treatment === "keep") view.add(source.slice(start, end), start, end);
      else if (treatment !== "omit") view.add(treatment, start, end);
      else if (end - start > LONGEST_OMISSION) view.add(PARAGRAPH_END, start, end);
      start = end;
    }
    return view;
  }

  private static byLines(
    source: string,
    from: number,
    to: number,
    addLine: (view: TextView, start: number, end: number) => number,
  ): TextView {
    const view = new TextView();
    const lineBreak = /[\r\n]/g;
    const searched = source.slice(0, to);
    for (let start = from; start < to;) {
      lineBreak.lastIndex = start;
      if (lineBreak.test(searched)) start = addLine(view, start, lineBreak.lastIndex - 1);
      else view.add(source.slice(start, to), start, (start = to));
    }
    return view;
  }

  /** The same with a paragraph for each sentence. All offsets stay as they are. */
  bySentences(): TextView {
    const text = this.text.replace(
      SENTENCE_GAP,
      (_, end: string, gap: string) => end + PARAGRAPH_END.repeat(gap.length),
    );
    return Object.assign(new TextView(), this, { text });
  }

  /** Where the character at an index starts in the source. */
  sourceStart(index: number): number {
    if (index >= this.text.length) return this.sourceEnds.at(-1) ?? 0;
    const piece = this.pieceAt(index);
    return this.sourceStarts[piece] + index - this.starts[piece];
  }

  /** Where the character before an index ends in the source. */
  sourceEnd(index: number): number {
    if (index <= 0) return this.sourceStart(0);
    const piece = this.pieceAt(index - 1);
    const isLast = index === (this.starts[piece + 1] ?? this.text.length);
    return isLast ? this.sourceEnds[piece] : this.sourceStarts[piece] + index - this.starts[piece];
  }

  /** Adds the rest of a line and its end. Returns where the text goes on. */
  private addLine(source: string, start: number, end: number, gapEnd: number): number {
    let solidEnd = end;
    while (solidEnd > start && end - solidEnd < 200 && source[solidEnd - 1] === " ") solidEnd--;
    this.add(source.slice(start, solidEnd), start, solidEnd);
    const isWrap = gapEnd > end && !isBlank(source, gapEnd);
    const next = isWrap ? gapEnd : afterLineBreak(source, end);
    this.add(isWrap && !this.isAtParagraphStart ? "\n" : PARAGRAPH_END, solidEnd, next);
    return next;
  }

  private add(piece: string, start: number, end: number): void {
    if (piece === "") return;
    this.starts.push(this.text.length);
    this.sourceStarts.push(start);
    this.sourceEnds.push(end);
    this.text += piece;
    this.isAtParagraphStart = piece === PARAGRAPH_END;
  }

  private pieceAt(index: number): number {
    return Math.max(0, countBelow(this.starts, index + 1) - 1);
  }
}

/** Where the phrase gap at a line end ends, or -1. */
type GapEnd = (index: number) => number;

/** What becomes of a run of characters. The last three are written in its place. */
type Treatment = "keep" | "omit" | " " | typeof OBJECT | typeof PARAGRAPH_END;

const TREATMENTS: Partial<Record<Kind, Treatment>> = {
  blockEdge: PARAGRAPH_END,
  commentExample: PARAGRAPH_END,
  unchecked: PARAGRAPH_END,
  emphasis: "omit",
  emphasisTag: "omit",
  wrap: "omit",
  linkTarget: "omit",
  tag: "omit",
  space: " ",
  inlineLiteral: OBJECT,
  maths: OBJECT,
  label: OBJECT,
  command: OBJECT,
  templateTag: OBJECT,
  placeholder: OBJECT,
};

function treatmentOf(mark: number): Treatment {
  return TREATMENTS[kindOf(mark)] ?? (scopeOf(mark) === "code" ? PARAGRAPH_END : "keep");
}

/** A link's opening bracket is not read. Returns the entities, each with what it reads as. */
function refineMarks(source: string, marks: Uint16Array): TextEdit[] {
  const entities: TextEdit[] = [];
  const isLinkText = (index: number): boolean =>
    (rolesOf(marks[index]) & (ROLE.linkText | ROLE.imageDescription)) !== 0;
  for (const { 0: sign, index } of source.matchAll(/!?\[|&#?\w{1,32};/g)) {
    const end = index + sign.length;
    if (sign.startsWith("&")) {
      if (kindOf(marks[index]) !== "code") continue;
      const text = decodeHTMLStrict(sign);
      entities.push({ start: index, end, text: text === sign ? OBJECT : text });
    } else if (!isLinkText(index) && isLinkText(end)) {
      marks.fill(markOf("linkTarget"), index, end);
    }
  }
  return entities;
}

function isValue(mark: number): boolean {
  return (rolesOf(mark) & ROLE.value) !== 0;
}

function isBlockEdge(mark: number): boolean {
  return kindOf(mark) === "blockEdge" || kindOf(mark) === "blockTag";
}

function afterLineBreak(source: string, index: number): number {
  return index + (source.startsWith("\r\n", index) ? 2 : 1);
}

function isBlank(source: string, index: number): boolean {
  BLANK_LINE.lastIndex = index;
  return BLANK_LINE.test(source);
}

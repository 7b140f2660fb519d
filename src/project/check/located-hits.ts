import type { HitFix } from "../../matching/fixes/fixer";
import { hitLink, hitMessage, hitSource, ruleOf } from "../../matching/messages";
import { readCells } from "../../matching/notebooks/notebook";
import type { Entry, List, Severity, SourcedHit, TextSource } from "../../matching/model";
import type { Task } from "../../base/task";
import { PREVIEW_CONTEXT, previewAt, type Preview } from "./preview";

const HITS_PER_EXCERPT = 512;
const STEP_LENGTH = 1 << 16;

/** Lines and columns count from 0. */
export interface LineRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface LocatedFix extends Pick<HitFix, "safety" | "reason" | "isBulk"> {
  /** One for each replacement, if they were asked for. */
  readonly edits?: readonly (LineRange & { readonly text: string })[];
}

/** The text around some hits. Neighbours share it, and it keeps no file in memory. */
interface Excerpt {
  text: string;
}

/** A hit that can be shown without its file. Offsets are those of the document in VS Code. */
export class LocatedHit implements SourcedHit {
  readonly list: List;
  readonly entry: Entry;
  readonly severity: Severity;
  readonly replacements: readonly string[];
  readonly start: number;
  readonly end: number;
  /** Absent until `addFixes` has run, and where there is nothing to write. */
  declare fix?: LocatedFix;
  /** The baseline holds it. Set by `markKnown`. */
  declare known?: boolean;
  /** Present when it lies in the name of the file or folder. No fix takes such a hit. */
  declare readonly in?: "path";
  /** For the reports of CI services: an id that lasts from run to run, and GitHub's for its line. */
  declare fingerprint?: string;
  declare lineHash?: string;
  declare readonly cell?: number;
  /** For a hit in a notebook's file, the same hit at its place in the cell. */
  declare readonly inCell?: LocatedHit;

  /** Lines and columns count from 0, as in a `vscode.Position`. */
  constructor(
    hit: SourcedHit,
    readonly line: number,
    readonly column: number,
    private readonly excerpt: Excerpt,
    private readonly excerptStart: number,
  ) {
    this.list = hit.list;
    this.entry = hit.entry;
    this.severity = hit.severity;
    this.replacements = hit.replacements;
    this.start = hit.start;
    this.end = hit.end;
  }

  /** The matched text. */
  get text(): string {
    return this.excerpt.text.slice(this.excerptStart, this.excerptStart + this.end - this.start);
  }

  get endLine(): number {
    const { text } = this;
    return text.includes("\n") ? this.line + text.split("\n").length - 1 : this.line;
  }

  get endColumn(): number {
    const { text } = this;
    return text.includes("\n")
      ? text.length - text.lastIndexOf("\n") - 1
      : this.column + text.length;
  }

  get message(): string {
    return hitMessage(this, this.text);
  }

  get rule(): string | undefined {
    return ruleOf(this);
  }

  /** Its list and its rule. */
  get source(): string {
    return hitSource(this);
  }

  get link(): string | undefined {
    return hitLink(this, this.text);
  }

  preview(maxBefore?: number): Preview {
    const start = this.excerptStart;
    return previewAt(this.excerpt.text, { start, end: start + this.end - this.start }, maxBefore);
  }
}

/** Has its place in the notebook's JSON, and its text as the cell shows it. */
class NotebookHit extends LocatedHit {
  private readonly fileEnd: { line: number; column: number };

  constructor(
    inFile: LocatedHit,
    override readonly cell: number,
    override readonly inCell: LocatedHit,
  ) {
    super(inFile, inFile.line, inFile.column, { text: "" }, 0);
    this.fileEnd = { line: inFile.endLine, column: inFile.endColumn };
  }

  override get text(): string {
    return this.inCell.text;
  }

  override get endLine(): number {
    return this.fileEnd.line;
  }

  override get endColumn(): number {
    return this.fileEnd.column;
  }

  override preview(maxBefore?: number): Preview {
    return this.inCell.preview(maxBefore);
  }
}

/** Locates hits, given by start, in a text with LF or CRLF line ends. */
export function* locateHits(text: TextSource, hits: readonly SourcedHit[]): Task<LocatedHit[]> {
  const located = yield* locateInText(text, hits);
  const cells = hits[0]?.cell && (yield* readCells(text.slice(0, text.length)));
  if (!cells) return located;
  let next = 0;
  for (const cell of cells.values()) {
    const inCell: SourcedHit[] = [];
    for (let index = next; hits[index]?.cell === cell.number; index++) {
      inCell.push({ ...hits[index], ...cell.fromFile(hits[index]) });
    }
    for (const hit of yield* locateInText(cell.text, inCell)) {
      located[next] = new NotebookHit(located[next], cell.number, hit);
      next++;
    }
  }
  return located;
}

function* locateInText(text: TextSource, hits: readonly SourcedHit[]): Task<LocatedHit[]> {
  const located: LocatedHit[] = [];
  let [line, lineStart, counted] = [0, 0, 0];
  for (let first = 0; first < hits.length; first += HITS_PER_EXCERPT) {
    const excerpt = new ExcerptBuilder(text);
    for (const hit of hits.slice(first, first + HITS_PER_EXCERPT)) {
      while (counted < hit.start) {
        const stepEnd = counted - (counted % STEP_LENGTH) + STEP_LENGTH;
        const part = text.slice(counted, Math.min(hit.start, stepEnd));
        for (let feed = part.indexOf("\n"); feed >= 0; feed = part.indexOf("\n", feed + 1)) {
          line++;
          lineStart = counted + feed + 1;
        }
        counted = Math.min(hit.start, stepEnd);
        if (counted === stepEnd) yield;
      }
      const from = Math.max(lineStart, hit.start - PREVIEW_CONTEXT - 1);
      const to = Math.min(text.length, hit.end + PREVIEW_CONTEXT + 1);
      const start = excerpt.add(from, to) + hit.start - from;
      located.push(new LocatedHit(hit, line, hit.start - lineStart, excerpt.result, start));
    }
    excerpt.finish();
    yield;
  }
  return located;
}

/** Collects ranges of a text, given by start, each on a line of its own unless they overlap. */
class ExcerptBuilder {
  readonly result: Excerpt = { text: "" };
  private readonly parts: string[] = [];
  private offset = 0;
  private from = 0;
  private to = 0;

  constructor(private readonly text: TextSource) {}

  /** Returns where `from` lies in the excerpt. */
  add(from: number, to: number): number {
    if (from > this.to || this.parts.length === 0) {
      this.closePart();
      this.offset += this.to - this.from + 1;
      this.from = from;
    }
    this.to = Math.max(this.to, to);
    return this.offset + from - this.from;
  }

  /** A slice keeps its whole source alive in V8. Joining copies, as the first part is empty. */
  finish(): void {
    this.closePart();
    this.result.text = this.parts.join("\n");
  }

  private closePart(): void {
    this.parts.push(this.text.slice(this.from, this.to));
  }
}

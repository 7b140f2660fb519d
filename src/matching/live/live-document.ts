import { checkText } from "../../automaton/automaton";
import { finish, type Task } from "../../base/task";
import { examinerOf } from "../examiner";
import { fixAll, type FixAllOptions, type FixAllResult } from "../fixes/fix-all";
import { TextFixer, type Fixer } from "../fixes/fixer";
import { plainHit } from "../fixes/plain-hits";
import { languageToFix } from "../fixes/site";
import { LiveNotebook } from "../notebooks/live-notebook";
import { isNotebook } from "../notebooks/notebook";
import { ChunkedText } from "./chunked-text";
import { LiveHits } from "./live-hits";
import type { DocumentOptions, Hit, List, SourcedHit, TextSource } from "../model";
import type { CompiledLists } from "../compile/compiled-lists";

/** A text that is being edited, with hits that always equal a fresh scan. */
export class LiveText implements TextSource {
  private readonly text: ChunkedText;
  private readonly live: LiveHits | LiveNotebook;
  /** Shared by all callers of `update`, so that they never undo each other's work. */
  private work: Task | undefined;
  private currentFixer: Fixer | undefined;
  /** Where the plain hits of this version ask for their fixes, which they may do after an edit. */
  private fixSource: { fixer: () => Fixer } | undefined;

  constructor(
    private readonly compiled: CompiledLists,
    text: string,
    readonly options: DocumentOptions,
  ) {
    this.text = new ChunkedText(text, compiled.reach);
    this.live = new (isNotebook(options) ? LiveNotebook : LiveHits)(compiled, this.text, options);
    this.work = this.live.catchUp();
  }

  get length(): number {
    return this.text.length;
  }

  get count(): number {
    finish(this.update());
    return this.live.count;
  }

  slice(start = 0, end: number = this.length): string {
    return this.text.slice(start, end);
  }

  /** Replaces the text from `start` to `end`. The rescan waits until hits are asked for. */
  edit(start: number, end: number, inserted: string): void {
    checkText(inserted);
    const areIntegers = Number.isInteger(start) && Number.isInteger(end);
    if (!areIntegers || start < 0 || end < start || end > this.length) {
      throw new RangeError(`Cannot edit ${start} to ${end} in a text of length ${this.length}.`);
    }
    this.detachFixes();
    this.live.noteEdit(this.text.replace(start, end, inserted), { start, end }, inserted.length);
    this.work = this.live.catchUp();
  }

  /** Brings the hits up to date in small steps. Edits may come between them. */
  *update(): Task {
    while (this.work) {
      try {
        if (this.work.next().done) this.work = undefined;
      } catch (error) {
        // A failed task counts as done; the next caller has to meet the error too.
        this.work = this.live.catchUp();
        throw error;
      }
      if (this.work) yield;
    }
  }

  /** All hits, or those that overlap or adjoin a range. */
  hits(start?: number, end?: number): Hit[] {
    const hits = this.sourcedHits(start, end);
    if (hits.every(({ replacements }) => replacements.length === 0)) {
      return hits.map((hit) => plainHit(hit));
    }
    const source = (this.fixSource ??= { fixer: () => this.fixer() });
    const fixer = { fixOf: (hit: SourcedHit) => source.fixer().fixOf(hit) };
    return hits.map((hit) => plainHit(hit, fixer));
  }

  sourcedHits(start?: number, end?: number, limit = Infinity): SourcedHit[] {
    return this.collect(start, end, limit, (hit, offset) => ({
      list: hit.list,
      entry: hit.entry,
      start: offset + hit.start,
      end: offset + hit.end,
      severity: hit.severity,
      replacements: hit.replacements,
      ...(hit.cell && { cell: hit.cell }),
    }));
  }

  /** Does in small steps the parsing that `fixer` needs. Edits may come between them. */
  *prepareFixes(): Task {
    if (this.live instanceof LiveNotebook) return yield* this.update();
    this.live.trackScopes(this.options.languageId ?? "plaintext");
    this.work = this.live.catchUp();
    yield* this.update();
  }

  /** Gives the fixes of the current hits. Valid until the next edit. */
  fixer(): Fixer {
    if (this.currentFixer) return this.currentFixer;
    finish(this.prepareFixes());
    const isReadAsItIsFixed =
      languageToFix(this.options) === (this.options.languageId ?? "plaintext");
    if (this.live instanceof LiveNotebook || !isReadAsItIsFixed) {
      return (this.currentFixer = examinerOf(this.compiled, this.options).fixer(this.slice()));
    }
    const scopes = this.live.trackScopes(this.options.languageId ?? "plaintext");
    return (this.currentFixer = new TextFixer(this.compiled, this.text, this.options, scopes));
  }

  /** The edits of Fix All for the text as it is now. */
  fixAll(choice: FixAllOptions): Task<FixAllResult> {
    return fixAll(this.slice(), examinerOf(this.compiled, this.options), choice);
  }

  /** Leaves out the lists that have no hit. */
  countsByList(): Map<List, number> {
    finish(this.update());
    return new Map([...this.live.countsByList].filter(([, count]) => count > 0));
  }

  private detachFixes(): void {
    const { compiled, options, fixSource } = this;
    this.currentFixer = this.fixSource = undefined;
    if (fixSource) fixSource.fixer = laterFixer(compiled, this.text.snapshot(), options);
  }

  private collect<Result>(
    start = 0,
    end: number = this.length,
    limit: number,
    place: (hit: SourcedHit, offset: number) => Result,
  ): Result[] {
    finish(this.update());
    const hits: Result[] = [];
    const last = this.text.chunkAt(end);
    // A hit can reach into the chunk after its own, but no further.
    for (let index = Math.max(0, this.text.chunkAt(start) - 1); index <= last; index++) {
      const offset = this.text.startOf(index);
      for (const hit of this.live.hitsOfChunk(index)) {
        if (hits.length >= limit || offset + hit.start > end) return hits;
        if (offset + hit.end >= start) hits.push(place(hit, offset));
      }
    }
    return hits;
  }
}

function laterFixer(
  compiled: CompiledLists,
  text: () => string,
  options: DocumentOptions,
): () => Fixer {
  let fixer: Fixer | undefined;
  return () => (fixer ??= examinerOf(compiled, options).fixer(text()));
}

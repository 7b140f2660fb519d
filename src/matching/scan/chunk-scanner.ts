import type { Task } from "../../base/task";
import { GRAMMARS } from "../../syntax/grammar-table";
import { createScopeTracker } from "../../syntax/languages";
import type { ScopeTracker, TextSource } from "../../syntax/scope";
import type { Carry } from "./carry";
import type { ChunkWindow } from "./chunks";
import { findDirectives, type Directive } from "../directives/directives";
import { type Coverage, Exceptions } from "../expressions/exceptions";
import { HitPicker } from "./hit-picker";
import { RuleGate } from "../named-rules";
import { Judge, type ChunkSetting } from "../rules/judge";
import { LimitError, MAX_HITS_PER_DOCUMENT } from "../limits";
import { lineStartsWithin } from "../text/lines";
import type { DocumentOptions, SourcedHit } from "../model";
import type { CompiledEntry } from "../compile/compiled-entry";
import type { CompiledLists } from "../compile/compiled-lists";
import { listsUnder, NO_LISTS, type ListSet } from "../directives/silence";

/** Makes a hit of a span of `text`. Adding `shift` gives the offsets that the hit is to have. */
export type HitFactory<Result> = (
  compiledEntry: CompiledEntry,
  start: number,
  end: number,
  text: string,
  shift: number,
) => Result;

export const sourcedHit: HitFactory<SourcedHit> = (compiledEntry, start, end, text, shift) => ({
  list: compiledEntry.settings.list,
  entry: compiledEntry.entry,
  start: start + shift,
  end: end + shift,
  severity: compiledEntry.severity,
  replacements: compiledEntry.replacementsAt(text, start, end),
});

export interface ChunkResult {
  readonly carry: Carry;
  readonly usedScopes: boolean;
  /** With offsets into the document. */
  readonly coverage: readonly Coverage[];
}

/** Scans the chunks of one document. The full scan and the live document both go through it. */
export class ChunkScanner {
  /** Absent until a rule asks for a mark. Whoever edits the text keeps it up to date. */
  scopes: ScopeTracker | undefined;
  readonly exceptions: Exceptions;
  readonly gate: RuleGate;
  private readonly languageId: string;
  private readonly picker: HitPicker;

  constructor(
    private readonly compiled: CompiledLists,
    private readonly source: TextSource,
    private readonly options: DocumentOptions,
  ) {
    this.languageId = options.languageId ?? "plaintext";
    // Without a grammar there is nothing to put off.
    if (!GRAMMARS.has(this.languageId)) this.scopes = createScopeTracker(this.languageId, source);
    this.exceptions = new Exceptions(source);
    const document = { ...options, languageId: this.languageId };
    this.gate = new RuleGate(compiled.table, source, document, this.exceptions);
    this.picker = new HitPicker(compiled, document, this.exceptions, this.gate);
  }

  get hasLists(): boolean {
    return this.picker.hasLists;
  }

  /** The directives of a chunk, and the lists they switch off in its first line and in the file. */
  survey(window: ChunkWindow): Survey {
    const { text, from, to } = window;
    const mentionsTool = this.gate.mentionsTool(window);
    const directives = findDirectives(text, from, to);
    if (directives.length === 0 && !mentionsTool) return NO_DIRECTIVES;
    const { lists } = this.compiled.table;
    const secondLine = lineStartsWithin(text, from, to).at(0) ?? to;
    const onFirstLine = directives.filter(({ start }) => from + start < secondLine);
    return {
      directives,
      mentionsTool,
      firstLine: listsUnder("disable-line", onFirstLine, lists),
      file: listsUnder("disable-file", directives, lists),
    };
  }

  /** Appends the hits that start in the chunk, with offsets that count from `origin`. */
  *scan<Result>(
    setting: ChunkSetting,
    origin: number,
    create: HitFactory<Result>,
    hits: Result[],
  ): Task<ChunkResult> {
    const countBefore = hits.length;
    const result = this.scanNow(setting, origin, create, hits);
    if (this.scopes || !result.usedScopes) return result;
    hits.length = countBefore;
    this.scopes = createScopeTracker(this.languageId, this.source, this.options.path);
    yield* this.scopes.update();
    return this.scanNow(setting, origin, create, hits);
  }

  private scanNow<Result>(
    setting: ChunkSetting,
    origin: number,
    create: HitFactory<Result>,
    hits: Result[],
  ): ChunkResult {
    const { window, carry } = setting;
    const shift = window.offset - origin;
    const judge = new Judge(this.compiled, setting, this.options, this.scopes);
    const coverage = (this.exceptions.asked = []);
    let { counts } = carry;
    const overhangs = this.picker.pick(
      window,
      judge,
      carry.overhangs,
      (compiledEntry, start, end) => {
        const { settings } = compiledEntry;
        const limit = settings.defaults?.rule?.limit;
        if (limit !== undefined) {
          const count = counts?.[settings.track] ?? 0;
          if (count >= limit) return;
          counts = { ...counts, [settings.track]: count + 1 };
        }
        checkHitCount(hits.push(create(compiledEntry, start, end, window.text, shift)));
      },
    );
    const next = { ...judge.carryForNext(overhangs), counts };
    return { carry: next, usedScopes: judge.marks.isUsed, coverage };
  }
}

export interface Survey {
  readonly directives: readonly Directive[];
  /** Whether it may hold a comment of another tool. */
  readonly mentionsTool: boolean;
  readonly firstLine: ListSet;
  readonly file: ListSet;
}

export const NO_DIRECTIVES: Survey = {
  directives: [],
  mentionsTool: false,
  firstLine: NO_LISTS,
  file: NO_LISTS,
};

/** The lists that are switched off in the line where a chunk starts, from there on. */
export function silencedFirstLine(window: ChunkWindow, survey: Survey, after: ListSet): ListSet {
  if (after === NO_LISTS) return survey.firstLine;
  const isOneLine = lineStartsWithin(window.text, window.from, window.to).length === 0;
  return isOneLine ? survey.firstLine | after : survey.firstLine;
}

export function checkHitCount(count: number): void {
  if (count <= MAX_HITS_PER_DOCUMENT) return;
  throw new LimitError(`The document is over the limit of ${MAX_HITS_PER_DOCUMENT} hits.`);
}

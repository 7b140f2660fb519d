import type { ScopeTracker } from "../../syntax/scope";
import { Allowances } from "./allowed-phrases";
import { endsWord, startsWord } from "../text/boundaries";
import type { CompiledEntry } from "../compile/compiled-entry";
import type { Carry } from "../scan/carry";
import type { ChunkWindow } from "../scan/chunks";
import type { Directive } from "../directives/directives";
import { markerOfLine } from "../text/gaps";
import { lineStartWithin } from "../text/lines";
import type { DocumentOptions, Entry, Span } from "../model";
import { replacementAround } from "./own-replacements";
import { Passage } from "./passage";
import type { CompiledLists } from "../compile/compiled-lists";
import { Silence, type SilenceAhead } from "../directives/silence";
import type { MatchSettings } from "../compile/match-settings";
import { findUrls, type ChunkUrls } from "../reading/urls";
import { DocumentMarks } from "../text/document-marks";
import { ReadingRules, type ReadingObjection } from "./reading-rules";

/** The rule that keeps a match from being a hit. */
export type Objection =
  "directive" | "boundary" | "context" | "allowed" | "own replacement" | ReadingObjection;

/** A chunk, and what the rest of the document means for it. */
export interface ChunkSetting {
  readonly window: ChunkWindow;
  readonly directives: readonly Directive[];
  readonly carry: Carry;
  readonly ahead: SilenceAhead;
}

/** Applies the rules that drop matches, in one chunk. Starts must come in ascending order. */
export class Judge {
  readonly passage: Passage;
  /** The allowed phrase or the replacement behind the latest objection of those kinds. */
  enclosingPhrase: string | undefined;
  /** Tells whether any verdict depended on the scopes, and whether they were missing. */
  readonly marks: DocumentMarks;
  readonly reading: ReadingRules;
  private readonly silence: Silence;
  private readonly hasSilence: boolean;
  private readonly urls: ChunkUrls;
  private urlCursor = 0;
  private allowances: Allowances | undefined;

  constructor(
    private readonly compiled: CompiledLists,
    private readonly setting: ChunkSetting,
    { languageId = "plaintext", path }: DocumentOptions,
    readonly scopes: ScopeTracker | undefined,
  ) {
    const { window, directives, carry, ahead } = setting;
    const { text, from, to, offset } = window;
    const { lists } = compiled.table;
    this.marks = new DocumentMarks(languageId, scopes, offset);
    this.passage = new Passage(text, this.marks, carry.windowMarker);
    this.reading = new ReadingRules(text, this.marks, path);
    this.silence = new Silence(text, from, to, directives, lists, carry.silence, ahead);
    this.hasSilence = !this.silence.isEmpty;
    this.urls = findUrls(text, from, to, carry.isInUrl);
  }

  /** Whether nothing in the chunk could object to a lone word. */
  get passesLoneWords(): boolean {
    return !this.hasSilence && !this.reading.hasUncheckedText;
  }

  /** An objection to whatever starts here under these settings. */
  objectionToPlace(settings: MatchSettings, start: number): Objection | undefined {
    const { text, from } = this.setting.window;
    if (!startsWord(text, start, settings.startMode)) return "boundary";
    if (this.hasSilence && this.silence.covers(settings.listIndex, start - from))
      return "directive";
    return undefined;
  }

  /** An objection to text that equals the term of an entry, at a place that has none. */
  objectionToMatch(
    compiledEntry: CompiledEntry,
    start: number,
    end: number,
  ): Objection | undefined {
    const { passage, compiled } = this;
    const { entry, settings, hasContext } = compiledEntry;
    if (!endsWord(passage.text, end, settings.endMode)) return "boundary";
    if (hasContext && !fitsContext(entry, passage.text, start, end)) return "context";
    if (settings.hasAllowedPhrases && compiled.allowed) {
      this.allowances ??= new Allowances(compiled.allowed, passage, this.setting.window.to);
      this.enclosingPhrase = this.allowances.phraseAround(settings, start, end);
      if (this.enclosingPhrase !== undefined) return "allowed";
    }
    this.enclosingPhrase = replacementAround(
      compiledEntry.enclosing,
      settings,
      passage,
      start,
      end,
    );
    return this.enclosingPhrase === undefined ? undefined : "own replacement";
  }

  /** An objection to what a match stands in. Ask it last, since it may call for a parse. */
  objectionToReading(entry: CompiledEntry, start: number, end: number): Objection | undefined {
    return this.reading.objection(entry, { start, end }, this.urlAt(start));
  }

  carryForNext(overhangs: readonly number[]): Carry {
    const { window, carry } = this.setting;
    const lineStart = lineStartWithin(window.text, window.from, window.to);
    return {
      overhangs,
      isInUrl: this.urls.isOpen,
      silence: this.silence.behindNext,
      marker:
        lineStart < 0
          ? (carry.marker ?? markerOfLine(window.text, 0))
          : markerOfLine(window.text, lineStart),
      windowMarker: carry.marker,
    };
  }

  private urlAt(index: number): Span | undefined {
    const { spans } = this.urls;
    while (this.urlCursor < spans.length && spans[this.urlCursor].end <= index) this.urlCursor++;
    const isInside = this.urlCursor < spans.length && spans[this.urlCursor].start <= index;
    return isInside ? spans[this.urlCursor] : undefined;
  }
}

function fitsContext({ context }: Entry, text: string, start: number, end: number): boolean {
  return matchesAt(context?.atStart, text, start) && matchesAt(context?.atEnd, text, end);
}

function matchesAt(check: RegExp | undefined, text: string, index: number): boolean {
  if (!check) return true;
  check.lastIndex = index;
  return check.test(text);
}

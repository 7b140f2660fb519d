import { NONE } from "../../automaton/trie";
import { Stops } from "../../automaton/match-ends";
import type { Candidates, Sought } from "../compile/candidates";
import type { ChunkWindow } from "./chunks";
import type { Judge } from "../rules/judge";
import type { DocumentOptions } from "../model";
import { NO_MATCH } from "../rules/passage";
import { endsInsideWord, startsInsideWord } from "../rules/plain-words";
import type { Rulebook } from "../compile/compiled-lists";
import { listBit, SHARED_BIT_INDEX } from "../compile/term-index";
import { canStartAt } from "../text/term-key";

/** Receives hits by start, then by list, with offsets into the window. */
export type HitSink = (sought: Sought, start: number, end: number) => void;

// A chunk is done in one go, so all documents can share these.
const mainStops = new Stops();
const addedStops = new Stops();

/** Picks the leftmost-longest hits of each list from the candidates of one document's chunks. */
export class HitPicker {
  /** Whether a scoped entry matched while the judge had no scopes. */
  needsScopes = false;
  private readonly applies: readonly boolean[];
  private applyingBits = 0;
  /** The lists with an entry that can start or end in the middle of a word. */
  private midWordBits = 0;
  /** The lists whose entries all have one style. */
  private uniformBits = 0;

  /** By list index: where the latest hit ends, and the best hit at the current start. */
  private readonly takenUntil: Int32Array;
  private readonly bestEnd: Int32Array;
  private readonly bestEntry: Sought[] = [];
  private furthestEnd = 0;
  private readonly listsWithBest: number[] = [];

  constructor(
    private readonly rulebook: Rulebook,
    options: DocumentOptions,
  ) {
    const { lists, styles } = rulebook.table;
    this.applies = lists.map((list) => !list.excludes?.(options));
    for (const { listIndex, startMode, endMode } of styles) {
      if (!this.applies[listIndex]) continue;
      const bit = listBit(listIndex);
      this.uniformBits = this.applyingBits & bit ? this.uniformBits & ~bit : this.uniformBits | bit;
      this.applyingBits |= bit;
      if (startMode !== "word" || endMode !== "word") this.midWordBits |= bit;
    }
    this.takenUntil = new Int32Array(lists.length);
    this.bestEnd = new Int32Array(lists.length);
  }

  get hasLists(): boolean {
    return this.applyingBits !== 0;
  }

  /** Takes and returns the overhangs of a `Carry`. */
  pick(window: ChunkWindow, judge: Judge, overhangs: readonly number[], sink: HitSink): number[] {
    const { text, from, to } = window;
    const { takenUntil } = this;
    const [main, added] = this.rulebook.candidates;
    this.needsScopes = false;
    takenUntil.fill(0);
    overhangs.forEach((overhang, listIndex) => (takenUntil[listIndex] = from + overhang));
    this.furthestEnd = takenUntil.reduce((furthest, end) => Math.max(furthest, end), 0);
    main.index.finder.find(text, from, to, mainStops);
    added?.index.finder.find(text, from, to, addedStops);

    let mainStop = mainStops.count - 1;
    let addedStop = added ? addedStops.count - 1 : -1;
    for (;;) {
      const mainStart = mainStop >= 0 ? mainStops.positions[mainStop] : to;
      const addedStart = addedStop >= 0 ? addedStops.positions[addedStop] : to;
      const start = Math.min(mainStart, addedStart);
      if (start >= to) break;
      if (mainStart === start) this.consider(main, mainStops.outputs[mainStop--], judge, start);
      if (added && addedStart === start) {
        this.consider(added, addedStops.outputs[addedStop--], judge, start);
      }
      if (this.listsWithBest.length > 0) this.takeBest(start, sink);
    }
    return this.furthestEnd > to ? Array.from(takenUntil, (end) => Math.max(0, end - to)) : [];
  }

  /** Tries the patterns that start here, longest first, until every list has had its say. */
  private consider(candidates: Candidates, first: number, judge: Judge, start: number): void {
    const { text } = judge.passage;
    const isMidWord =
      this.midWordBits !== this.applyingBits &&
      (startsInsideWord(text, start) || endsInsideWord(text, start, candidates.at(first).length));
    let open = isMidWord ? this.midWordBits : this.applyingBits;
    if (open === 0 || !canStartAt(text, start)) return;
    if (start < this.furthestEnd) open &= ~this.busyBits(start);

    const { isAbridged } = candidates.index.finder;
    // Patterns of one length may still differ in the text they take, so a list closes after them.
    let closing = 0;
    let length = 0;
    for (let pattern = first; pattern !== NONE;) {
      const candidate = candidates.at(pattern);
      if (candidate.length !== length && !isAbridged) open &= ~closing;
      if ((candidate.listsInChain & open) === 0) return;
      ({ length, next: pattern } = candidate);
      const { sought } = candidate;
      if (!sought) continue;
      const { style } = sought;
      const { listIndex } = style;
      const bit = listBit(listIndex);
      if (!(open & bit) || !this.applies[listIndex] || start < this.takenUntil[listIndex]) continue;
      const ownBit = listIndex < SHARED_BIT_INDEX ? bit : 0;

      if (judge.objectionToPlace(style, start)) {
        open &= ~(ownBit & this.uniformBits);
        continue;
      }
      const end = judge.passage.matchEnd(sought.key, style.folding, start);
      if (end === NO_MATCH) continue;
      const objection = judge.objectionToMatch(sought, start, end);
      // Whatever is shorter than an allowed match lies inside the same phrase.
      if (objection === "allowed") closing |= ownBit & this.uniformBits;
      if (objection) continue;
      if (style.scope && !judge.scopes) this.needsScopes = true;
      this.offer(listIndex, sought, end);
      closing |= ownBit;
    }
  }

  private busyBits(start: number): number {
    let bits = 0;
    const count = Math.min(this.takenUntil.length, SHARED_BIT_INDEX);
    for (let listIndex = 0; listIndex < count; listIndex++) {
      if (start < this.takenUntil[listIndex]) bits |= listBit(listIndex);
    }
    return bits;
  }

  private offer(listIndex: number, sought: Sought, end: number): void {
    const bestEnd = this.bestEnd[listIndex];
    if (bestEnd === 0) this.listsWithBest.push(listIndex);
    if (end > bestEnd || (end === bestEnd && sought.number < this.bestEntry[listIndex].number)) {
      this.bestEnd[listIndex] = end;
      this.bestEntry[listIndex] = sought;
    }
  }

  private takeBest(start: number, sink: HitSink): void {
    const { listsWithBest } = this;
    if (listsWithBest.length > 1) listsWithBest.sort((a, b) => b - a);
    while (listsWithBest.length > 0) {
      const listIndex = listsWithBest.pop() as number;
      const end = this.bestEnd[listIndex];
      this.bestEnd[listIndex] = 0;
      this.takenUntil[listIndex] = end;
      this.furthestEnd = Math.max(this.furthestEnd, end);
      sink(this.bestEntry[listIndex], start, end);
    }
  }
}

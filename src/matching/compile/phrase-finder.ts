import { Machine } from "../../automaton/machine";
import type { Task } from "../../base/task";
import type { MatchEnds } from "../../automaton/match-ends";
import { walk } from "../../automaton/walk";
import { ESCAPE_LETTERS } from "../text/boundaries";
import { Folding } from "../text/folding";
import { afterSolid, SEPARATOR, SkeletonAlphabet, SKIPPED } from "../text/skeleton";
import type { MatchSettings } from "./match-settings";
import { JOINT, keyOf, trimTerm } from "../text/term-key";

/** Each joint doubles the patterns of a term, so only this many are spelled out. */
export const SPELLED_JOINTS = 3;
/** No character has more symbols in its skeleton. */
export const LONGEST_EXPANSION = 3;
/** Boundary rules look at this many solid characters beyond a hit, with some to spare. */
const BOUNDARY_REACH = 6;

type PhraseSettings = Pick<MatchSettings, "joinsParts" | "endMode">;

/** An automaton that finds where phrases may start. Each pattern belongs to one phrase. */
export class PhraseFinder {
  constructor(
    readonly machine: Machine,
    /** The number that each pattern's phrase was added with. */
    readonly owners: Int32Array,
    /** How many solid characters from its start can decide whether a phrase occurs. */
    readonly reach: number,
    /** Whether some pattern spells only the beginning of its phrase. */
    readonly isAbridged: boolean,
    /** Whether some pattern has a separator, where markup may stand in a text. */
    readonly hasPhrases: boolean,
  ) {}

  /** Fills `matchEnds` with the candidates that start between `from` and `to`, the last one first. */
  find(text: string, from: number, to: number, matchEnds: MatchEnds): void {
    const end = afterSolid(text, to, this.reach);
    walk(this.machine, text, from, end < 0 ? text.length : end, "backward", matchEnds);
  }
}

export class PhraseFinderBuilder {
  private readonly alphabet = new SkeletonAlphabet();
  private classes = new Int32Array(256);
  private length = 0;
  private readonly offsets = [0];
  private readonly owners: number[] = [];
  private longest = 0;
  private isAbridged = false;

  add(phrase: string, owner: number, { joinsParts, endMode }: PhraseSettings): void {
    const endsWord = endMode === "word";
    const parts = joinsParts ? keyOf(phrase, Folding.of({}), true).split(JOINT) : undefined;
    if (!parts || parts.length === 1) return this.addPattern(trimTerm(phrase), owner, endsWord);
    let variants = [parts[0]];
    for (const part of parts.slice(1, SPELLED_JOINTS + 1)) {
      variants = variants.flatMap((before) => [before + part, `${before} ${part}`]);
    }
    for (const variant of variants) this.addPattern(variant, owner, false);
    if (parts.length > SPELLED_JOINTS + 1) {
      this.isAbridged = true;
      this.longest = Math.max(this.longest, phrase.length * LONGEST_EXPANSION);
    }
  }

  *build(denseBytes?: number): Task<PhraseFinder> {
    const spellings = { classes: this.classes, offsets: new Int32Array(this.offsets) };
    const machine = yield* Machine.build(spellings, this.alphabet, denseBytes);
    const reach = this.longest + BOUNDARY_REACH;
    const hasPhrases = this.classes.includes(SEPARATOR);
    return new PhraseFinder(
      machine,
      new Int32Array(this.owners),
      reach,
      this.isAbridged,
      hasPhrases,
    );
  }

  private addPattern(text: string, owner: number, endsWord: boolean): void {
    this.reserve(text.length * LONGEST_EXPANSION);
    const start = this.length;
    for (let index = text.length - 1; index >= 0; index--) {
      const edge = this.alphabet.classes[text.charCodeAt(index)];
      if (edge >= 0) this.append(edge, start);
      else for (const learned of this.alphabet.learn(text, index)) this.append(learned, start);
    }
    if (this.length > start && (!endsWord || this.mayEndInEscape(start))) {
      this.alphabet.wordClasses.delete(this.classes[start]);
    }
    this.offsets.push(this.length);
    this.owners.push(owner);
    this.longest = Math.max(this.longest, this.length - start);
  }

  /** An escape such as `\n` has a boundary after its letter. */
  private mayEndInEscape(start: number): boolean {
    const { alphabet, classes } = this;
    if (this.length > start + 1) return classes[start + 1] === alphabet.classOf("\\");
    return ESCAPE_LETTERS.some((letter) => classes[start] === alphabet.classOf(letter));
  }

  private append(edge: number, patternStart: number): void {
    const { classes, length } = this;
    if (edge === SKIPPED) return;
    if (edge === SEPARATOR && length > patternStart && classes[length - 1] === SEPARATOR) return;
    classes[this.length++] = edge;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.classes.length) return;
    const larger = new Int32Array(2 * this.length + more);
    larger.set(this.classes);
    this.classes = larger;
  }
}

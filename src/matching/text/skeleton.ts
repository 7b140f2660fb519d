import { OTHER, type Alphabet } from "../../automaton/alphabet";
import { continuesWord } from "./boundaries";
import { MARK, pointAt, SPACE, splitsPair, traitsOf } from "./characters";
import { Folding } from "./folding";

/*
 * The automaton runs on the skeleton of the text: folded, without marks, and with every run of
 * separators read as one. Texts that are equal under any list's options have equal skeletons, so
 * one automaton finds the candidates of all lists and misses none.
 */

export const SKIPPED = 1;
export const SEPARATOR = 2;
const ASK = -1;

/** Whatever a phrase gap or a joint may hold, besides white space. */
const SEPARATOR_SIGNS = ">/!#-;*_";
/** The mark U+0345 folds to this letter but is also an accent, so both have to vanish. */
const IOTA = "ι";
const SEPARATOR_SYMBOL = " ";
const NOTHING: readonly number[] = [];

const LOOSEST = Folding.of({});
const skeletons = new Map<number, readonly string[]>();

export function skeletonOf(point: number): readonly string[] {
  let skeleton = skeletons.get(point);
  if (!skeleton) {
    skeleton = Array.from(isSecondHalf(point) ? "" : LOOSEST.fold(String.fromCodePoint(point)))
      .filter((symbol) => symbol !== IOTA && !(traitsOf(pointAt(symbol, 0)) & MARK))
      .map((symbol) => (isSeparator(symbol) ? SEPARATOR_SYMBOL : symbol));
    skeletons.set(point, skeleton);
  }
  return skeleton;
}

function isSecondHalf(point: number): boolean {
  return point >= 0xdc00 && point <= 0xdfff;
}

function isSeparator(symbol: string): boolean {
  return SEPARATOR_SIGNS.includes(symbol) || (traitsOf(pointAt(symbol, 0)) & SPACE) !== 0;
}

/** 0 until known, then 1 for filler and 2 for a solid character. */
const solidity = new Uint8Array(0x110000);

/** A hit can span any number of the other characters, but no more solid ones than its term has. */
export function isSolid(point: number): boolean {
  solidity[point] ||= skeletonOf(point).some((symbol) => symbol !== SEPARATOR_SYMBOL) ? 2 : 1;
  return solidity[point] === 2;
}

/** Whether the character is read as exactly one solid symbol. */
export function isOneSymbol(point: number): boolean {
  return skeletonOf(point).length === 1 && isSolid(point);
}

/** The index after `count` solid characters, or -1 if the text ends first. */
export function afterSolid(text: string, index: number, count: number): number {
  while (count > 0) {
    if (index >= text.length) return -1;
    if (isSolid(pointAt(text, index++))) count--;
  }
  return index;
}

/** The solid part of the skeleton. If one text matches inside another, so does this. */
export function solidSkeleton(text: string): string {
  let skeleton = "";
  for (let index = 0; index < text.length; index++) {
    for (const symbol of skeletonOf(pointAt(text, index))) {
      if (symbol !== SEPARATOR_SYMBOL) skeleton += symbol;
    }
  }
  return skeleton;
}

/** Reads skeletons from right to left. Characters are classified when they are first met. */
export class SkeletonAlphabet implements Alphabet {
  size = SEPARATOR + 1;
  readonly classes = new Int32Array(0x10000).fill(ASK);
  readonly skipped = SKIPPED;
  readonly collapsed = SEPARATOR;
  readonly wordClasses = new Set<number>();
  private readonly classBySymbol = new Map([[SEPARATOR_SYMBOL, SEPARATOR]]);
  private readonly spellings = new Map<number, readonly number[]>();

  /** As `spell`, for a character of a pattern: new symbols get a class. */
  learn(text: string, index: number): readonly number[] {
    for (const symbol of skeletonOf(pointAt(text, index))) {
      if (this.classBySymbol.has(symbol)) continue;
      if (continuesWord(traitsOf(pointAt(symbol, 0)))) this.wordClasses.add(this.size);
      this.classBySymbol.set(symbol, this.size++);
    }
    return this.spell(text, index);
  }

  classOf(symbol: string): number {
    return this.classBySymbol.get(symbol) ?? OTHER;
  }

  spell(text: string, index: number): readonly number[] {
    const point = pointAt(text, index);
    // Alone, it is a sign like any other, and ends a word.
    if (isSecondHalf(point)) return splitsPair(text, index) ? NOTHING : [OTHER];
    let spelling = this.spellings.get(point);
    if (!spelling) {
      spelling = skeletonOf(point)
        .map((symbol) => this.classOf(symbol))
        .reverse();
      const isFirstHalf = point >= 0xd800 && point <= 0xdbff;
      if (point <= 0xffff && !isFirstHalf && spelling.length <= 1) {
        this.classes[point] = spelling[0] ?? SKIPPED;
      } else {
        this.spellings.set(point, spelling);
      }
    }
    return spelling;
  }
}

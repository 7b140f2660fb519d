import { ALPHANUMERIC, MARK, traitsOf, UNSPACED } from "../text/characters";
import type { CharacterSet, Edge } from "./expression";

/** Ends a paragraph. No set holds it, so no match or lookaround crosses it. */
export const PARAGRAPH_END = "\0";

// What an edge needs to know of a character.
export const OUTSIDE = 0;
const LINE_BREAK = 1;
const SIGN = 2;
const UNSPACED_LETTER = 3;
const OTHER_LETTER = 4;
const ASCII_LETTER = 5;
const UNDERSCORE = 6;
export const SORT_COUNT = 7;

const ASCII_SORTS = Uint8Array.from({ length: 0x80 }, (_, point) => {
  if (point === 0) return OUTSIDE;
  if (point === 0x0a || point === 0x0d) return LINE_BREAK;
  if (point === 0x5f) return UNDERSCORE;
  return traitsOf(point) & ALPHANUMERIC ? ASCII_LETTER : SIGN;
});

export function sortOf(point: number): number {
  if (point < 0x80) return ASCII_SORTS[point];
  const traits = traitsOf(point);
  if (!(traits & (ALPHANUMERIC | MARK))) return SIGN;
  return traits & UNSPACED ? UNSPACED_LETTER : OTHER_LETTER;
}

export function edgeHolds(edge: Edge, left: number, right: number): boolean {
  switch (edge) {
    case "lineStart":
      return left <= LINE_BREAK;
    case "lineEnd":
      return right <= LINE_BREAK;
    case "textStart":
      return left === OUTSIDE;
    case "textEnd":
      return right === OUTSIDE;
    case "word":
    case "notWord": {
      const isUnspaced = left === UNSPACED_LETTER || right === UNSPACED_LETTER;
      return (isUnspaced || left > SIGN !== right > SIGN) === (edge === "word");
    }
    case "asciiWord":
    case "notAsciiWord":
      return (left >= ASCII_LETTER !== right >= ASCII_LETTER) === (edge === "asciiWord");
    case "notInsideWord":
      return ![left, right].every((sort) => sort === OTHER_LETTER || sort === ASCII_LETTER);
  }
}

/** Characters that an expression cannot tell apart. */
export interface CharacterClass {
  readonly number: number;
  readonly sort: number;
  /** By the number of a set. */
  readonly isIn: readonly boolean[];
  readonly isInAny: boolean;
}

/** Numbers the sets of one expression, and then sorts characters by them as they are met. */
export class CharacterClasses {
  private readonly tests: RegExp[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly ascii = new Array<CharacterClass | undefined>(0x80).fill(undefined);
  private readonly others = new Map<number, CharacterClass>();
  private readonly bySignature = new Map<string, CharacterClass>();

  numberOf({ source, ignoresCase }: CharacterSet): number {
    const flags = ignoresCase ? "iu" : "u";
    const key = `${flags} ${source}`;
    if (!this.numbers.has(key)) {
      this.numbers.set(key, this.tests.push(new RegExp(source, flags)) - 1);
    }
    return this.numbers.get(key)!;
  }

  of(point: number): CharacterClass {
    return (point < 0x80 ? this.ascii[point] : this.others.get(point)) ?? this.learn(point);
  }

  private learn(point: number): CharacterClass {
    const character = String.fromCodePoint(point);
    const isIn = this.tests.map((test) => character !== PARAGRAPH_END && test.test(character));
    const sort = sortOf(point);
    const signature = `${sort}${isIn.map(Number).join("")}`;
    const found = this.bySignature.get(signature) ?? {
      number: this.bySignature.size,
      sort,
      isIn,
      isInAny: isIn.includes(true),
    };
    this.bySignature.set(signature, found);
    if (point < 0x80) this.ascii[point] = found;
    else this.others.set(point, found);
    return found;
  }
}

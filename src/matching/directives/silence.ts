import type { Directive, DirectiveKind } from "./directives";
import { lineStartsWithin } from "../text/lines";
import type { List } from "../model";

/** A set of lists, with one bit for each index. */
export type ListSet = bigint;
export const NO_LISTS: ListSet = 0n;
const ALL_LISTS: ListSet = -1n;

/** What the directives before a place leave in force there. */
export interface SilenceBehind {
  readonly block: ListSet;
  readonly line: ListSet;
  readonly nextLine: ListSet;
  /** How much of a directive's own text is still to come. */
  readonly directiveRest: number;
}

export const NO_SILENCE: SilenceBehind = {
  block: NO_LISTS,
  line: NO_LISTS,
  nextLine: NO_LISTS,
  directiveRest: 0,
};

/** What the directives of a chunk do to the text before them. */
export interface SilenceAhead {
  readonly file: ListSet;
  /** For the line in which the chunk starts. */
  readonly line: ListSet;
}

export function isSameSilence(a: SilenceBehind, b: SilenceBehind): boolean {
  return (
    a.block === b.block &&
    a.line === b.line &&
    a.nextLine === b.nextLine &&
    a.directiveRest === b.directiveRest
  );
}

export function hasList(lists: ListSet, listIndex: number): boolean {
  return lists !== NO_LISTS && ((lists >> BigInt(listIndex)) & 1n) === 1n;
}

export function listsNamedBy({ listNames }: Directive, lists: readonly List[]): ListSet {
  if (listNames.length === 0) return ALL_LISTS;
  return lists.reduce(
    (set, { name }, index) => (listNames.includes(name) ? set | (1n << BigInt(index)) : set),
    NO_LISTS,
  );
}

export function listsUnder(
  kind: DirectiveKind,
  directives: readonly Directive[],
  lists: readonly List[],
): ListSet {
  return directives.reduce(
    (set, directive) => (directive.kind === kind ? set | listsNamedBy(directive, lists) : set),
    NO_LISTS,
  );
}

/** Which lists are switched off at each place of one chunk. Offsets count from its start. */
export class Silence {
  /** What the next chunk inherits. */
  readonly behindNext: SilenceBehind;
  private readonly starts: number[] = [];
  private readonly sets: ListSet[] = [];
  private cursor = 0;

  constructor(
    text: string,
    from: number,
    to: number,
    directives: readonly Directive[],
    lists: readonly List[],
    behind: SilenceBehind,
    ahead: SilenceAhead,
  ) {
    let { block, line, nextLine, directiveRest: directiveEnd } = behind;
    const isQuiet = directives.length === 0 && (line | nextLine | ahead.line) === NO_LISTS;
    const lineStarts = isQuiet ? [] : lineStartsWithin(text, from, to).map((start) => start - from);
    const add = (start: number, end: number, set: ListSet): void => {
      if (directiveEnd > start) this.add(start, ALL_LISTS);
      if (directiveEnd < end) this.add(Math.max(start, directiveEnd), set | block | ahead.file);
    };

    let first = 0;
    for (let row = 0; row <= lineStarts.length; row++) {
      const isLast = row === lineStarts.length;
      const end = isLast ? to - from : lineStarts[row];
      let after = first;
      while (after < directives.length && directives[after].start < end) after++;
      const onLine = directives.slice(first, after);
      first = after;
      if (row > 0) [line, nextLine] = [nextLine, NO_LISTS];
      line |= listsUnder("disable-line", onLine, lists);
      nextLine |= listsUnder("disable-next-line", onLine, lists);

      const wholeLine = isLast ? line | ahead.line : line;
      let start = row === 0 ? 0 : lineStarts[row - 1];
      for (const directive of onLine) {
        add(start, directive.start, wholeLine);
        if (directive.kind === "disable") block |= listsNamedBy(directive, lists);
        if (directive.kind === "enable") block &= ~listsNamedBy(directive, lists);
        directiveEnd = Math.max(directiveEnd, directive.end);
        start = directive.start;
      }
      add(start, end, wholeLine);
    }
    const directiveRest = Math.max(0, directiveEnd - (to - from));
    this.behindNext = { block, line, nextLine, directiveRest };
  }

  get isEmpty(): boolean {
    return this.sets.length === 1 && this.sets[0] === NO_LISTS;
  }

  /** Offsets must be asked for in ascending order. */
  covers(listIndex: number, offset: number): boolean {
    const { starts } = this;
    while (this.cursor + 1 < starts.length && starts[this.cursor + 1] <= offset) this.cursor++;
    return hasList(this.sets[this.cursor], listIndex);
  }

  private add(start: number, set: ListSet): void {
    if (this.sets.at(-1) === set) return;
    this.starts.push(start);
    this.sets.push(set);
  }
}

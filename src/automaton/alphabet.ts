/** The class of every character that no pattern holds. */
export const OTHER = 0;
/** Stands for `skipped` or `collapsed` in an alphabet without such a class. */
export const NO_CLASS = -1;

/** Sorts characters into a few numbered classes, which are the columns of the transition table. */
export interface Alphabet {
  readonly size: number;
  /** The class of each UTF-16 unit, or a negative number where `spell` has to be asked. */
  readonly classes: Int32Array;
  /** Reading this class changes nothing. */
  readonly skipped: number;
  /** A run of this class reads as one. */
  readonly collapsed: number;
  /** A pattern that starts with one of these classes is not looked for right after one of them. */
  readonly wordClasses?: ReadonlySet<number>;
  /** The classes that the character at `index` stands for, in the order they are read. */
  spell(text: string, index: number): readonly number[];
}

/** Patterns as classes, end to end: pattern `p` runs from `offsets[p]` to `offsets[p + 1]`. */
export interface Spellings {
  readonly classes: Int32Array;
  readonly offsets: Int32Array;
}

export type Direction = "forward" | "backward";

/** One class for each UTF-16 unit that the patterns hold. */
export function spellExactly(
  patterns: readonly string[],
  direction: Direction,
): { alphabet: Alphabet; spellings: Spellings } {
  const offsets = new Int32Array(patterns.length + 1);
  patterns.forEach((pattern, index) => (offsets[index + 1] = offsets[index] + pattern.length));

  const classes = new Int32Array(0x10000);
  const spelled = new Int32Array(offsets[patterns.length]);
  let size = OTHER + 1;
  let written = 0;
  for (const pattern of patterns) {
    for (let index = 0; index < pattern.length; index++) {
      const unit = pattern.charCodeAt(direction === "forward" ? index : pattern.length - 1 - index);
      if (classes[unit] === OTHER) classes[unit] = size++;
      spelled[written++] = classes[unit];
    }
  }
  return {
    alphabet: {
      size,
      classes,
      skipped: NO_CLASS,
      collapsed: NO_CLASS,
      spell: (text, index) => [classes[text.charCodeAt(index)]],
    },
    spellings: { classes: spelled, offsets },
  };
}

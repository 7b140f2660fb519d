import { INVISIBLE, traitsOf } from "./characters";

const FULL_WIDTH_OFFSET = 0xfee0;

/** One notion of equal text: two strings are equal when they fold to the same string. */
export class Folding {
  /** Ignores only what cannot be seen: Unicode normalisation and invisible characters. */
  static readonly exact = new Folding(false, false, false);
  private static readonly byOptions = [0, 1, 2, 3].map(
    (bits) => new Folding(!(bits & 1), Boolean(bits & 2), true),
  );

  static of(options: { caseSensitive?: boolean; ignoreAccents?: boolean }): Folding {
    return Folding.byOptions[(options.caseSensitive ? 1 : 0) + (options.ignoreAccents ? 2 : 0)];
  }

  private foldedUnits: (string | undefined)[] | undefined;

  private constructor(
    readonly ignoresCase: boolean,
    private readonly ignoresAccents: boolean,
    private readonly unifiesPunctuation: boolean,
  ) {}

  fold(text: string): string {
    if (/^[\0-\x7f]*$/.test(text)) return this.ignoresCase ? text.toLowerCase() : text;
    let folded = "";
    for (const character of text.normalize("NFD")) {
      folded += this.foldPoint(character.codePointAt(0) as number);
    }
    folded = folded.normalize("NFD");
    // `İ` decomposes into `I` and a dot above.
    return this.ignoresCase ? folded.replace(/i\p{M}+/gu, withoutDotAbove) : folded;
  }

  /** `fold` for a text of one UTF-16 unit. */
  foldUnit(unit: number): string {
    this.foldedUnits ??= new Array<string | undefined>(0x10000);
    return (this.foldedUnits[unit] ??= this.fold(String.fromCharCode(unit)));
  }

  drops(point: number): boolean {
    if (this.ignoresAccents && point >= 0x300 && point <= 0x36f) return true;
    return (traitsOf(point) & INVISIBLE) !== 0;
  }

  private foldPoint(point: number): string {
    if (this.drops(point)) return "";
    if (this.unifiesPunctuation) {
      if (point === 0x2019) return "'";
      if (point === 0x2010 || point === 0x2011) return "-";
    }
    if (!this.ignoresCase) return String.fromCodePoint(point);
    const isFullWidth = point >= 0xff01 && point <= 0xff5e;
    return foldCase(String.fromCodePoint(isFullWidth ? point - FULL_WIDTH_OFFSET : point));
  }
}

/**
 * Going through upper case joins the same characters as Unicode's full case folding, but for the
 * dotless `ı`. The first step is for `ẞ`, whose lower case has a longer upper case.
 */
function foldCase(character: string): string {
  return character === "ı" ? character : character.toLowerCase().toUpperCase().toLowerCase();
}

function withoutDotAbove(letterAndMarks: string): string {
  return letterAndMarks.replaceAll("\u0307", "");
}

import { endsWord, partsMeetAt, startsWord } from "../text/boundaries";
import {
  ATTACHED,
  INVISIBLE,
  MARK,
  pointAt,
  skipForward,
  SYLLABLE_TAIL,
  traitsAt,
  traitsOf,
  widthOf,
} from "../text/characters";
import type { Folding } from "../text/folding";
import { DocumentMarks } from "../text/document-marks";
import { Gaps } from "../text/gaps";
import type { MatchMode } from "../model";
import { canStartAt, GAP, JOINT } from "../text/term-key";

export const NO_MATCH = -1;

const GAP_UNIT = GAP.charCodeAt(0);
const JOINT_UNIT = JOINT.charCodeAt(0);
const FIRST_ATTACHED_UNIT = 0xad;
const LONG_KEY = 64;
const ASCII_HEAD = /^[!-~]*/;

/** The boundary rule at each edge of a hit. */
export interface Edges {
  readonly startMode: MatchMode;
  readonly endMode: MatchMode;
}

/** A piece of a document, in which keys can be compared with the original text. */
export class Passage {
  private readonly gaps: Gaps;

  constructor(
    readonly text: string,
    readonly marks = new DocumentMarks("plaintext"),
    firstMarker?: string,
  ) {
    this.gaps = new Gaps(text, marks, firstMarker);
  }

  /** Where an occurrence of the key that starts at `start` ends, boundaries included. */
  occurrenceEnd(key: string, folding: Folding, edges: Edges, start: number): number {
    const { text } = this;
    if (!canStartAt(text, start) || !startsWord(text, start, edges.startMode)) return NO_MATCH;
    const end = this.matchEnd(key, folding, start);
    return end !== NO_MATCH && endsWord(text, end, edges.endMode) ? end : NO_MATCH;
  }

  /** Where the text from `start` stops being equal to the key. Only whole characters compare. */
  matchEnd(key: string, folding: Folding, start: number): number {
    const { text } = this;
    // Most hits are spelled just like the key, which leaves only the last character to look at.
    let read = key.length < LONG_KEY ? 0 : equalHeadLength(key, text, start);
    const comparable = Math.min(key.length, text.length - start);
    for (; read < comparable; read++) {
      const unit = key.charCodeAt(read);
      if (unit !== text.charCodeAt(start + read) || unit <= GAP_UNIT || !isStable(unit)) break;
    }
    if (read > 0 && isAttachedAt(text, start + read)) read--;

    let index = start + read;
    this.gaps.startPhrase();
    while (read < key.length) {
      if (index >= text.length) return NO_MATCH;
      const wanted = key.charCodeAt(read);
      const unit = text.charCodeAt(index);
      if (wanted === GAP_UNIT || wanted === JOINT_UNIT) {
        const next = key.charCodeAt(++read);
        index = wanted === GAP_UNIT ? this.gaps.end(index, next) : this.jointEnd(index, folding);
        if (index === NO_MATCH) return NO_MATCH;
      } else if (unit < 0x80 && !isAttachedAt(text, index + 1)) {
        const isCapital = folding.ignoresCase && unit >= 0x41 && unit <= 0x5a;
        if ((isCapital ? unit | 0x20 : unit) === wanted) {
          index++;
          read++;
          continue;
        }
        // Markup may stand next to a hyphen or a slash, as in `**man**-hours`.
        const isAtSign = read > 0 && (isJoiner(wanted) || isJoiner(key.charCodeAt(read - 1)));
        const beyond = isAtSign ? this.gaps.hiddenEnd(index) : index;
        if (beyond === index) return NO_MATCH;
        index = beyond;
      } else if (traitsAt(text, index) & INVISIBLE) {
        index = skipForward(text, index, INVISIBLE);
      } else {
        const end = characterEnd(text, index);
        const folded =
          end === index + 1
            ? folding.foldUnit(unit)
            : foldCharacter(text, index, end, folding, key.length - read);
        if (folded === undefined) return NO_MATCH;
        const isEqual =
          folded.length === 1 ? folded.charCodeAt(0) === wanted : key.startsWith(folded, read);
        if (!isEqual) return NO_MATCH;
        index = end;
        read += folded.length;
      }
    }
    return index;
  }

  private jointEnd(start: number, folding: Folding): number {
    const gapEnd = this.gaps.end(start, 0);
    if (gapEnd !== NO_MATCH) return gapEnd;
    const index = skipForward(this.text, start, INVISIBLE);
    const sign = folding.foldUnit(this.text.charCodeAt(index) | 0);
    if (sign === "-" || sign === "_") return index + 1;
    return partsMeetAt(this.text, start) ? start : NO_MATCH;
  }
}

function isJoiner(unit: number): boolean {
  return unit === 0x2d || unit === 0x2f;
}

/** Compares natively, which is many times quicker for a long key. 0 if the text differs. */
function equalHeadLength(key: string, text: string, start: number): number {
  if (key.charCodeAt(0) !== text.charCodeAt(start)) return 0;
  const [head] = ASCII_HEAD.exec(key) as RegExpExecArray;
  return text.slice(start, start + head.length) === head ? head.length : 0;
}

/** Whether a unit of a key is a whole character, so that equal units are equal text. */
function isStable(unit: number): boolean {
  return unit < FIRST_ATTACHED_UNIT || (unit < 0xd800 && !(traitsOf(unit) & ATTACHED));
}

function isAttachedAt(text: string, index: number): boolean {
  const point = pointAt(text, index);
  return point >= FIRST_ATTACHED_UNIT && (traitsOf(point) & ATTACHED) !== 0;
}

/** The end of a character with its marks. Invisible characters count only if a mark follows. */
function characterEnd(text: string, start: number): number {
  let end = start + widthOf(pointAt(text, start));
  for (let index = end; isAttachedAt(text, index);) {
    const point = pointAt(text, index);
    index += widthOf(point);
    if (traitsOf(point) & (MARK | SYLLABLE_TAIL)) end = index;
  }
  return end;
}

/** Gives up beyond `limit` units, since normalising a long run of marks takes quadratic time. */
function foldCharacter(
  text: string,
  start: number,
  end: number,
  folding: Folding,
  limit: number,
): string | undefined {
  let kept = "";
  for (const point of text.slice(start, end)) {
    if (folding.drops(pointAt(point, 0))) continue;
    kept += point;
    // Folding can halve a compatibility ideograph and drop the dot of an `i`.
    if (kept.length > limit + 2) return undefined;
  }
  return folding.fold(kept);
}

import { isSeverityName } from "../entries/severities";
import type { Role } from "./column-names";
import { shareOf } from "./readings";
import { isUnwantedStatus } from "./table-status";
import { glossaryScore, isLink, isRespelling, isWeight } from "./value-kinds";

type Cell = readonly [term: string, value: string];

const PART_OF_SPEECH = /^(?:noun|verb|adj(?:ective)?|adv(?:erb)?|n|v)\.?$/i;
const DATE = /^\d{1,4}[-./]\d\d?[-./]\d{1,4}(?:$|[T ]\d)/;

/** What a column holds if that is not replacements, and how sure that is, from 0 to 1. */
export function contentOf(all: readonly Cell[]): { role: Role; score: number } | undefined {
  const cells = all.filter(([, value]) => value !== "");
  // One cell among many rows says nothing about its column.
  if (cells.length < Math.min(2, all.length)) return undefined;
  const named = (test: (value: string) => boolean): number =>
    cells.length < 2
      ? 0
      : shareOf(cells, ([term, value]) => test(value) && !isRespelling(term, value));
  const scores: [Role, number][] = [
    ["link", shareOf(cells, ([term, value]) => isLink(value) && !/[./]/.test(term))],
    ["status", statusScore(cells)],
    ["severity", named(isSeverityName)],
    ["note", glossaryScore(cells)],
    ["other", shareOf(cells, ([term, value]) => isWeight(term, value) || DATE.test(value))],
    ["other", named((value) => PART_OF_SPEECH.test(value))],
    ["note", repetition(cells)],
  ];
  const [role, score] = scores.reduce((best, next) => (next[1] > best[1] ? next : best));
  return score > 0.39 ? { role, score } : undefined;
}

/** `erroneous,wrong` is an entry. Statuses repeat, or tell good terms from bad. */
function statusScore(cells: readonly Cell[]): number {
  const verdicts = cells.map(([, value]) => isUnwantedStatus(value));
  const known = cells.filter((_, index) => verdicts[index] !== undefined).map(([, value]) => value);
  const isTelling = verdicts.includes(false) || new Set(known).size < known.length;
  return verdicts.includes(true) && isTelling ? known.length / cells.length : 0;
}

/** A few values that many unlike terms share are categories, or else a few favourite words. */
function repetition(cells: readonly Cell[]): number {
  const each = cells.length / new Set(cells.map(([, value]) => value)).size;
  if (each < 4 || cells.length < 12) return 0;
  if (shareOf(cells, ([term, value]) => term[0]?.toLowerCase() === value[0].toLowerCase()) > 0.4)
    return 0;
  return each >= 10 ? 0.8 : 0.5;
}

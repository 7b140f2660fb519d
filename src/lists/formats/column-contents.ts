import { isSeverityName } from "../entries/severities";
import type { Role } from "./column-names";
import { shareOf } from "./readings";
import { isUnwantedStatus } from "./table-status";
import { definitionScore, isLink, isRespelling, isWeight } from "./value-kinds";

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
    [
      "status",
      cells.some(([, value]) => isUnwantedStatus(value))
        ? named((value) => isUnwantedStatus(value) !== undefined)
        : 0,
    ],
    ["severity", named(isSeverityName)],
    ["note", shareOf(cells, ([term, value]) => definitionScore(term, value))],
    ["other", shareOf(cells, ([term, value]) => isWeight(term, value) || DATE.test(value))],
    ["other", named((value) => PART_OF_SPEECH.test(value))],
    ["note", repetition(cells)],
  ];
  const [role, score] = scores.reduce((best, next) => (next[1] > best[1] ? next : best));
  return score >= 0.4 ? { role, score } : undefined;
}

/** A few values that many unlike terms share are categories, or else a few favourite words. */
function repetition(cells: readonly Cell[]): number {
  const each = cells.length / new Set(cells.map(([, value]) => value)).size;
  if (each < 2.5 || cells.length < 6) return 0;
  if (shareOf(cells, ([term, value]) => term[0]?.toLowerCase() === value[0].toLowerCase()) > 0.4)
    return 0;
  return each >= 10 ? 0.8 : 0.5;
}

// Lines such as `grumpy -2`, and `120 grumpy` as `uniq -c` writes them.
import type { Task } from "../../base/task";
import type { ParsedList } from "../entries/parsed-list";
import { addTermLine } from "../entries/term-line";
import { isLooseComment, readLines } from "./lines";
import { shareOf } from "./readings";
import { isNumber } from "./value-kinds";

interface WeightedLine {
  readonly term: string;
  readonly weight: string;
}

/** A list of versions, such as `Python 2` or `node:14`, is seldom longer. */
const MANY_LINES = 20;

function splitWeight(line: string): WeightedLine | undefined {
  const last = Math.max(...[" ", ":", "="].map((sign) => line.lastIndexOf(sign)));
  const first = line.indexOf(" ");
  return [
    { term: line.slice(0, last).trim().replace(/[:=]$/, "").trim(), weight: line.slice(last + 1) },
    { term: line.slice(first).trim(), weight: line.slice(0, Math.max(first, 0)) },
  ].find(({ term, weight }) => isNumber(weight) && /\p{L}/u.test(term));
}

export function hasWeights(lines: readonly string[]): boolean {
  return shareOf(lines, (line) => splitWeight(line) !== undefined) > 0.5;
}

/** A number may be part of a term, so only signed ones all through a file are more than a doubt. */
export function weightJudge(lines: readonly string[]): (line: string) => number {
  // Other readings explain cells, bullets and aligned columns.
  const split = (line: string): WeightedLine | undefined =>
    /[,;|\t]| {2}| [-–—>] |=>|^[-*+•] /.test(line) ? undefined : splitWeight(line);
  const found = lines.flatMap((line) => split(line) ?? []);
  // `error 404` and `error 500` share their words, where a list weighs each term once.
  const termCount = new Set(found.map(({ term }) => term)).size;
  if (found.length < 3 || termCount <= 0.8 * found.length) return () => 0;
  const isSigned = found.some(({ weight }) => /^[-−]/.test(weight));
  const isSure = isSigned && found.length >= Math.max(5, 0.9 * lines.length);
  return (line) => {
    const term = split(line)?.term;
    if (term === undefined) return 0;
    if (isSure) return 1;
    const mayBeVersion = /\p{Lu}/u.test(term) || /[:=]\S/.test(line);
    return mayBeVersion && !isSigned && found.length < MANY_LINES ? 0 : 0.5;
  };
}

export function readWeightedLines(text: string, out: ParsedList): Task {
  return readLines(text, out, (_, position, line) => {
    if (!isLooseComment(line)) addTermLine(out, position, splitWeight(line)?.term ?? line);
  });
}

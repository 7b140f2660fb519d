// A file of lines holds one term a line, unless most of its lines agree on another shape.
import { extension } from "../../base/paths";
import { quote } from "../../base/wording";
import type { ParsedList } from "../entries/parsed-list";
import { looksLikePattern } from "../entries/plain-entries";
import type { Layout } from "./detection";
import { sampleLines } from "./lines";
import { splitPair } from "./pairs";
import { chooseReading, type ScoredShape, shareOf } from "./readings";
import { definitionScore, isNumber, wordCount } from "./value-kinds";
import { hasWeights, weightJudge } from "./weighted-lines";

interface LineLayout {
  readonly layout: Layout;
  readonly delimiter?: string;
}

const PAIR_DELIMITERS = ["||", "=>", "::", "=", ":", " > ", " - ", " – ", " — ", "  ", " / "];
const PLAIN_DELIMITERS = ["||", "=>", " > "];
const CELL_DELIMITERS = [",", ";", "|"];
const WORDS = /^["'‘“]?[\p{L}\d][\p{L}\p{M}\d '’.,|&+()/"”-]*$/u;
/** What follows the colon in the name of an image or a module. */
const TAG =
  /^(?:latest|alpine|slim|stable|lts|edge|nightly|trusty|xenial|bionic|focal|jammy|noble|wheezy|jessie|stretch|buster|bullseye|bookworm|sid)\b|\d/;
const MARKDOWN_LINE = /^(?:[-*+•] +\S|\d{1,4}[.)] +\S|\|.*\|$)/;

/** Settles what `detectLayout` took for text, or the `format` option for pairs. */
export function chooseLineLayout(layout: Layout, text: string, out: ParsedList): LineLayout {
  const { format, delimiter } = out.options;
  if (layout === "pairs" && delimiter !== undefined) return { layout, delimiter };
  if (layout !== "pairs" && (layout !== "text" || format)) return { layout, delimiter };
  const lines = sampleLines(text).filter((line) => !/^(?:[#;!]|\[.*\]$)/.test(line));
  if (out.options.shape === "weights" && delimiter === undefined && hasWeights(lines))
    return { layout: "weights" };
  if (
    delimiter !== undefined &&
    lines.some((line) => line.includes(delimiter)) &&
    !lines.some((line) => /->|→/.test(line))
  )
    return { layout: CELL_DELIMITERS.includes(delimiter) ? "csv" : "pairs", delimiter };
  const isProperties = extension(out.file ?? "") === ".properties";
  // One line shows no habit.
  if (layout === "text" && lines.length < 2 && !isProperties) return { layout };

  const explained = new Array<number>(lines.length).fill(0);
  const scoreBy = (judge: (line: string) => number): number =>
    lines.reduce((sum, line, index) => {
      const score = /->|→/.test(line) ? 0 : judge(line);
      explained[index] = Math.max(explained[index], score);
      return sum + score / lines.length;
    }, 0);
  // Nobody writes these between words by chance, so lines without one are terms beside the pairs.
  const scorePairs = (delimiter: string): number => {
    const judge = pairJudge(lines, delimiter);
    const isHabit =
      PLAIN_DELIMITERS.includes(delimiter) &&
      lines.filter((line) => judge(line) > 0 && areWords(line, delimiter)).length >= 3;
    return scoreBy((line) => (isHabit && !line.includes(delimiter) ? 1 : judge(line)));
  };
  const candidates: (ScoredShape & LineLayout)[] = [
    ...PAIR_DELIMITERS.map((delimiter) => ({
      layout: "pairs" as const,
      delimiter,
      score: scorePairs(delimiter),
      description: `each line as a pair around ${quote(delimiter)}`,
      options: { format: "pairs" as const, delimiter },
    })),
    ...CELL_DELIMITERS.map((delimiter) => ({
      layout: "csv" as const,
      delimiter,
      score: scoreBy((line) => rowScore(line, delimiter)),
      description: `each line as cells between ${quote(delimiter)}`,
      options: { format: "csv" as const, delimiter },
    })),
    {
      layout: "weights",
      score: scoreBy(weightJudge(lines)),
      description: "the numbers as weights",
      options: { shape: "weights" },
    },
    {
      layout: "markdown",
      score: scoreBy((line) => Number(MARKDOWN_LINE.test(line))),
      description: "the file as Markdown",
      options: { format: "markdown" },
    },
  ];
  if (layout === "pairs") {
    return candidates
      .slice(0, PAIR_DELIMITERS.length)
      .reduce((a, b) => (b.score > a.score ? b : a));
  }
  const habits = explained.filter((score) => score > 0).length;
  if (habits < Math.min(2, lines.length)) return { layout };
  const score = 1 - shareOf(explained, (one) => one);
  const usual = { layout, score, description: "each line as one term", isUsual: true };
  return chooseReading(out, 1, [{ ...usual, options: { format: "text" } }, ...candidates]);
}

function areWords(line: string, delimiter: string): boolean {
  return line
    .split(delimiter, 2)
    .every((side) => WORDS.test(side.trim()) && /\p{L}{2}/u.test(side));
}

function pairJudge(lines: readonly string[], delimiter: string): (line: string) => number {
  const isWeak = [":", "::", "="].includes(delimiter);
  // `std::move` and `node:fs` share their left side, where a list names each term once.
  const lefts = lines.flatMap((line) => splitPair(line, delimiter)?.[0] ?? []);
  if (lefts.length === 0 || (isWeak && new Set(lefts).size <= 0.6 * lefts.length)) return () => 0;
  return (line) => {
    const sides = splitPair(line.split("\t", 1)[0], delimiter);
    if (!sides) return 0;
    const [left, right] = sides;
    const isSpaced = line.includes(`${delimiter} `);
    if (delimiter === "::" && !isSpaced) return 0;
    // `he / she` may be a term.
    if (delimiter === " / ") return WORDS.test(left) && WORDS.test(right) ? 0.5 : 0;
    if (definitionScore(left, right) >= 0.5 && WORDS.test(left) && wordCount(left) <= 5) return 1;
    if (!isWeak)
      return Number(/[\p{L}\d]/u.test(left) && !/[=:\t]/.test(left) && wordCount(left) <= 8);
    const isTag = delimiter === ":" && !isSpaced && TAG.test(right);
    return Number(WORDS.test(left) && WORDS.test(right) && !isTag && wordCount(left) <= 8);
  };
}

/** "yes, sir" may be a phrase, but nobody leaves out the space in one. */
function rowScore(line: string, delimiter: string): number {
  if (
    !line.includes(delimiter) ||
    /\|\||^\|/.test(line) ||
    (delimiter === "|" && /[([\\]/.test(line) && looksLikePattern(line))
  )
    return 0;
  const [first, second] = line.split(delimiter, 2);
  if (
    /[=:,;|>]| [-–—] | {2}\S/.test(first) ||
    !/\p{L}/u.test(first + second) ||
    wordCount(first) > 5
  )
    return 0;
  if (isNumber(first.slice(-1)) && isNumber(second.slice(0, 1))) return 0;
  return delimiter === "," && second.startsWith(" ") ? 0.5 : 1;
}

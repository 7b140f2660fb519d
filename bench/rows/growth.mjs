import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { textOf, wordsOf } from "../support/data.mjs";
import { bestTime, retainedMegabytes } from "../support/measure.mjs";
import { built, loadBuilt } from "../support/paths.mjs";
import { plot } from "../support/plot.mjs";

const { Automaton } = loadBuilt("library");
const LENGTHS = [1e3, 1e4, 1e5, 1e6, 1e7];
const COUNTS = [1, 10, 100, 1e3, 1e4, 1e5];
/** KMP is left out where text length times terms passes this. */
const KMP_BUDGET = 1e9;

/** One Knuth-Morris-Pratt pass over the text for each word. */
function kmp(words) {
  const step = (word, borders, length, unit) => {
    while (length > 0 && word.charCodeAt(length) !== unit) length = borders[length - 1];
    return word.charCodeAt(length) === unit ? length + 1 : 0;
  };
  const tables = words.map((word) => {
    const borders = new Array(word.length).fill(0);
    for (let index = 1; index < word.length; index++) {
      borders[index] = step(word, borders, borders[index - 1], word.charCodeAt(index));
    }
    return borders;
  });
  const countOne = (word, borders, text) => {
    let count = 0;
    for (let index = 0, length = 0; index < text.length; index++) {
      length = step(word, borders, length, text.charCodeAt(index));
      if (length < word.length) continue;
      count++;
      length = borders[length - 1];
    }
    return count;
  };
  return { count: (text) => words.map((word, index) => countOne(word, tables[index], text)) };
}

const SEARCHERS = {
  "Dense rows": (words) => new Automaton(words, { denseBytes: Infinity }),
  "Sparse rows": (words) => new Automaton(words, { denseBytes: 0 }),
  "KMP, one pass a term": kmp,
};

function searchTime(create, words, text) {
  if (create === kmp && words.length * text.length > KMP_BUDGET) return undefined;
  const searcher = create(words);
  assert.deepEqual(searcher.count(text), new Automaton(words).count(text));
  return bestTime(() => searcher.count(text), 200);
}

/** Many copies at once, so that a small size stands out from the noise of the heap. */
function memory(create, words) {
  const copies = Math.ceil((create === kmp ? 1e5 : 100) / words.length);
  return retainedMegabytes(() => Array.from({ length: copies }, () => create(words))) / copies;
}

const prose = textOf("prose", LENGTHS.at(-1));
const words = wordsOf("prose", COUNTS.at(-1));
const series = (xs, measure) =>
  Object.entries(SEARCHERS).map(([name, create]) => ({
    name,
    points: xs.map((x) => [x, measure(create, x)]).filter(([, y]) => y !== undefined),
  }));

const file = join(built, "growth.svg");
writeFileSync(
  file,
  plot([
    {
      title: "Time in ms, 100 terms",
      axis: "Characters of text",
      series: series(LENGTHS, (create, length) =>
        searchTime(create, words.slice(0, 100), prose.slice(0, length)),
      ),
    },
    {
      title: "Time in ms, 100,000 characters",
      axis: "Terms",
      series: series(COUNTS, (create, count) =>
        searchTime(create, words.slice(0, count), prose.slice(0, 1e5)),
      ),
    },
    {
      title: "Memory in MB",
      axis: "Terms",
      series: series(COUNTS, (create, count) => memory(create, words.slice(0, count))),
    },
  ]),
);
console.log(`\nWrote ${file}`);

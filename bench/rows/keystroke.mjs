import assert from "node:assert/strict";
import { seededRandom, sized, textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, median, row, time } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";

const { compile } = loadBuilt("library");
const KEYSTROKES = 100;

/** Microseconds to type a letter and get the hits of the screen around it. */
function keystroke(dictionary, text, options) {
  const live = dictionary.open(text, options);
  live.hits(0, 0);
  const random = seededRandom(7);
  const bursts = Array.from({ length: 40 }, () => {
    const place = Math.floor(random() * text.length);
    const taken = time(() => {
      for (let at = place; at < place + KEYSTROKES; at++) {
        live.edit(at, at, at % 6 === 0 ? " " : "e");
        live.hits(at - 2_000, at + 2_000);
      }
    });
    live.edit(place, place + KEYSTROKES, "");
    return (taken * 1_000) / KEYSTROKES;
  });
  const hits = live.hits();
  assert.deepEqual(hits, dictionary.scan(text, options));
  return { microseconds: median(bursts), hitCount: hits.length };
}

// The large text repeats the small one, so that both have the same share of hits.
const prose = textOf("prose", 100_000).replaceAll("\n", " ");
const wrapped = prose.replace(/(.{70,}?) /g, "$1\n");
const few = { terms: wordsOf("prose", 100) };
const many = { terms: [...wordsOf("prose", 10_000), "the"] };
const ROWS = [
  ["100 terms", few, wrapped],
  ["Many hits", many, wrapped],
  ["Many hits on one line", many, prose],
  [
    "Many hits, Markdown prose only",
    { ...many, scope: ["prose"] },
    wrapped.replaceAll(".\n", ".\n\n"),
    "markdown",
  ],
];

heading("One keystroke, in µs", "Hits in 10 MB", "100 KB", "10 MB", "Ratio");
for (const [name, list, text, languageId] of ROWS) {
  const dictionary = compile({ list });
  keystroke(dictionary, text, { languageId });
  const [small, large] = [text, sized(text, 10_000_000)].map((one) =>
    keystroke(dictionary, one, { languageId }),
  );
  const ratio = large.microseconds / small.microseconds;
  row(
    name,
    [large.hitCount.toLocaleString("en-US"), small.microseconds, large.microseconds, ratio],
    atMost(3),
  );
}

import { textOf, wordsOf } from "../support/data.mjs";
import { atLeast, bestTime, heading, row } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { assertSameSpans, PEER_NAMES, spansOf, timePeers } from "../support/peers.mjs";

const { Automaton, compile } = loadBuilt("library");

/** The workload, the number of terms, the targets for `findAll` and `scan`, and the shortest word. */
const ROWS = [
  ["prose", 100, undefined, 5],
  ["prose", 10_000, 8, 5],
  ["prose", 100_000, 8, 3],
  ["prose", 10_000, 8, 5, 5],
  ["prose", 100_000, 8, 3, 5],
  ["code", 10_000, undefined, 5],
  ["Chinese", 10_000, undefined, 3],
  ["Chinese", 100_000, undefined, 3],
  ["Cyrillic", 10_000, undefined, 3],
  ["Cyrillic", 100_000, undefined, 3],
];

/** Checks `scan` against the exact matches in the lower-case text, filtered by plain means. */
function checkScan(dictionary, automaton, workload, text) {
  // Escapes and URLs have rules of their own, which the unit tests cover.
  const plain = text.slice(0, 500_000).replace(/[\\_'’]|:\/\//g, " ");
  const isWord = (index) => workload !== "Chinese" && /[\p{L}\p{N}]/u.test(plain.charAt(index));
  let end = 0;
  const expected = automaton
    .findAll(plain.toLowerCase())
    .filter((match) => !isWord(match.start - 1) && !isWord(match.end))
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((match) => match.start >= end && (end = match.end));
  assertSameSpans(spansOf(dictionary.scan(plain)), spansOf(expected), "scan and findAll");
}

heading("Search, in million characters a second", "Found", ...PEER_NAMES, "Termlight", "Ratio");
for (const [workload, count, findAllTarget, scanTarget, shortest] of ROWS) {
  const text = textOf(workload);
  const words = wordsOf(workload, count, shortest);
  const automaton = new Automaton(words);
  const dictionary = compile({ list: { terms: words } });
  checkScan(dictionary, automaton, workload, text);
  const peers = timePeers(words, text, () => automaton.findAll(text));
  const report = (name, search, target) => {
    const own = bestTime(search);
    const speeds = [...peers, own].map((milliseconds) => text.length / milliseconds / 1_000);
    const title = `\`${name}\`, ${workload}, ${count.toLocaleString("en-US")} terms${shortest ? ` of ${shortest}+ letters` : ""}`;
    row(
      title,
      [search().length.toLocaleString("en-US"), ...speeds, Math.min(...peers) / own],
      atLeast(target),
    );
  };
  if (findAllTarget) report("findAll", () => automaton.findAll(text), findAllTarget);
  report("scan", () => dictionary.scan(text), scanTarget);
}

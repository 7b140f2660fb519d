import { textOf, wordsOf } from "../support/data.mjs";
import { atLeast, bestTime, heading, row } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { assertSameSpans, spansOf } from "../support/peers.mjs";

const { Automaton } = loadBuilt("library");
const text = textOf("prose");

heading("Few terms, in million characters a second", "`RegExp`", "Termlight", "Ratio");
for (const [count, target] of [
  [10, 1],
  [100, 2.5],
]) {
  const words = wordsOf("prose", count);
  const automaton = new Automaton(words);
  const alternation = new RegExp(words.toSorted((a, b) => b.length - a.length).join("|"), "g");
  const byRegExp = () =>
    Array.from(text.matchAll(alternation), ({ 0: word, index }) => [index, index + word.length]);
  // An alternation cannot report overlaps, so it is checked against the search without them.
  assertSameSpans(byRegExp(), spansOf(automaton.findLongest(text)), "RegExp and findLongest");
  const [peer, own] = [byRegExp, () => automaton.findAll(text)].map(
    (search) => text.length / bestTime(search) / 1_000,
  );
  row(`\`findAll\`, prose, ${count} terms`, [peer, own, own / peer], atLeast(target));
}

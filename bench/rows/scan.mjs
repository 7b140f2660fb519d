import assert from "node:assert/strict";
import { textOf, wordsOf } from "../support/data.mjs";
import { atLeast, bestTimes, heading, row, time } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { assertSameSpans, Monyone, spansOf } from "../support/peers.mjs";
import { pairsOf, withReplacements } from "../support/prose.mjs";

const { Automaton, compile } = loadBuilt("library");

const text = textOf("prose");
const speed = (milliseconds) => text.length / milliseconds / 1_000;
const peerSpans = (matches) => matches.map(({ begin, end }) => [begin, end]);

/** The hits are the peer's whole-word matches in the lower-case text, each with its replacement. */
function checkScan(dictionary, peer, words) {
  // Escapes, addresses and contractions have rules of their own, which the unit tests cover.
  const plain = text.replace(/[\\_'’@/]|www/gi, " ");
  const isWord = (index) => /[\p{L}\p{N}]/u.test(plain.charAt(index));
  const matches = peer.matchInText(plain.toLowerCase());
  const hits = dictionary.scan(plain);
  const expected = matches.filter(({ begin, end }) => !isWord(begin - 1) && !isWord(end));
  assertSameSpans(spansOf(hits), peerSpans(expected), "scan and the peer");
  const replacementOf = new Map(pairsOf(words));
  assert.ok(
    hits.every(
      ({ term, replacements }) => replacements[0].toLowerCase() === replacementOf.get(term),
    ),
  );
}

heading(
  "Search, in million characters a second",
  "Found",
  "@monyone/aho-corasick/fast",
  "Termlight",
  "Ratio",
);
for (const [count, scanTarget, findAllTarget] of [
  [10_000, 10],
  [100_000, 5, 8],
]) {
  const words = wordsOf("prose", count, 5);
  const peer = new Monyone(words);
  const search = () => peer.matchInText(text);
  const report = (name, found, [peerTime, own], target) =>
    row(
      `${name}, ${count.toLocaleString("en-US")} terms`,
      [found.length.toLocaleString("en-US"), speed(peerTime), speed(own), peerTime / own],
      target && atLeast(target),
    );

  const dictionary = compile({ list: { terms: withReplacements(words) } });
  const scan = () => dictionary.scan(text);
  const first = [time(search), time(scan)];
  checkScan(dictionary, peer, words);
  report("`scan`", scan(), bestTimes([search, scan]), scanTarget);
  report("The first `scan`", scan(), first);

  if (!findAllTarget) continue;
  const bare = compile({ list: { terms: words } });
  report(
    "`scan` without replacements",
    bare.scan(text),
    bestTimes([search, () => bare.scan(text)]),
  );
  const automaton = new Automaton(words);
  const findAll = () => automaton.findAll(text);
  assertSameSpans(spansOf(findAll()), peerSpans(search()), "findAll and the peer");
  report("`findAll`", findAll(), bestTimes([search, findAll]), findAllTarget);
}

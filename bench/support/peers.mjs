import { AhoCorasick as Monyone } from "@monyone/aho-corasick/fast";
import AhoCorasick from "ahocorasick";
import Modern from "modern-ahocorasick";
import assert from "node:assert/strict";
import { bestTime } from "./measure.mjs";

export { Monyone };

/** `modern-ahocorasick` stalls on one long string, so it gets pieces that end at white space. */
function piecesOf(text) {
  return Array.from(text.matchAll(/[^]{1,2000}\S*/g), ({ 0: piece, index }) => ({ piece, index }));
}

/** Each peer gives a search to time, and a way to list the `[start, end]` of its result. */
const PEERS = {
  ahocorasick(words, text) {
    const peer = new AhoCorasick(words);
    return {
      search: () => peer.search(text),
      spans: (found) =>
        found.flatMap(([last, all]) => all.map((word) => [last + 1 - word.length, last + 1])),
    };
  },
  "modern-ahocorasick"(words, text) {
    const peer = new Modern(words);
    const pieces = piecesOf(text);
    return {
      search: () => pieces.map(({ piece }) => peer.search(piece)),
      spans: (found) =>
        found.flatMap((matches, piece) =>
          matches.map(({ start, end }) => [pieces[piece].index + start, pieces[piece].index + end]),
        ),
    };
  },
  "@monyone/aho-corasick/fast"(words, text) {
    const peer = new Monyone(words);
    return {
      search: () => peer.matchInText(text),
      spans: (found) => found.map(({ begin, end }) => [begin, end]),
    };
  },
};

export const PEER_NAMES = Object.keys(PEERS);

export function assertSameSpans(actual, expected, what) {
  const sorted = (spans) =>
    Float64Array.from(spans, ([start, end]) => start * 2 ** 20 + end - start).sort();
  assert.ok(
    Buffer.from(sorted(actual).buffer).equals(Buffer.from(sorted(expected).buffer)),
    `${what} disagree`,
  );
}

export const spansOf = (matches) => matches.map(({ start, end }) => [start, end]);

/** The best time of each peer, after checking that it finds what `findAll` does. */
export function timePeers(words, text, findAll) {
  return PEER_NAMES.map((name) => {
    const { search, spans } = PEERS[name](words, text);
    assertSameSpans(spans(search()), spansOf(findAll()), `${name} and findAll`);
    return bestTime(search);
  });
}

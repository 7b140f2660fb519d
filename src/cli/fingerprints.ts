import { createHash } from "node:crypto";
import { finish } from "../base/task";
import { signHits } from "../project/baseline/pairing";
import { nearWordsOf } from "../project/baseline/signature";
import type { TextSource } from "../matching/model";
import type { LocatedHit } from "../project/check/located-hits";

const WINDOW = 100;

/** Gives all the hits of a text the ids by which a CI service knows them again in the next run. */
export function addFingerprints(file: string, text: TextSource, hits: readonly LocatedHit[]): void {
  const seen = new Map<string, number>();
  for (const [index, { list, term, signature }] of finish(signHits(text, hits)).entries()) {
    const key = JSON.stringify([file, hits[index].in, list, term, nearWordsOf(signature)]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    const hash = createHash("sha256").update(`${key}${seen.get(key)}`);
    hits[index].fingerprint = hash.digest("hex").slice(0, 32);
  }
}

/**
 * GitHub tracks alerts by `primaryLocationLineHash` alone, and its upload action warns of any value
 * but its own: a hash of the 100 characters from the start of the line, not counting spaces and
 * tabs, and how many lines so far had that hash.
 */
export function addLineHashes(text: string, hits: readonly LocatedHit[]): void {
  const solid = `${text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "")}\uffff${"\0".repeat(WINDOW)}`;
  const seen = new Map<string, number>();
  let next = 0;
  for (let [line, start] = [0, 0]; next < hits.length; line++) {
    const window = solid.slice(start, start + WINDOW);
    seen.set(window, (seen.get(window) ?? 0) + 1);
    const hash = hits[next].line === line ? `${hashOf(window)}:${seen.get(window)}` : undefined;
    while (hits[next]?.line === line) hits[next++].lineHash = hash;
    start = solid.indexOf("\n", start) + 1;
  }
}

/** A polynomial in 37, modulo 2 ** 64. */
function hashOf(window: string): string {
  let [high, low] = [0, 0];
  for (let index = 0; index < window.length; index++) {
    const sum = low * 37 + window.charCodeAt(index);
    high = (high * 37 + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}

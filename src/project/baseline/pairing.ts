import type { Task } from "../../base/task";
import type { SourcedHit, TextSource } from "../../matching/model";
import { readCells } from "../../matching/notebooks/notebook";
import { onOneLine } from "../../matching/text/gaps";
import type { FileRecord } from "./format";
import {
  likeness,
  nearWordsKey,
  nearWordsKeyAt,
  nearWordsOf,
  SHARED_PARTS,
  signatureOf,
} from "./signature";

const HITS_PER_STEP = 256;
/** A hit whose sentence was edited is still the same if this share of its near words is left. */
const MIN_LIKENESS = 0.5;
/** How many of the unpaired signatures each unpaired hit is compared with. */
const MAX_COMPARED = 64;

/** A hit as the baseline sees it. */
export interface SignedHit {
  readonly list: string;
  readonly term: string;
  readonly signature: string;
}

export function* signHits(text: TextSource, hits: readonly SourcedHit[]): Task<SignedHit[]> {
  const signed: SignedHit[] = [];
  // A hit in a notebook is signed as the editor sees it, which is cell by cell.
  const cells = hits[0]?.cell ? yield* readCells(text.slice(0, text.length)) : undefined;
  for (const hit of hits) {
    const cell = cells?.get(hit.cell!);
    const { term } = hit.entry;
    const signature = cell ? signatureOf(cell.text, cell.fromFile(hit)) : signatureOf(text, hit);
    // The term of a pattern's hit is the matched text, which may be wrapped.
    const unwrapped = term.includes("\n") ? onOneLine(term) : term;
    if (signed.push({ list: hit.list.name, term: unwrapped, signature }) % HITS_PER_STEP === 0)
      yield;
  }
  return signed;
}

/** For each hit, the recorded signature that stands for it. Each stands for one hit at most. */
export function* pairHits(
  record: FileRecord,
  hits: readonly SignedHit[],
): Task<(string | undefined)[]> {
  const groups = new Map<readonly string[], number[]>();
  for (const [index, { list, term }] of hits.entries()) {
    const recorded = record.get(list)?.get(term);
    if (recorded && !groups.get(recorded)?.push(index)) groups.set(recorded, [index]);
  }
  const partners = new Array<string | undefined>(hits.length).fill(undefined);
  for (const [recorded, indexes] of groups) yield* pairGroup(recorded, indexes, hits, partners);
  return partners;
}

/** A quick way to learn that `pairHits` would leave no hit over, as in most files of most runs. */
export function* areAllRecorded(
  record: FileRecord,
  text: TextSource,
  hits: readonly SourcedHit[],
): Task<boolean> {
  const whole = text.slice(0, text.length);
  const groups = new Map<readonly string[], number[]>();
  for (let index = 0; index < hits.length; index++) {
    const hit = hits[index];
    const recorded = record.get(hit.list.name)?.get(hit.entry.term);
    if (!recorded || hit.cell) return false;
    const key = nearWordsKeyAt(whole, hit);
    if (!groups.get(recorded)?.push(key)) groups.set(recorded, [key]);
    if (index % HITS_PER_STEP === HITS_PER_STEP - 1) yield;
  }
  for (const [recorded, found] of groups) if (!holdsAll(recorded, found)) return false;
  return true;
}

function holdsAll(recorded: readonly string[], found: number[]): boolean {
  if (found.length > recorded.length) return false;
  if (found.length > MAX_COMPARED) {
    const counts = new Map<number, number>();
    for (const key of recorded.map(nearWordsKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return found.every((key) => counts.set(key, (counts.get(key) ?? 0) - 1).get(key)! >= 0);
  }
  for (const signature of recorded) {
    const at = found.indexOf(nearWordsKey(signature));
    if (at < 0) continue;
    found[at] = found[found.length - 1];
    found.pop();
  }
  return found.length === 0;
}

/** Whether a recorded signature still describes a hit well enough to be kept as it is. */
export function isCurrent(recorded: string, { signature }: SignedHit): boolean {
  return nearWordsOf(recorded) === nearWordsOf(signature);
}

/** The closest pairs are made first, so that the hit that is left over is the new one. */
function* pairGroup(
  recorded: readonly string[],
  indexes: readonly number[],
  hits: readonly SignedHit[],
  partners: (string | undefined)[],
): Task {
  if (indexes.length === 1 && recorded[0] === hits[indexes[0]].signature) {
    partners[indexes[0]] = recorded[0];
    return;
  }
  let [free, open] = [[...recorded], indexes];
  for (const partOf of SHARED_PARTS) {
    const byPart = new Map<string, string[]>();
    for (const one of free) if (!byPart.get(partOf(one))?.push(one)) byPart.set(partOf(one), [one]);
    open = open.filter((at) => !(partners[at] = byPart.get(partOf(hits[at].signature))?.pop()));
    if (open.length === 0) return;
    free = [...byPart.values()].flat();
    if (free.length === 0) return;
    yield;
  }
  for (const least of [0.8, 0.6, MIN_LIKENESS]) {
    for (const at of open) {
      if (partners[at]) continue;
      const found = free
        .slice(0, MAX_COMPARED)
        .findIndex((one) => likeness(one, hits[at].signature) >= least);
      if (found >= 0) partners[at] = free.splice(found, 1)[0];
      yield;
    }
  }
}

import type { Direction } from "./alphabet";
import { unitCopier } from "./code-units";
import { hotTableFor } from "./hot";
import { BLOCK_LENGTH, FIND_LENGTH, LANES, lanes } from "./lanes";
import type { Machine } from "./machine";
import type { MatchEnds } from "./match-ends";

const SHORTEST_LANE = 32;

const { units, codes, finds } = lanes;
const copyUnits = unitCopier(units);

/** A piece of the text, copied to `units`. `step` is 1 forward and -1 backward. */
interface Block {
  readonly machine: Machine;
  readonly text: string;
  readonly base: number;
  readonly length: number;
  readonly step: number;
  readonly matchEnds: MatchEnds;
}

/** Reads the text between `from` and `to` into `matchEnds`, and returns the code it ends in. */
export function walk(
  machine: Machine,
  text: string,
  from: number,
  to: number,
  direction: Direction,
  matchEnds: MatchEnds,
  code: number = machine.startCode,
): number {
  const step = direction === "forward" ? 1 : -1;
  matchEnds.clear();
  for (let done = 0; done < to - from; done += BLOCK_LENGTH) {
    const length = Math.min(BLOCK_LENGTH, to - from - done);
    const base = step > 0 ? from + done : to - done - length;
    matchEnds.reserve(length);
    const table = length >= LANES * SHORTEST_LANE ? hotTableFor(machine, length) : undefined;
    if (table) {
      const { count } = matchEnds;
      const next = table.walk(text, base, length, step, matchEnds, code);
      if (!table.isFull) {
        code = next;
        continue;
      }
      matchEnds.count = count;
    }
    copyUnits(text, base, base + length);
    code = walkBlock({ machine, text, base, length, step, matchEnds }, code);
  }
  return code;
}

function walkBlock(block: Block, code: number): number {
  const { length, step } = block;
  let index = step > 0 ? 0 : length - 1;
  if (length >= LANES * SHORTEST_LANE) {
    const span = Math.floor(length / LANES) * step;
    walkLanes(block, index, span);
    for (let lane = 0; lane < LANES; lane++, index += span) {
      code = joinLane(block, lane, index, span, code);
    }
  }
  for (; index >= 0 && index < length; index += step) {
    code = read(block, index, code);
    if (code & 1) addStop(block, index, code);
  }
  return code;
}

function walkLanes(block: Block, index: number, span: number): void {
  const { rows, alphabet, startCode } = block.machine;
  const end = index + span;
  codes.fill(startCode);
  lanes.findsEnd = 0;
  while (index !== end) {
    index = lanes.advance(rows, alphabet.classes, index, end, span);
    for (let all = -1; all < 0 && index !== end; index += block.step) {
      all = stepLanes(block, index, span);
    }
  }
}

/** One step of every lane, through any kind of row. Returns the bits of all new codes. */
function stepLanes(block: Block, index: number, span: number): number {
  const find = lanes.findsEnd;
  let all = 0;
  finds[find] = index;
  for (let lane = 0; lane < LANES; lane++) {
    all |= finds[find + 1 + lane] = codes[lane] = read(block, index + lane * span, codes[lane]);
  }
  lanes.findsEnd += (all & 1) * FIND_LENGTH;
  return all;
}

/**
 * A lane set out from the root, not knowing the true `code` at its start. Walk on from both until
 * they meet: the machine is deterministic, so the lane is right from there on.
 */
function joinLane(block: Block, lane: number, start: number, span: number, code: number): number {
  let index = start;
  for (let guess = block.machine.startCode; guess !== code; index += block.step) {
    if (index === start + span) return code;
    guess = read(block, index, guess);
    code = read(block, index, code);
    if (code & 1) addStop(block, index, code);
  }
  let find = 0;
  const shift = lane * span;
  while (find < lanes.findsEnd && (finds[find] + shift - index) * block.step < 0)
    find += FIND_LENGTH;
  addFinds(block, lane, find, shift);
  return codes[lane];
}

function addFinds(
  { machine, base, matchEnds }: Block,
  lane: number,
  find: number,
  shift: number,
): void {
  const { positions, outputs } = matchEnds;
  let { count } = matchEnds;
  // Writes always and advances only on a match, which leaves the processor no branch to guess.
  for (const end = lanes.findsEnd; find < end; find += FIND_LENGTH) {
    const code = finds[find + 1 + lane];
    positions[count] = base + shift + finds[find];
    outputs[count] = code;
    count += code & 1;
  }
  for (let stop = matchEnds.count; stop < count; stop++)
    outputs[stop] = machine.outputOf(outputs[stop]);
  matchEnds.count = count;
}

function read({ machine, text, base }: Block, index: number, code: number): number {
  const edge = machine.alphabet.classes[units[index]];
  return edge >= 0 ? machine.step(code, edge) : readSpelled(machine, text, base + index, code);
}

function readSpelled(machine: Machine, text: string, position: number, code: number): number {
  for (const edge of machine.alphabet.spell(text, position)) code = machine.step(code, edge);
  return code;
}

function addStop({ machine, base, matchEnds }: Block, index: number, code: number): void {
  matchEnds.positions[matchEnds.count] = base + index;
  matchEnds.outputs[matchEnds.count++] = machine.outputOf(code);
}

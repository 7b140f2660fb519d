import type { Direction } from "./alphabet";
import { unitCopier } from "./code-units";
import type { Machine } from "./machine";

/** Small enough for the two buffers to stay in the first-level cache. */
const BLOCK_LENGTH = 4096;
const LANES = 4;
const SHORTEST_LANE = 16;

const units = new Uint16Array(BLOCK_LENGTH);
/** The code after reading each unit of the block. */
const codes = new Int32Array(BLOCK_LENGTH);
const copyUnits = unitCopier(units);

/** The places where a walk found patterns to end, in the order it read them. */
export class Stops {
  count = 0;
  /** The index of the unit that was just read. */
  positions = new Int32Array(0);
  /** The longest pattern; the machine's `nextOutput` leads to the others. */
  outputs = new Int32Array(0);

  reserve(more: number): void {
    if (this.count + more <= this.positions.length) return;
    const { positions, outputs } = this;
    this.positions = new Int32Array(2 * this.count + more);
    this.outputs = new Int32Array(this.positions.length);
    this.positions.set(positions);
    this.outputs.set(outputs);
  }
}

/** Reads the text between `from` and `to` into `stops`, and returns the code it ends in. */
export function walk(
  machine: Machine,
  text: string,
  from: number,
  to: number,
  direction: Direction,
  stops: Stops,
  code: number = machine.startCode,
): number {
  const step = direction === "forward" ? 1 : -1;
  stops.count = 0;
  for (let done = 0; done < to - from; done += BLOCK_LENGTH) {
    const length = Math.min(BLOCK_LENGTH, to - from - done);
    const base = step > 0 ? from + done : to - done - length;
    const first = step > 0 ? 0 : length - 1;
    copyUnits(text, base, base + length);
    if (walkBlock(machine, text, base, length, first, step, code) & 1) {
      collect(machine, base, length, first, step, stops);
    }
    code = codes[length - 1 - first];
  }
  return code;
}

/** Fills `codes`. The result is odd if any of them is. */
function walkBlock(
  machine: Machine,
  text: string,
  base: number,
  length: number,
  first: number,
  step: number,
  code: number,
): number {
  const lane = length < LANES * SHORTEST_LANE ? 0 : Math.floor(length / LANES) * step;
  let seen = lane === 0 ? 0 : walkLanes(machine, text, base, first, lane, step, code);

  // Every lane but the first set out from the root, not knowing what came before it. Walk on from
  // the lane before until the two agree: the machine is deterministic, so they do from there on.
  for (let seam = 1; seam < LANES && lane !== 0; seam++) {
    const end = first + (seam + 1) * lane;
    for (let index = end - lane; index !== end; index += step) {
      const corrected = read(machine, text, base, index, codes[index - step]);
      if (corrected === codes[index]) break;
      seen |= codes[index] = corrected;
    }
  }

  const rest = first + LANES * lane;
  if (lane !== 0) code = codes[rest - step];
  for (let index = rest; index >= 0 && index < length; index += step) {
    seen |= codes[index] = code = read(machine, text, base, index, code);
  }
  return seen;
}

/** Each step waits for a load from the table. Four independent walks share that wait. */
function walkLanes(
  machine: Machine,
  text: string,
  base: number,
  first: number,
  lane: number,
  step: number,
  code: number,
): number {
  const { rows } = machine;
  const { classes } = machine.alphabet;
  let a = code;
  let b = machine.startCode;
  let c = b;
  let d = b;
  let seen = 0;
  for (let atA = first, end = first + lane; atA !== end; atA += step) {
    const atB = atA + lane;
    const atC = atB + lane;
    const atD = atC + lane;
    const edgeA = classes[units[atA]];
    const edgeB = classes[units[atB]];
    const edgeC = classes[units[atC]];
    const edgeD = classes[units[atD]];
    if ((a | b | c | d | edgeA | edgeB | edgeC | edgeD) >= 0) {
      a = rows[a + edgeA];
      b = rows[b + edgeB];
      c = rows[c + edgeC];
      d = rows[d + edgeD];
    } else {
      a = read(machine, text, base, atA, a);
      b = read(machine, text, base, atB, b);
      c = read(machine, text, base, atC, c);
      d = read(machine, text, base, atD, d);
    }
    codes[atA] = a;
    codes[atB] = b;
    codes[atC] = c;
    codes[atD] = d;
    seen |= a | b | c | d;
  }
  return seen;
}

function read(machine: Machine, text: string, base: number, index: number, code: number): number {
  const edge = machine.alphabet.classes[units[index]];
  if (edge >= 0) return machine.step(code, edge);
  for (const spelled of machine.alphabet.spell(text, base + index)) {
    code = machine.step(code, spelled);
  }
  return code;
}

function collect(
  machine: Machine,
  base: number,
  length: number,
  first: number,
  step: number,
  stops: Stops,
): void {
  stops.reserve(length);
  const { positions, outputs } = stops;
  let count = stops.count;
  // Writes always and advances only on a match, which leaves the processor no branch to guess.
  for (let index = first, end = first + length * step; index !== end; index += step) {
    positions[count] = index;
    count += codes[index] & 1;
  }
  for (let stop = stops.count; stop < count; stop++) {
    outputs[stop] = machine.outputOf(codes[positions[stop]]);
    positions[stop] += base;
  }
  stops.count = count;
}

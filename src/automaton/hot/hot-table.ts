import { unitCopier } from "../code-units";
import { LANES } from "../lanes";
import type { Machine } from "../machine";
import type { MatchEnds } from "../match-ends";
import { createLoops, type Loops } from "./loops";

/** Where a step leads that has not been learned. A walk goes on from it as from the root. */
const UNKNOWN = 0;
const MOST_STATES = 0xffff;
/** Larger alphabets, such as that of Chinese, would spread the table too thin. */
const MOST_CLASSES = 160;
/** Keeps the columns from all starting in one set of the processor's cache. */
const COLUMN_PADDING = 160;

/**
 * The steps of a machine that texts have taken so far. A long list has 40 MB of rows, of which a
 * language uses a few percent. Numbered as they are met, in 16 bits, those fit the processor's cache.
 *
 * WebAssembly walks a block by this table alone, and leaves a trace of states. The trace is a mere
 * guess after an unknown step and at the start of a lane. Both are mended alike: walk on from the
 * true state, learning, until the trace agrees.
 */
export class HotTable {
  /** Set when a block met more states than are left. The table is of no further use. */
  isFull = false;
  private readonly copyUnits: ReturnType<typeof unitCopier>;
  /** By the machine's state. */
  private readonly numbers: Uint16Array;
  private readonly codes: Int32Array;
  private readonly outputs: Int32Array;
  /** States count up from 1, and those in which a pattern ends count down from the top. */
  private lastSilent = 0;
  private firstWithOutput: number;
  private readonly root: number;
  /** The block at hand: its text, and where it starts there. */
  private text = "";
  private base = 0;

  static of(machine: Machine): HotTable | undefined {
    if (machine.alphabet.size > MOST_CLASSES) return undefined;
    const capacity = Math.min(machine.trie.stateCount, MOST_STATES) + 1;
    // The first column stays unknown. It is that of the units whose class has not been learned.
    const loops = createLoops((machine.alphabet.size + 1) * (capacity + COLUMN_PADDING));
    return loops && new HotTable(machine, loops, capacity);
  }

  private constructor(
    private readonly machine: Machine,
    private readonly loops: Loops,
    private readonly capacity: number,
  ) {
    this.copyUnits = unitCopier(loops.units);
    this.numbers = new Uint16Array(machine.trie.stateCount);
    this.codes = new Int32Array(capacity);
    this.outputs = new Int32Array(capacity);
    this.firstWithOutput = capacity;
    this.root = this.numberOf(machine.startCode);
  }

  /**
   * Reads a block, adds its match ends, and returns the code that it ends in. If the table has
   * become full, neither is to be trusted.
   */
  walk(
    text: string,
    base: number,
    length: number,
    step: number,
    matchEnds: MatchEnds,
    code: number,
  ): number {
    const { trace, walk, collect } = this.loops;
    this.copyUnits(text, base, base + length);
    // The last lane may run into what an earlier block left behind, which does no harm.
    const span = Math.ceil(length / LANES);
    if (step > 0) walk(0, 2 * span, 2, 2 * span);
    else walk(2 * span - 2, -2, -2, 2 * span);
    for (let lane = 0; lane < LANES; lane++)
      trace[lane * span + (step > 0 ? 0 : span - 1)] = UNKNOWN;
    const first = step > 0 ? 0 : length - 1;
    trace[first] = UNKNOWN;

    this.text = text;
    this.base = base;
    this.report(collect(length, this.lastSilent), length, step, this.numberOf(code), matchEnds);
    this.text = "";
    return this.codes[trace[length - 1 - first]];
  }

  private report(
    stopCount: number,
    length: number,
    step: number,
    startState: number,
    matchEnds: MatchEnds,
  ): void {
    const { trace, stops } = this.loops;
    const { positions, outputs } = matchEnds;
    const { base, outputs: outputOf } = this;
    while (stops[stopCount - 1] >= length) stopCount--;
    const first = step > 0 ? 0 : length - 1;
    const end = step > 0 ? length : -1;
    let { count } = matchEnds;
    let mendedUntil = first;
    for (let stop = step > 0 ? 0 : stopCount - 1; stop >= 0 && stop < stopCount; stop += step) {
      let index = stops[stop];
      if ((index - mendedUntil) * step < 0) continue;
      if (trace[index] !== UNKNOWN) {
        positions[count] = base + index;
        outputs[count++] = outputOf[trace[index]];
        continue;
      }
      for (
        let state = index === first ? startState : trace[index - step];
        index !== end;
        index += step
      ) {
        state = this.next(state, index);
        if (state === trace[index]) break;
        trace[index] = state;
        if (state < this.firstWithOutput) continue;
        positions[count] = base + index;
        outputs[count++] = outputOf[state];
      }
      mendedUntil = index;
    }
    matchEnds.count = count;
  }

  private next(state: number, index: number): number {
    const { cells, columns, units } = this.loops;
    return cells[columns[units[index]] + state] || this.learn(state, index);
  }

  private learn(state: number, index: number): number {
    const { machine } = this;
    const { cells, columns, units } = this.loops;
    const edge = machine.alphabet.classes[units[index]];
    let code = this.codes[state];
    if (edge < 0) {
      for (const one of machine.alphabet.spell(this.text, this.base + index))
        code = machine.step(code, one);
      return this.numberOf(code);
    }
    const column = (columns[units[index]] = (edge + 1) * (this.capacity + COLUMN_PADDING));
    const next = (cells[column + state] = this.numberOf(machine.step(code, edge)));
    if (state === this.root) cells[column + UNKNOWN] = next;
    return next;
  }

  private numberOf(code: number): number {
    const state = this.machine.stateOf(code);
    if (this.numbers[state] !== UNKNOWN) return this.numbers[state];
    if (this.lastSilent + 1 === this.firstWithOutput) {
      this.isFull = true;
      return this.root;
    }
    const number = code & 1 ? --this.firstWithOutput : ++this.lastSilent;
    this.codes[number] = code;
    if (code & 1) this.outputs[number] = this.machine.outputOf(code);
    return (this.numbers[state] = number);
  }
}

import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import type * as WorkerThreads from "node:worker_threads";
import type { Checker } from "../../project/checker";
import type { CheckArguments } from "../arguments";
import { launch } from "../cache/launch";
import type { CheckTarget } from "../targets";

/** What is known of a target. */
export const [OPEN, TAKEN, CLEAR, UNCLEAR] = [0, 1, 2, 3];

/** Each has a copy of the lists. */
const MAX_THREADS = 4;
/** A thread takes a good part of this to start, so with less work left it would only be a load. */
const WORTHWHILE_MILLISECONDS = 500;
const TRIAL_MILLISECONDS = 60;
const TARGETS_PER_LOOK = 16;

export interface ThreadWork {
  readonly args: CheckArguments;
  readonly paths: readonly string[];
  /** For each path, an index of `checkers`, or -1 if it is not to be sifted. */
  readonly checkerIndexes: Int32Array;
  /** A path that each checker governs, and its `signatureOf`. */
  readonly checkers: readonly { readonly path: string; readonly signature: string }[];
  /** Shared: one for each path, and how many paths the threads have not begun. */
  readonly verdicts: Int8Array;
  readonly left: Int32Array;
}

/** A thread resolves the configuration anew, and sifts only if it comes to the same. */
export function checkerSignature({ config, lists }: Checker): string {
  const layers = config.layers.map(({ path, text }) => [path, text]);
  return JSON.stringify([layers, config.lists, lists.summaries, lists.problems]);
}

/**
 * The threads work from the last target backward, until they meet the main thread. That never waits
 * for them, so a thread that is slow or fails changes nothing but the time.
 */
export class Threads {
  private readonly verdicts: Int8Array;
  private readonly workers: WorkerThreads.Worker[] = [];
  private readonly startTime = performance.now();
  private isStarted = false;

  constructor(
    private readonly targets: readonly CheckTarget[],
    private readonly args: CheckArguments,
  ) {
    this.verdicts = new Int8Array(new SharedArrayBuffer(targets.length));
    const asked = process.env.TERMLIGHT_THREADS ?? "";
    if (/^[1-9]\d?$/.test(asked)) this.start(Number(asked));
  }

  /** Keeps the threads away from a target, and returns what they found if they were first. */
  take(index: number): number {
    if (!this.isStarted && index % TARGETS_PER_LOOK === 0 && this.isWorthwhile(index)) {
      // V8's compiler and collector keep one core busy.
      this.start(Math.min(MAX_THREADS, availableParallelism() - 1));
    }
    return Atomics.exchange(this.verdicts, index, TAKEN);
  }

  stop(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private isWorthwhile(done: number): boolean {
    const spent = performance.now() - this.startTime;
    if (spent < TRIAL_MILLISECONDS || done === 0) return false;
    return (spent / done) * (this.targets.length - done) > WORTHWHILE_MILLISECONDS;
  }

  /** @param count The main thread is one of them. */
  private start(count: number): void {
    this.isStarted = true;
    if (count < 2 || !launch || isAddressSpaceLimited()) return;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads on first use
    const { Worker } = require("node:worker_threads") as typeof WorkerThreads;
    const workerData = describeWork(this.targets, this.args, this.verdicts);
    const options = { workerData, argv: process.argv.slice(2) };
    try {
      while (this.workers.length < count - 1) {
        this.workers.push(new Worker(launch.path, options).on("error", () => {}));
      }
    } catch {
      // The system gives no more threads.
    }
  }
}

/** Under `ulimit -v`, a thread that cannot reserve its memory ends the whole process. */
function isAddressSpaceLimited(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "utf8"));
  } catch {
    return false;
  }
}

export function describeWork(
  targets: readonly CheckTarget[],
  args: CheckArguments,
  verdicts: Int8Array,
): ThreadWork {
  const indexes = new Map<Checker, number>();
  const checkers: { path: string; signature: string }[] = [];
  const checkerIndexes = Int32Array.from(targets, ({ path, checker, skip, isPlainFile }) => {
    if (skip || !isPlainFile) return -1;
    if (!indexes.has(checker)) {
      indexes.set(checker, checkers.push({ path, signature: checkerSignature(checker) }) - 1);
    }
    return indexes.get(checker)!;
  });
  const left = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  left[0] = targets.length;
  return { args, paths: targets.map(({ path }) => path), checkerIndexes, checkers, verdicts, left };
}

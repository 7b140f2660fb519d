// Most files of a tree have no hit. The sieve finds those cheaply, and a check then only counts them.
// It never reports anything: whatever it is not sure of takes the full path, on the main thread.
//
//   probes.ts      the words of which a text with a hit must hold one
//   prefilter.ts   the search for them in bytes, with the loops of byte-search.wat
//   byte-sieve.ts  the same for a file, with all else that a check could say about it
//   threads.ts     threads that sift from the far end of the files, each running thread.ts
import type { CheckTarget } from "../targets";
import type { CheckArguments } from "../arguments";
import { ByteSieve } from "./byte-sieve";
import { CLEAR, Threads, UNCLEAR } from "./threads";

export class Sieve {
  private readonly bytes: ByteSieve;
  private readonly threads?: Threads;

  constructor(
    private readonly targets: readonly CheckTarget[],
    args: CheckArguments,
  ) {
    this.bytes = new ByteSieve(args.reportsUnusedDirectives);
    // A thread could read a file before a fix changes it through another name.
    if (!args.fix) this.threads = new Threads(targets, args);
  }

  /** Whether a check of this target would find nothing. Ask in the order of the targets. */
  isClear(index: number): boolean {
    const { path, checker, isPlainFile } = this.targets[index];
    const verdict = this.threads?.take(index);
    if (verdict === CLEAR || verdict === UNCLEAR) return verdict === CLEAR;
    return isPlainFile === true && this.bytes.isClear(checker, path);
  }

  close(): void {
    this.threads?.stop();
  }
}

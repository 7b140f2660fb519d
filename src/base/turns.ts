import type { Task } from "./task";
import { pause } from "./time-slices";

const SLICE_MILLISECONDS = 8;

let lastTurn: Promise<unknown> = Promise.resolve();
let sliceEnd = 0;
let nextSlice: Promise<void> | undefined;

/** Waits for the event loop if the current time slice is used up. */
export async function giveWay(): Promise<void> {
  if (performance.now() < sliceEnd) return;
  await (nextSlice ??= pause().then(() => {
    nextSlice = undefined;
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }));
}

/**
 * Runs tasks one after another on a shared time budget. Many reads can finish in one turn of the
 * event loop, and with a slice for each of them that turn would be long.
 */
export function takeTurn<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  const turn = lastTurn.then(async () => {
    for (;;) {
      if (performance.now() >= sliceEnd) await giveWay();
      signal?.throwIfAborted();
      const step = task.next();
      if (step.done) return step.value;
    }
  });
  // Dropping the result here keeps the last one from staying in memory.
  const forget = (): void => {};
  lastTurn = turn.then(forget, forget);
  return turn;
}

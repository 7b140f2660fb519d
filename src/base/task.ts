/** Long work that yields wherever it may be paused, so a caller can spread it over time slices. */
export type Task<Result = void> = Generator<void, Result, void>;

/** Runs a task to its end without pausing. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

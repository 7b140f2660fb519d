import * as vscode from "vscode";

/** Long enough for a file that is being written to be complete. */
const SHORTEST_PAUSE = 50;

/** Knows all work in progress, and logs the errors that nobody else is waiting for. */
export class Activity implements vscode.Disposable {
  private readonly pending = new Set<Promise<unknown>>();
  /** For each pause under way, what cuts it short. */
  private readonly pauses = new Set<() => void>();
  private waiters = 0;
  private channel?: vscode.LogOutputChannel;
  private isDisposed = false;

  get log(): vscode.LogOutputChannel {
    return (this.channel ??= vscode.window.createOutputChannel("Termlight", { log: true }));
  }

  /** Makes `whenIdle` wait for this work. Never track something that waits for the user. */
  track(work: PromiseLike<unknown>): void {
    const settled = Promise.resolve(work)
      .catch((error: unknown) => this.report(error))
      .finally(() => this.pending.delete(settled));
    this.pending.add(settled);
  }

  /** Lets more events gather before some work. It ends on an abort, and soon if `whenIdle` waits. */
  pause(milliseconds: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        for (const timer of timers) clearTimeout(timer);
        this.pauses.delete(shorten);
        signal.removeEventListener("abort", end);
        resolve();
      };
      const timers = [setTimeout(end, milliseconds)];
      const shorten = (): void => void timers.push(setTimeout(end, SHORTEST_PAUSE));
      signal.addEventListener("abort", end);
      this.pauses.add(shorten);
      if (this.waiters > 0) shorten();
    });
  }

  /** Also waits for the work that the pending work starts. */
  async whenIdle(): Promise<void> {
    if (this.waiters++ === 0) for (const shorten of this.pauses) shorten();
    do {
      await Promise.all(this.pending);
      // Lets events that are already on their way arrive.
      await new Promise((resolve) => setTimeout(resolve));
    } while (this.pending.size > 0);
    this.waiters--;
  }

  report(error: unknown): void {
    if (this.isDisposed || isAbort(error)) return;
    this.log.error(error instanceof Error ? error : String(error));
  }

  dispose(): void {
    this.isDisposed = true;
    this.channel?.dispose();
  }
}

export function isAbort(error: unknown): boolean {
  return (
    error instanceof vscode.CancellationError ||
    (error instanceof Error && error.name === "AbortError")
  );
}

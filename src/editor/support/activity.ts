import * as vscode from "vscode";

/** Knows all work in progress, and logs the errors that nobody else is waiting for. */
export class Activity implements vscode.Disposable {
  private readonly pending = new Set<Promise<unknown>>();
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

  /** Also waits for the work that the pending work starts. */
  async whenIdle(): Promise<void> {
    do {
      await Promise.all(this.pending);
      // Lets events that are already on their way arrive.
      await new Promise((resolve) => setTimeout(resolve));
    } while (this.pending.size > 0);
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

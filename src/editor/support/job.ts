import type { Activity } from "./activity";

/** Work that is asked for again and again, of which only the latest run matters. */
export class Job {
  private controller?: AbortController;
  private latest: Promise<unknown> = Promise.resolve();
  private isRequested = false;
  private isDisposed = false;

  constructor(
    private readonly activity: Activity,
    private readonly run: (signal: AbortSignal) => void | Promise<void>,
  ) {}

  /** Aborts the run that is waiting or under way, and starts anew: at once, or after a delay. */
  restart(milliseconds = 0): void {
    if (this.isDisposed) return;
    this.cancel();
    const { signal } = (this.controller = new AbortController());
    const running = (async () => {
      if (milliseconds > 0) await this.activity.pause(milliseconds, signal);
      signal.throwIfAborted();
      await this.run(signal);
    })();
    this.latest = running.catch(() => undefined);
    this.activity.track(running);
  }

  /** Asks for a run after the current one, so a stream of requests cannot starve the job. */
  request(milliseconds: number): void {
    if (this.isRequested || this.isDisposed) return;
    this.isRequested = true;
    const { signal } = (this.controller ??= new AbortController());
    const running = this.latest.then(async () => {
      await this.activity.pause(milliseconds, signal);
      signal.throwIfAborted();
      this.isRequested = false;
      await this.run(signal);
    });
    this.latest = running.catch(() => undefined);
    this.activity.track(running);
  }

  /** Resolves when no run is waiting or under way. Failures go to the log, not to the caller. */
  async whenDone(): Promise<void> {
    for (let awaited; awaited !== this.latest;) await (awaited = this.latest);
  }

  cancel(): void {
    this.controller?.abort();
    this.controller = undefined;
    this.isRequested = false;
  }

  dispose(): void {
    this.isDisposed = true;
    this.cancel();
  }
}

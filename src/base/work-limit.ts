interface Waiting {
  readonly start: () => void;
  next?: Waiting;
}

/** Lets a fixed number of jobs run at once. The others wait in order. */
export class WorkLimit {
  // A linked queue, because shifting a long array takes time in proportion to its length.
  private first?: Waiting;
  private last?: Waiting;

  constructor(private free: number) {}

  async run<Result>(job: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((start) => this.enqueue({ start }));
    try {
      return await job();
    } finally {
      this.handOver();
    }
  }

  private enqueue(waiting: Waiting): void {
    if (this.last) this.last.next = waiting;
    else this.first = waiting;
    this.last = waiting;
  }

  private handOver(): void {
    const { first } = this;
    if (!first) {
      this.free++;
      return;
    }
    this.first = first.next;
    if (!this.first) this.last = undefined;
    first.start();
  }
}

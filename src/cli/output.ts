import { painter, type Paint } from "../report/text";
import { errorCode } from "../disk/node-file-system";

const BATCH_LENGTH = 1 << 16;

/** Standard output or standard error. A reader that goes away is not a failure. */
export class Output {
  private isClosed = false;

  constructor(private readonly name: "stdout" | "stderr") {}

  /** Follows `NO_COLOR` and `FORCE_COLOR`. */
  get paint(): Paint {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return painter(false);
    if (FORCE_COLOR) return painter(FORCE_COLOR !== "0" && FORCE_COLOR !== "false");
    return painter(process[this.name].isTTY && TERM !== "dumb");
  }

  /** Waits for a slow reader, so memory does not grow with the output. */
  async writeAll(pieces: Iterable<string>): Promise<void> {
    let batch = "";
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      await this.write(batch);
      if (this.isClosed) return;
      batch = "";
    }
    await this.write(batch);
  }

  async write(data: string | Uint8Array): Promise<void> {
    if (this.isClosed || data.length === 0) return;
    // Node sets a stream up on first use, which takes a few milliseconds.
    const stream = process[this.name];
    // The callback gets the error too; without a listener it would end the process.
    if (stream.listenerCount("error") === 0) stream.on("error", () => {});
    const error = await new Promise<Error | null | undefined>((done) => stream.write(data, done));
    if (!error) return;
    this.isClosed = true;
    if (!["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error) ?? "")) throw error;
  }
}

export const stdout = new Output("stdout");
export const stderr = new Output("stderr");

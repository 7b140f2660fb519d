import { isatty } from "node:tty";
import { counted } from "../base/wording";
import { stderr } from "./output";

const FIRST_MILLISECONDS = 1000;
const TERMINAL_MILLISECONDS = 100;
const LOG_MILLISECONDS = 10_000;
const CLEAR_LINE = "\r\x1b[K";

/** On a long run: one line that is redrawn on a terminal, or a line now and then in a log. */
export class Progress {
  private readonly redraws = isatty(2) && process.env.TERM !== "dumb";
  private next = performance.now() + (this.redraws ? FIRST_MILLISECONDS : LOG_MILLISECONDS);
  private isShown = false;

  isDue(checked: number, total: number): boolean {
    return checked < total && performance.now() >= this.next;
  }

  async show(checked: number, total: number): Promise<void> {
    this.next = performance.now() + (this.redraws ? TERMINAL_MILLISECONDS : LOG_MILLISECONDS);
    this.isShown = this.redraws;
    const text = `Checked ${Math.floor((100 * checked) / total)}% of ${counted(total, "file")}`;
    await stderr.write(this.redraws ? CLEAR_LINE + text : `${text}\n`);
  }

  async end(): Promise<void> {
    if (this.isShown) await stderr.write(CLEAR_LINE);
  }
}

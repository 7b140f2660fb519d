import type { Reading } from "../reading";
import { addTermLine } from "../term-line";
import { quote } from "../wording";

/** `term` or `term -> a, b`. */
export function readTextLine(out: Reading, position: number, line: string): void {
  addTermLine(out, position, line);
  if (line.includes("\t") && !/->|→/.test(line)) {
    const advice = 'If the tab separates columns, set "format": "csv" for this file.';
    out.warn(position, `Read ${quote(line)} as one phrase. ${advice}`);
  }
}

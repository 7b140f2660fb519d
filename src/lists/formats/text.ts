import type { ParsedList } from "../entries/parsed-list";
import { addTermLine } from "../entries/term-line";
import { quote } from "../../base/wording";

/** `term` or `term -> a, b`. */
export function readTextLine(out: ParsedList, position: number, line: string): void {
  addTermLine(out, position, line);
  if (line.includes("\t") && !/->|→/.test(line)) {
    const advice = 'If the tab separates columns, set "format": "csv" for this file.';
    out.warn(position, `Read ${quote(line)} as one phrase. ${advice}`);
  }
}

import { countBelow } from "../../base/binary-search";
import type { Span, TextEdit } from "../model";
import { jsonStringAt } from "./json-strings";

/** The source of one cell, and where each of its characters is written in the notebook's JSON. */
export class Cell {
  readonly text: string;
  /** Where each string ends in `text`. */
  private readonly ends: number[] = [];
  private offsets?: Int32Array;

  /**
   * @param number Counts from 1.
   * @param strings The JSON strings that hold the source, of which there is at least one.
   */
  constructor(
    private readonly json: string,
    private readonly strings: readonly Span[],
    readonly number: number,
    readonly languageId: string,
  ) {
    let text = "";
    for (const [index, span] of strings.entries()) {
      const line = jsonStringAt(json, span);
      // VS Code takes each string for a line, even one that has no line end.
      text += line.endsWith("\n") || index === strings.length - 1 ? line : `${line}\n`;
      this.ends.push(text.length);
    }
    this.text = text;
  }

  /** Where a span of the cell is written. It never starts or ends inside an escape. */
  inFile({ start, end }: Span): Span {
    const offsets = (this.offsets ??= this.findOffsets());
    return { start: offsets[start], end: offsets[end] };
  }

  /** The reverse of `inFile`. */
  fromFile({ start, end }: Span): Span {
    const offsets = (this.offsets ??= this.findOffsets());
    return { start: countBelow(offsets, start), end: countBelow(offsets, end) };
  }

  /** The same edit in the JSON. Lines that it spans stay strings of their own. */
  editInFile(edit: TextEdit, escape: (text: string) => string): TextEdit {
    const joints: string[] = [];
    const first = countBelow(this.ends, edit.start + 1);
    for (let index = first; this.ends[index] <= edit.end; index++) {
      const next = this.strings.at(index + 1);
      if (next) joints.push(this.json.slice(this.strings[index].end, next.start));
    }
    const lines = edit.text.split(/(?<=\n)/);
    const text = lines
      .map((line, index) => escape(line) + (line.endsWith("\n") ? (joints[index] ?? "") : ""))
      .join("");
    return { ...this.inFile(edit), text };
  }

  private findOffsets(): Int32Array {
    const { json } = this;
    const offsets = new Int32Array(this.text.length + 1);
    for (const [index, { start, end }] of this.strings.entries()) {
      let unit = this.ends[index - 1] ?? 0;
      for (let at = start; at < end; at += json[at] !== "\\" ? 1 : json[at + 1] === "u" ? 6 : 2) {
        offsets[unit++] = at;
      }
      offsets[unit] = end;
    }
    return offsets;
  }
}

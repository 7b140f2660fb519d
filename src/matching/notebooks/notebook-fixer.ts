import { finish, type Task } from "../../base/task";
import type { Fixer, HitFix } from "../fixes/fixer";
import type { SourcedHit } from "../model";
import type { Cell } from "./cell";
import { readCells } from "./notebook";

const BEYOND_ASCII = /[\u0080-\uffff]/g;

/** Fixes each hit as its cell would be fixed, and writes the result as JSON. */
export class NotebookFixer implements Fixer {
  private notebook?: { cells?: Map<number, Cell>; escape: (text: string) => string };
  private readonly fixers = new Map<Cell | undefined, Fixer>();

  constructor(
    private readonly json: string,
    private readonly createFixer: (text: string, languageId: string) => Fixer,
  ) {}

  *prepare(): Task {
    if (this.notebook) return;
    const { json } = this;
    this.notebook = { cells: yield* readCells(json), escape: escaperFor(json) };
  }

  fixOf(hit: SourcedHit): HitFix | undefined {
    finish(this.prepare());
    const { cells, escape } = this.notebook as NonNullable<typeof this.notebook>;
    const cell = cells?.get(hit.cell ?? 0);
    const fixer =
      this.fixers.get(cell) ??
      this.createFixer(cell?.text ?? this.json, cell?.languageId ?? "json");
    this.fixers.set(cell, fixer);
    if (!cell) {
      const fix = fixer.fixOf(hit);
      return fix && { ...fix, safety: "unsafe", reason: "the notebook is damaged", isBulk: false };
    }
    const fix = fixer.fixOf({ ...hit, ...cell.fromFile(hit) });
    const choices = fix?.choices.map((one) => ({
      ...one,
      edit: cell.editInFile(one.edit, escape),
    }));
    return fix && choices && { ...fix, choices, name: undefined };
  }
}

/** A file that writes every character beyond ASCII as an escape stays that way. */
function escaperFor(json: string): (text: string) => string {
  const isAllEscaped = json.search(BEYOND_ASCII) < 0 && /\\u(?!00[0-7])[\da-f]{4}/i.test(json);
  return (text) => {
    const written = JSON.stringify(text).slice(1, -1);
    return isAllEscaped ? written.replace(BEYOND_ASCII, unitEscape) : written;
  };
}

function unitEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";
import type { HitsView } from "./hits-view";
import { reportedPathOf, type PlacedFile } from "./placed-files";
import { filesOfRows } from "./row-hits";

/** Copies the hits under some rows as `path:line:column: text`, which terminals turn into links. */
export function registerCopy(model: Model, view: HitsView): vscode.Disposable {
  return registerCommand(
    model.activity,
    "termlight.copy",
    async (row: unknown, selected: unknown) => {
      const files = filesOfRows(view.tree, view.selection.rowsFor(row, selected));
      if (files.length > 0)
        await vscode.env.clipboard.writeText(await finishInSlices(describe(files)));
    },
  );
}

function* describe(files: readonly PlacedFile[]): Task<string> {
  const lines: string[] = [];
  for (const file of files) {
    const path = reportedPathOf(file);
    for (const hit of file.hits) {
      const { before, text, after } = hit.preview();
      lines.push(`${path}:${hit.line + 1}:${hit.column + 1}: ${before}${text}${after}`);
      yield;
    }
  }
  return lines.join("\n");
}

// Accept Current Hits, which writes the baseline as `termlight baseline` does.
import type * as vscode from "vscode";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";

export function registerBaseline(model: Model): vscode.Disposable {
  return registerCommand(model.activity, "termlight.acceptCurrentHits", async () =>
    (await import("./accept-hits")).acceptCurrentHits(model),
  );
}

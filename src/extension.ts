import type * as vscode from "vscode";
import { startWhenNeeded, type TermlightApi } from "./editor/lazy-start";

export function activate(context: vscode.ExtensionContext): TermlightApi {
  return startWhenNeeded(context, () => import("./editor/features"));
}

import { registerBaseline } from "./baseline";
import { registerCommitMessages } from "./document/commit-message";
import * as vscode from "vscode";
import { l10n } from "../service/l10n";
import { registerCursorContext } from "./document/cursor-context";
import { registerDiagnostics } from "./document/diagnostics";
import { registerExplain } from "./document/explain";
import { registerHighlights } from "./document/highlights";
import { registerHover } from "./document/hover";
import { registerNameDiagnostics } from "./document/name-diagnostics";
import { registerOverviewRuler } from "./document/overview-ruler";
import { registerStatusBar } from "./document/status-bar";
import { registerFixAll } from "./fixes/fix-all";
import { registerQuickFixes } from "./fixes/quick-fixes";
import { registerRenameSymbol } from "./fixes/rename-symbol";
import { registerHighlighting } from "./highlighting";
import { registerListFeatures } from "./lists";
import { registerFoundLists } from "./lists/found-lists";
import { Model } from "./model/model";
import { registerSettingsMessage } from "./settings-message";
import { registerSidebar } from "./sidebar";
import type { Activity } from "./support/activity";
import { registerCommand } from "./support/commands";

const FEATURES: readonly ((model: Model) => vscode.Disposable)[] = [
  registerHighlights,
  registerOverviewRuler,
  registerHighlighting,
  registerDiagnostics,
  registerNameDiagnostics,
  registerCommitMessages,
  registerHover,
  registerStatusBar,
  registerCursorContext,
  registerExplain,
  registerQuickFixes,
  registerFixAll,
  registerRenameSymbol,
  registerBaseline,
  registerSidebar,
  registerListFeatures,
  registerFoundLists,
  registerSettingsMessage,
];

export function registerFeatures(context: vscode.ExtensionContext, activity: Activity): Model {
  l10n.t = vscode.l10n.t;
  const model = new Model(context, activity);
  context.subscriptions.push(
    ...FEATURES.map((register) => register(model)),
    registerCommand(activity, "termlight.showLog", () => activity.log.show()),
    model,
  );
  return model;
}

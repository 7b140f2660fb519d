import * as vscode from "vscode";
import { formatCount, quote, quoteAll } from "../../base/wording";
import type { Task } from "../../base/task";
import type { Model } from "../model/model";
import { countedFiles, countedHits } from "../support/counts";
import { severityName } from "../support/severities";
import { filesOf, type HitTree } from "./hit-tree";
import type { HiddenCounts } from "./shown-hits";
import type { HitsViewOptions } from "./view-options";

/** The line above the tree. Empty without lists, when the view shows its welcome instead. */
export function* summarize(
  model: Model,
  tree: HitTree,
  options: HitsViewOptions,
  { known, dismissed }: HiddenCounts,
): Task<string> {
  if (!model.hasLists) return "";
  if (model.folders.all.every(({ isLoaded }) => !isLoaded)) return vscode.l10n.t("Loading lists…");
  if (model.folders.listFolders.every(({ lists }) => lists.lists.length === 0)) {
    return vscode.l10n.t("No list is in use. Each is turned off or has a problem.");
  }
  const hidden = [
    ...options.hiddenSeverities.map(severityName),
    options.hiddenLists.length > 0 && quoteAll(options.hiddenLists),
    known > 0 && vscode.l10n.t("{0} known", formatCount(known)),
    dismissed > 0 && vscode.l10n.t("{0} dismissed", formatCount(dismissed)),
  ].filter(Boolean);
  const count = tree.count > 0 ? countedHits(tree.count) : vscode.l10n.t("No hits");
  const hits = options.filter
    ? vscode.l10n.t("{0} matching {1}", count, quote(options.filter))
    : count;
  return [
    vscode.l10n.t("{0} in {1}", hits, extentOf(model, tree, options)),
    hidden.length > 0 && vscode.l10n.t("Hidden: {0}", hidden.join(", ")),
    ...(options.currentFileOnly ? [] : yield* remarksOnScan(model)),
  ]
    .filter(Boolean)
    .join(". ");
}

function extentOf(model: Model, tree: HitTree, options: HitsViewOptions): string {
  if (options.currentFileOnly) return vscode.l10n.t("the current file");
  const count = filesOf(tree).filter(
    ({ cell, name }, index, files) => !cell || files[index - 1]?.name !== name,
  ).length;
  if (model.scans.byFolder.size === 0) {
    if (count === 0) return vscode.l10n.t("open files");
    return count === 1 ? vscode.l10n.t("1 open file") : vscode.l10n.t("{0} open files", count);
  }
  if (count > 0) return countedFiles(count);
  return options.changedFilesOnly
    ? vscode.l10n.t("the changed files")
    : vscode.l10n.t("the workspace");
}

function* remarksOnScan(model: Model): Task<(string | false)[]> {
  const scans = [...model.scans.byFolder.values()];
  let missed = 0;
  for (const { index } of scans) {
    for (const { reason } of index.skipped.values()) {
      if (reason === "too-large" || reason === "unreadable" || reason === "check-failed") missed++;
      yield;
    }
  }
  return [
    model.scans.isRunning && vscode.l10n.t("Scanning…"),
    scans.some((scan) => scan.wasStopped) &&
      vscode.l10n.t("The scan was stopped, so there may be more"),
    missed > 0 &&
      vscode.l10n.t("{0} could not be checked: see Show Skipped Files", countedFiles(missed)),
  ];
}

import * as vscode from "vscode";
import { formatCount } from "../../base/wording";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import type { ReportedSkip } from "../../report/model";
import { printable } from "../../report/plain-text";
import { describeSkip, skipKind, type SkipKind } from "../../project/walk/skips";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";
import { reportedPathOf, placeOf } from "./placed-files";
import { sortByKey } from "./sorting";

const REPORT = vscode.Uri.from({ scheme: "termlight", path: "/Skipped Files" });
const HEADINGS: [SkipKind, string][] = [
  ["failed", vscode.l10n.t("Could not be checked")],
  ["unsuitable", vscode.l10n.t("Not suitable")],
  ["excluded", vscode.l10n.t("Left out by settings")],
];

/** Shows what the workspace scan left out, and why, as a read-only document. */
export function registerSkippedFiles(model: Model): vscode.Disposable {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  return vscode.Disposable.from(
    changed,
    vscode.workspace.registerTextDocumentContentProvider(REPORT.scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: () => finishInSlices(describeSkips(model)),
    }),
    model.scans.onDidChangeState(() => changed.fire(REPORT)),
    registerCommand(model.activity, "termlight.showSkippedFiles", async () => {
      changed.fire(REPORT);
      await vscode.window.showTextDocument(REPORT);
    }),
  );
}

/** In the order of the Explorer. */
export function* skippedFiles(model: Model): Task<ReportedSkip[]> {
  const skipped: (ReportedSkip & { key: string })[] = [];
  for (const [folder, { index }] of model.scans.byFolder) {
    for (const [path, skip] of index.skipped) {
      const place = placeOf({ uri: folder.fileSystem.toUri(path), folder });
      skipped.push({ ...skip, file: reportedPathOf(place), key: place.key });
      yield;
    }
  }
  return yield* sortByKey(skipped);
}

function* describeSkips(model: Model): Task<string> {
  if (model.scans.byFolder.size === 0) {
    return (
      vscode.l10n.t(
        "The workspace is not scanned. That takes an open folder, a list, and termlight.scanWorkspace.",
      ) + "\n"
    );
  }
  const skipped = yield* skippedFiles(model);
  const lines = [
    skipped.length > 0
      ? vscode.l10n.t("What the Termlight scan skipped. A folder stands for all that it holds.")
      : vscode.l10n.t("The Termlight scan skipped nothing."),
  ];
  for (const [kind, heading] of HEADINGS) {
    const ofKind = skipped.filter((skip) => skipKind(skip) === kind);
    if (ofKind.length > 0) lines.push("", `${heading} (${formatCount(ofKind.length)})`);
    for (const skip of ofKind) {
      lines.push(printable(`  ${skip.file}: ${describeSkip(skip)}`));
      yield;
    }
  }
  return `${lines.join("\n")}\n`;
}

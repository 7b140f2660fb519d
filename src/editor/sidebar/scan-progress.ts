import * as vscode from "vscode";
import { formatCount } from "../../base/wording";
import type { Model } from "../model/model";
import { registerCommand, setContext } from "../support/commands";

const REPORT_INTERVAL = 250;

/** Shows the workspace scan in the view and the status bar, and lets the user stop or repeat it. */
export function registerScanProgress(model: Model, onRescan: () => void): vscode.Disposable {
  let end: (() => void) | undefined;

  function begin(): void {
    const ended = new Promise<void>((resolve) => (end = resolve));
    const { withProgress } = vscode.window;
    void withProgress({ location: { viewId: "termlight.hits" } }, () => ended);
    void withProgress(
      { location: vscode.ProgressLocation.Window, title: "Termlight", cancellable: true },
      async (progress, token) => {
        const cancellation = token.onCancellationRequested(() => model.scans.stop());
        const timer = setInterval(
          () => progress.report({ message: describeProgress(model) }),
          REPORT_INTERVAL,
        );
        progress.report({ message: vscode.l10n.t("scanning") });
        await ended;
        clearInterval(timer);
        cancellation.dispose();
      },
    );
  }

  return vscode.Disposable.from(
    { dispose: () => end?.() },
    model.scans.onDidChangeState(() => {
      const { isRunning } = model.scans;
      setContext("scanning", isRunning);
      if (isRunning && !end) begin();
      else if (!isRunning) {
        end?.();
        end = undefined;
      }
    }),
    registerCommand(model.activity, "termlight.stopScan", () => model.scans.stop()),
    registerCommand(model.activity, "termlight.rescan", () => {
      onRescan();
      return model.folders.recheck();
    }),
  );
}

function describeProgress(model: Model): string {
  let [checked, total] = [0, 0];
  for (const { progress } of model.scans.byFolder.values()) {
    checked += progress?.checked ?? 0;
    total += progress?.total ?? 0;
  }
  return vscode.l10n.t("scanned {0} of {1} files", formatCount(checked), formatCount(total));
}

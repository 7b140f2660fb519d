import * as vscode from "vscode";
import type { Severity } from "../../matching/model";

/** Each has a shape of its own, so that a colour is free to tell the list. */
export const SEVERITY_ICONS: Record<Severity, string> = {
  error: "error",
  warning: "warning",
  information: "info",
  hint: "lightbulb",
  none: "circle-filled",
};

export function severityName(severity: Severity): string {
  return {
    error: vscode.l10n.t("Error"),
    warning: vscode.l10n.t("Warning"),
    information: vscode.l10n.t("Information"),
    hint: vscode.l10n.t("Hint"),
    none: vscode.l10n.t("Highlight only"),
  }[severity];
}

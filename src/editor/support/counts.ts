// Whole phrases, so that a translation can word each of them.
import * as vscode from "vscode";
import { formatCount } from "../../base/wording";

export function countedHits(count: number): string {
  return count === 1 ? vscode.l10n.t("1 hit") : vscode.l10n.t("{0} hits", formatCount(count));
}

export function countedFiles(count: number): string {
  return count === 1 ? vscode.l10n.t("1 file") : vscode.l10n.t("{0} files", formatCount(count));
}

export function countedTerms(count: number): string {
  return count === 1 ? vscode.l10n.t("1 term") : vscode.l10n.t("{0} terms", formatCount(count));
}

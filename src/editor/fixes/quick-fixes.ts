import * as vscode from "vscode";
import type { TextEdit } from "../../matching/model";
import { requestedEdits, whyNoEdits, type EditRequest } from "../../service/deferred-edits";
import { quickFixesIn, type Offer, type QuickFix } from "../../service/quick-fixes";
import { fileOf } from "../model/document-files";
import type { Model } from "../model/model";
import { inform, registerCommand } from "../support/commands";
import { inert } from "../support/plain-text";
import { toRange, toSpan } from "../support/ranges";
import { applyToDocument, currentEdits } from "./apply-edits";

const APPLY_REQUEST = "termlight.internal.applyRequest";

export function registerQuickFixes(model: Model): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context) {
      const checked = await model.forFixes(document, range);
      const fixes = checked && quickFixesIn(checked, toSpan(document, range));
      return fixes?.map((fix) => toCodeAction(document, fix, context));
    },
  };

  async function apply(
    uri: vscode.Uri,
    version: number,
    change: EditRequest | readonly TextEdit[],
  ): Promise<void> {
    const document = await vscode.workspace.openTextDocument(uri);
    const edits =
      "kind" in change
        ? await currentEdits(model, document, (one) => requestedEdits(one, change))
        : change;
    if (document.version !== version)
      inform(vscode.l10n.t("Nothing was changed, because the file was edited meanwhile."));
    else if ("kind" in change && edits.length === 0) inform(whyNoEdits(change));
    else await applyToDocument(document, edits);
  }

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider("*", provider, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    registerCommand(model.activity, APPLY_REQUEST, apply),
  );
}

function toCodeAction(
  document: vscode.TextDocument,
  fix: QuickFix,
  context: vscode.CodeActionContext,
): vscode.CodeAction {
  const { uri } = document;
  const title = inert(fix.title);
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  const hitRange = toRange(document, fix.hit);
  action.isPreferred = fix.isPreferred;
  action.diagnostics = context.diagnostics.filter(
    ({ source, range }) => source === "termlight" && range.isEqual(hitRange),
  );
  if ("edits" in fix) {
    action.edit = new vscode.WorkspaceEdit();
    for (const edit of fix.edits) action.edit.replace(uri, toRange(document, edit), edit.text);
  } else action.command = commandOf(document, fix);
  return action;
}

/** Carries out an offer, unless the document is edited first. */
export function commandOf(
  document: vscode.TextDocument,
  offer: Offer,
): vscode.Command & { arguments: unknown[] } {
  const { uri, version } = document;
  const title = inert(offer.title);
  if (!("action" in offer)) {
    const change = "edits" in offer ? offer.edits : offer.request;
    return { title, command: APPLY_REQUEST, arguments: [uri, version, change] };
  }
  // The feature that can carry out an action registers a command named after its kind.
  const command = `termlight.internal.${offer.action.kind}`;
  return { title, command, arguments: [fileOf(document), offer.action, uri, version] };
}

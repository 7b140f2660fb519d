import * as vscode from "vscode";
import { quote } from "../../base/wording";
import { replacementEdit } from "../../matching/fixes/edits";
import type { SourcedHit, TextSource } from "../../matching/model";
import { finishInSlices } from "../../base/time-slices";
import { commentSyntax } from "../../syntax/comment-syntax";
import { fileOf, isCheckable } from "../model/document-files";
import type { Model } from "../model/model";
import { inform, registerCommand } from "../support/commands";
import { inert } from "../support/plain-text";
import { toRange, toSpan } from "../support/ranges";
import { applyToDocument } from "./apply-edits";
import { ignoreEdits, type IgnoreRequest } from "./ignore-edits";
import { planTermReplacement, type TermChoice } from "./term-replacement";

/** A large selection gets the fixes of its first hits. */
const MAX_HITS = 5;
const MAX_FILE_WIDE_CHOICES = 3;

// These two read the whole document, so they do their work only when they are chosen.
const REPLACE_IN_FILE = "termlight.internal.replaceInFile";
const IGNORE = "termlight.internal.ignore";

type IgnoreChoice = Pick<IgnoreRequest, "offset" | "listName" | "reach"> & { version: number };

export function registerQuickFixes(model: Model): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context) {
      if (!isCheckable(fileOf(document))) return undefined;
      const { live } = await model.documents.check(document);
      if (!live) return undefined;
      const { start, end } = toSpan(document, range);
      const actions = live.sourcedHits(start, end, MAX_HITS).flatMap((hit) => {
        const hitRange = toRange(document, hit);
        const diagnostics = context.diagnostics.filter(
          ({ source, code, range }) =>
            source === "termlight" && code === hit.list.name && range.isEqual(hitRange),
        );
        const fixes = [...replacements(document, live, hit), ...ignores(document, hit)];
        return fixes.map((fix) => Object.assign(fix, { diagnostics }));
      });
      return actions.filter(
        ({ title }, index) => actions.findIndex((action) => action.title === title) === index,
      );
    },
  };

  async function replaceInFile(uri: vscode.Uri, choice: TermChoice): Promise<void> {
    const document = await vscode.workspace.openTextDocument(uri);
    await applyToDocument(document, await planTermReplacement(model, document, choice));
  }

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider("*", provider, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    registerCommand(model.activity, REPLACE_IN_FILE, replaceInFile),
    registerCommand(model.activity, IGNORE, ignore),
  );
}

function replacements(
  document: vscode.TextDocument,
  text: TextSource,
  hit: SourcedHit,
): vscode.CodeAction[] {
  const { list, entry } = hit;
  const found = quote(text.slice(hit.start, hit.end));
  const here = hit.replacements.map((replacement, index) => {
    const action = quickFix(
      replacement ? `Replace ${found} with ${quote(replacement)}` : `Delete ${found}`,
    );
    const edit = replacementEdit(text, hit, replacement);
    action.edit = new vscode.WorkspaceEdit();
    action.edit.replace(document.uri, toRange(document, edit), edit.text);
    action.isPreferred = index === 0;
    return action;
  });
  const everywhere = entry.replacements.slice(0, MAX_FILE_WIDE_CHOICES).map((replacement) => {
    const term = quote(entry.term);
    const title = replacement
      ? `Replace all ${term} with ${quote(replacement)} in this file`
      : `Delete all ${term} in this file`;
    const choice: TermChoice = { listName: list.name, term: entry.term, replacement };
    return quickFix(title, REPLACE_IN_FILE, document.uri, choice);
  });
  return [...here, ...everywhere];
}

function ignores(
  { uri, version, languageId }: vscode.TextDocument,
  hit: SourcedHit,
): vscode.CodeAction[] {
  if (languageId !== "plaintext" && !commentSyntax(languageId)) return [];
  return (["line", "file"] as const).map((reach) => {
    const choice: IgnoreChoice = { version, offset: hit.start, listName: hit.list.name, reach };
    const title = `Ignore list ${quote(hit.list.name)} ${reach === "line" ? "on this line" : "in this file"}`;
    return quickFix(title, IGNORE, uri, choice);
  });
}

async function ignore(uri: vscode.Uri, { version, ...choice }: IgnoreChoice): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const edits = await finishInSlices(
    ignoreEdits({ ...choice, text: document.getText(), languageId: document.languageId }),
  );
  if (document.version !== version)
    inform("Nothing was changed, because the file was edited meanwhile.");
  else if (edits.length === 0)
    inform("No comment can go there without changing what the file means.");
  else await applyToDocument(document, edits);
}

function quickFix(title: string, command?: string, ...args: unknown[]): vscode.CodeAction {
  const action = new vscode.CodeAction(inert(title), vscode.CodeActionKind.QuickFix);
  if (command) action.command = { title: action.title, command, arguments: args };
  return action;
}

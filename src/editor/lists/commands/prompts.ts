// Each of these ends the command quietly when the user presses Escape.
import * as vscode from "vscode";
import { inert } from "../../support/plain-text";

export interface PickChoice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly description?: string;
  readonly detail?: string;
  readonly icon?: string;
}

/** Does not ask when there is only one choice. */
export async function choose<Value>(
  title: string,
  placeHolder: string,
  choices: readonly PickChoice<Value>[],
): Promise<Value> {
  if (choices.length === 1) return choices[0].value;
  const items = choices.map(({ value, label, description, detail, icon }) => ({
    value,
    label: inert(label),
    description: description && inert(description),
    detail: detail && inert(detail),
    iconPath: icon === undefined ? undefined : new vscode.ThemeIcon(icon),
  }));
  const options = { title: inert(title), placeHolder, matchOnDescription: true };
  return answered(await vscode.window.showQuickPick(items, options)).value;
}

export async function ask(options: vscode.InputBoxOptions): Promise<string> {
  return answered(await vscode.window.showInputBox({ ...options, ignoreFocusOut: true })).trim();
}

export function answered<Answer>(answer: Answer | undefined): Answer {
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

/** The selection or, without one, the word at the cursor. */
export function textAtCursor(): string | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return undefined;
  const { document, selection } = editor;
  const range = selection.isEmpty ? document.getWordRangeAtPosition(selection.active) : selection;
  return range && document.getText(range);
}

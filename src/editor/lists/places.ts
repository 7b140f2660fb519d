import * as vscode from "vscode";
import { basename, extension } from "../../base/paths";
import type { Entry } from "../../matching/model";
import type { ListFolder } from "../model/list-folder";
import { inform } from "../support/commands";
import { toRange } from "../support/ranges";
import type { DefinitionPlace } from "./definition-place";
import { layoutOf, showSettingsFile } from "./settings/levels";
import { filesSetting, homeOf } from "./settings/list-settings";
import { SettingsText, type KeyPath } from "./settings/settings-text";

export function placeOfEntry(
  folder: ListFolder,
  list: string,
  { file, position }: Pick<Entry, "file" | "position">,
): DefinitionPlace {
  return file === undefined
    ? { folder, setting: [list, "terms", position ?? 0] }
    : { uri: folder.fileSystem.toUri(file), line: position };
}

export async function reveal(place: DefinitionPlace): Promise<void> {
  if ("uri" in place) return revealLine(place.uri, place.line);
  if ("setting" in place) return revealSetting(place.folder, place.setting);
  const editor = await showSettingsFile(place.settings);
  select(editor, toRange(editor.document, { start: place.offset, end: place.offset }));
}

async function revealLine(uri: vscode.Uri, line: number | undefined): Promise<void> {
  const isWorkbook = extension(uri.path) === ".xlsx";
  if (isWorkbook && line !== undefined && Number.isFinite(line))
    inform(vscode.l10n.t("See row {0} of {1}.", line, basename(uri.path)));
  if (isWorkbook || line === undefined) return vscode.commands.executeCommand("vscode.open", uri);
  const editor = await vscode.window.showTextDocument(uri);
  const { document } = editor;
  const index = Math.max(0, Math.min(line, document.lineCount) - 1);
  const { range, firstNonWhitespaceCharacterIndex: indent } = document.lineAt(index);
  select(editor, range.with(line === Infinity ? range.end : range.start.translate(0, indent)));
}

async function revealSetting(folder: ListFolder, path: KeyPath): Promise<void> {
  const owner =
    path.length === 1 ? undefined : (await filesSetting(folder, path.slice(0, 2))).at(0);
  const file = owner ?? (await homeOf(folder, String(path[0])));
  const editor = await showSettingsFile(file);
  const content = new SettingsText(editor.document.getText(), layoutOf(file));
  // Unsaved changes may have removed the place, but not what holds it.
  for (let length = path.length; length >= 0; length--) {
    const span = content.locate(path.slice(0, length));
    if (span) return select(editor, toRange(editor.document, span));
  }
}

function select(editor: vscode.TextEditor, range: vscode.Range): void {
  editor.selection = new vscode.Selection(range.start, range.end);
  editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

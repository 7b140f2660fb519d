import * as vscode from "vscode";
import { extension } from "../../base/paths";
import type { SourcedHit } from "../../matching/model";
import { glossaryHitsAt } from "../../service/glossary";
import { levelFiles } from "../lists/settings/levels";
import { readLevelFile } from "../lists/settings/list-settings";
import { fileOf } from "../model/document-files";
import type { ListFolder } from "../model/list-folder";
import type { Model } from "../model/model";
import { toRange } from "../support/ranges";

export function registerGlossaryDefinitions(model: Model): vscode.Disposable {
  const asking = new Set<string>();

  /** VS Code joins all answers, so a symbol that is also a term would no longer be one jump away. */
  async function hasOwnDefinition(
    uri: vscode.Uri,
    at: vscode.Position,
    key: string,
  ): Promise<boolean> {
    asking.add(key);
    try {
      const command = "vscode.executeDefinitionProvider";
      return (await vscode.commands.executeCommand<unknown[]>(command, uri, at)).length > 0;
    } finally {
      asking.delete(key);
    }
  }

  return vscode.languages.registerDefinitionProvider("*", {
    async provideDefinition(document, position) {
      const offset = document.offsetAt(position);
      const key = `${offset} ${document.uri.toString()}`;
      const checked = asking.has(key) ? undefined : await model.forService(document);
      const hits = checked ? glossaryHitsAt(checked, offset) : [];
      if (hits.length === 0 || (await hasOwnDefinition(document.uri, position, key))) return [];
      const folder = await model.folders.listFolderOf(fileOf(document));
      const links: vscode.DefinitionLink[] = [];
      for (const hit of hits) {
        const target = await locate(folder, hit);
        const originSelectionRange = toRange(document, hit);
        if (target)
          links.push({ originSelectionRange, targetUri: target.uri, targetRange: target.range });
      }
      return links;
    },
  });
}

/** Shows nothing on the way, since VS Code asks as soon as the mouse passes with Ctrl held. */
async function locate(folder: ListFolder, hit: SourcedHit): Promise<vscode.Location | undefined> {
  const { file, position = 0 } = hit.entry;
  if (file !== undefined) {
    const start = new vscode.Position(Math.max(0, position - 1), 0);
    const hasLines = extension(file) !== ".xlsx";
    return hasLines ? new vscode.Location(folder.fileSystem.toUri(file), start) : undefined;
  }
  for (const level of levelFiles(folder).reverse()) {
    const span = (await readLevelFile(level)).content.locate([hit.list.name, "terms", position]);
    if (!span) continue;
    const settings = await vscode.workspace.openTextDocument(level.uri);
    return new vscode.Location(level.uri, toRange(settings, span));
  }
  return undefined;
}

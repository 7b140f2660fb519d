import * as vscode from "vscode";
import { markKnown } from "../../project/baseline";
import { nameDiagnostics } from "../../service/diagnostics";
import { fileOf } from "../model/document-files";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { toDiagnostic } from "./diagnostics";

const DELAY = 300;

/** Lists in Problems the hits in the names of open files, and of the folders that hold them. */
export function registerNameDiagnostics(model: Model): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection("termlight-names");
  const job = new Job(model.activity, async (signal) => {
    const found = await namesWithHits(model);
    signal.throwIfAborted();
    collection.clear();
    for (const [uri, diagnostics] of found) collection.set(uri, diagnostics);
  });
  let wasNeeded = false;
  const follow = (): void => {
    const isNeeded = model.folders.listFolders.some(({ lists }) =>
      lists.lists.some(({ fileNames }) => fileNames),
    );
    if (isNeeded || wasNeeded) job.restart(DELAY);
    wasNeeded = isNeeded;
  };
  return vscode.Disposable.from(
    collection,
    job,
    model.documents.onDidChange(follow),
    model.folders.onDidChange(follow),
  );
}

async function namesWithHits(model: Model): Promise<[vscode.Uri, vscode.Diagnostic[]][]> {
  const { NameCheck } = await import("../../project/check/name-hits");
  const found: [vscode.Uri, vscode.Diagnostic[]][] = [];
  for (const folder of model.folders.all) {
    const names = new NameCheck();
    for (const checked of [...model.documents.all()]) {
      const uri = fileOf(checked.document);
      const path = folder.fileSystem.toPath(uri);
      if (checked.folder === folder && !checked.skip && path !== undefined)
        names.add((await folder.listFolderOf(uri)).checker, path);
    }
    for (const name of await names.results()) {
      await markKnown(name.checker.baseline?.names, name.path, name);
      const start = new vscode.Range(0, 0, 0, 0);
      const diagnostics = nameDiagnostics(name.hits).map((one) => toDiagnostic(one, start));
      if (diagnostics.length > 0) found.push([folder.fileSystem.toUri(name.path), diagnostics]);
    }
  }
  return found;
}

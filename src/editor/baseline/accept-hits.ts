import * as vscode from "vscode";
import { chooseEncoding, decode } from "../../base/decoding";
import { takeTurn } from "../../base/turns";
import { BaselineRun } from "../../project/baseline/run";
import type { UpdatedBaseline } from "../../project/baseline/update";
import { findInChunks } from "../../project/check/document-hits";
import { checkFile } from "../../project/check/file-check";
import { mergeValues } from "../../project/config/setting-values";
import { Resolver } from "../../project/resolver";
import { rulesAbove } from "../../project/walk/ignore-rules";
import { skipKind } from "../../project/walk/skips";
import { walkFiles, type WalkedPath } from "../../project/walk/walk-files";
import type { FolderModel } from "../model/folder-model";
import { localDisk } from "../model/local-disk";
import type { Model } from "../model/model";
import { resolverHostOf } from "../model/resolver-host";
import { CommandFailure, inform } from "../support/commands";
import { countedFiles, countedHits } from "../support/counts";

export async function acceptCurrentHits({ folders }: Model): Promise<void> {
  const inWorkspace = folders.all.filter(({ uri }) => uri);
  if (inWorkspace.length === 0)
    throw new CommandFailure(vscode.l10n.t("Open a folder to keep a baseline in."));
  const totals = new Map<string, number>();
  let failures = 0;
  const title = vscode.l10n.t("Termlight: accepting the current hits");
  await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title, cancellable: true },
    async (_, token) => {
      const stop = new AbortController();
      token.onCancellationRequested(() => stop.abort());
      // One after the other, since two folders may share a baseline above them.
      for (const folder of inWorkspace) {
        const run = new BaselineRun("record");
        failures += await checkFolder(folder, run, stop.signal);
        for (const update of await run.finish()) {
          const uri = folder.fileSystem.toUri(update.path);
          await write(uri, update);
          totals.set(vscode.workspace.asRelativePath(uri), update.total);
        }
      }
    },
  );
  await Promise.all(inWorkspace.map((folder) => folder.reload()));
  if (totals.size === 0) {
    return inform(
      vscode.l10n.t("No file is checked with a list of the project. Your own lists are left out."),
    );
  }
  const sentences = [...totals].map(([name, total]) =>
    vscode.l10n.t("Accepted {0}. Commit {1} to share them.", countedHits(total), name),
  );
  if (failures > 0)
    sentences.push(vscode.l10n.t("{0} could not be checked.", countedFiles(failures)));
  inform(sentences.join(" "));
}

/** Checks with the project's lists alone, as CI will. Returns how many files failed. */
async function checkFolder(
  folder: FolderModel,
  run: BaselineRun,
  signal: AbortSignal,
): Promise<number> {
  const levels = vscode.workspace.getConfiguration("termlight", folder.uri).inspect("lists");
  const lists = [levels?.workspaceValue, levels?.workspaceFolderValue].reduce(
    (merged, level) => (level === undefined ? merged : mergeValues(merged, level)),
    undefined,
  );
  const host = await resolverHostOf(folder);
  const resolver = new Resolver({ ...host, lists, signal });
  const top = await resolver.checkerIn(folder.path);
  const files: WalkedPath[] = [];
  const rules = await rulesAbove(top.selection.setup, folder.path!);
  await walkFiles(resolver, folder.path!, rules, (found) => files.push(found));
  for (const checker of resolver.checkers) {
    // A list that failed to load would lose all its entries.
    const error = checker.lists.problems.find(({ severity }) => severity === "error");
    if (error)
      throw new CommandFailure(vscode.l10n.t("The baseline was left as it is. {0}", error.message));
    if (checker.baseline?.files) run.open(checker);
  }
  let failures = 0;
  for (const { path, checker, skip } of files) {
    const { selection, dictionary } = checker;
    if (skip ?? selection.skipDefinition(path)) continue;
    const saved = await checkFile(selection, dictionary, path, signal);
    signal.throwIfAborted();
    if (!saved) continue;
    if ("reason" in saved && skipKind(saved) === "failed") failures++;
    const unsaved = host.openText?.(path);
    const current =
      unsaved !== undefined && "hits" in saved
        ? await takeTurn(findInChunks(dictionary, [unsaved], saved.options))
        : saved;
    await run.add(checker, path, current);
  }
  return failures;
}

async function write(uri: vscode.Uri, { text, oldText }: UpdatedBaseline): Promise<void> {
  if (text === undefined) return;
  const { fs } = vscode.workspace;
  const now = await fs.readFile(uri).then(
    (bytes) => decode(bytes, chooseEncoding(bytes)),
    () => undefined,
  );
  if (now !== oldText)
    throw new CommandFailure(vscode.l10n.t("The baseline changed meanwhile. Try again."));
  const bytes = new TextEncoder().encode(text);
  // VS Code's own rename deletes the target first. Elsewhere, how to write is up to the provider.
  await (localDisk(uri)?.replace(bytes) ?? fs.writeFile(uri, bytes));
}

// With no lists, the welcome view offers those that the workspace already has.
import * as vscode from "vscode";
import { escapeGlob } from "../../base/globs";
import { joinPath, relativePath } from "../../base/paths";
import type { ListHost, ListLoadOptions } from "../../lists/model";
import {
  CANDIDATE_GLOB,
  findListFiles,
  type FoundList,
  nameForList,
} from "../../project/config/list-discovery";
import { hasFileSearch } from "../config-search";
import { homeFolder } from "../model/host";
import type { ListFolder } from "../model/list-folder";
import type { Model } from "../model/model";
import { setContext } from "../support/commands";
import { Job } from "../support/job";
import { listNames } from "./commands/arguments";
import { freeName, targetAt, writeList } from "./commands/new-list";
import { choose } from "./commands/prompts";
import { registerListCommand } from "./commands/register";
import { Refusal } from "./refusal";
import { countedTerms } from "../support/counts";

interface Offer extends FoundList {
  readonly folder: ListFolder;
}

/** Each has a button in `viewsWelcome`, shown by the context key `termlight.found.<kind>`. */
const KINDS = ["vale", "cspell", "woke", "prh", "typos", "other"];
const DELAY_MILLISECONDS = 100;
const MAX_CANDIDATES = 500;

export function registerFoundLists(model: Model): vscode.Disposable {
  const job = new Job(model.activity, async (signal) => {
    await model.folders.whenLoaded();
    const offers = model.hasLists ? [] : await findOffers(model);
    signal.throwIfAborted();
    for (const kind of KINDS)
      setContext(
        `found.${kind}`,
        offers.some((one) => kindOf(one) === kind),
      );
  });
  let watcher: vscode.Disposable | undefined;
  const refresh = (): void => job.request(DELAY_MILLISECONDS);
  const follow = (): void => {
    if (model.hasLists === (watcher === undefined)) return;
    watcher?.dispose();
    watcher = model.hasLists ? undefined : watchCandidates(refresh);
    refresh();
  };
  follow();
  return vscode.Disposable.from(
    job,
    { dispose: () => void watcher?.dispose() },
    model.folders.onDidChange(follow),
    model.folders.onDidChangeFolders(refresh),
    registerListCommand(model, "termlight.useFoundList", (kind: unknown) =>
      useFoundList(model, kind),
    ),
  );
}

/** Files are read as the folder's own lists would be. */
export function loadingFor(folder: ListFolder): { host: ListHost; load: ListLoadOptions } {
  const { fileSystem, workspace } = folder;
  const roots = (vscode.workspace.workspaceFolders ?? []).flatMap(
    ({ uri }) => fileSystem.toPath(uri) ?? [],
  );
  return {
    host: { fileSystem, folder: workspace.path, home: homeFolder(workspace.uri) },
    load: {
      encoding: folder.config.settings.encoding(),
      confineTo: vscode.workspace.isTrusted ? undefined : roots,
    },
  };
}

function watchCandidates(onChange: () => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(CANDIDATE_GLOB);
  const notify = ({ path }: vscode.Uri): void =>
    void (path.includes("/node_modules/") || onChange());
  return vscode.Disposable.from(
    watcher,
    watcher.onDidCreate(notify),
    watcher.onDidChange(notify),
    watcher.onDidDelete(notify),
  );
}

async function useFoundList(model: Model, kind: unknown): Promise<void> {
  await model.folders.whenLoaded();
  const offers = (await findOffers(model)).filter(
    (one) => typeof kind !== "string" || kindOf(one) === kind,
  );
  if (offers.length === 0)
    throw new Refusal(vscode.l10n.t("No term list was found in the workspace."));
  const choices = offers.map((value) => ({
    value,
    label: vscode.workspace.asRelativePath(value.folder.fileSystem.toUri(value.path)),
    description: countedTerms(value.termCount),
  }));
  const { folder, path } = await choose(
    vscode.l10n.t("Use an Existing List"),
    vscode.l10n.t("The file to use"),
    choices,
  );
  const name = freeName(nameForList(path), model.folders.listFolders.flatMap(listNames));
  const target = targetAt(
    folder,
    folder.config.file && folder.config.file === joinPath(folder.workspace.path!, "termlight.json")
      ? "project"
      : "folder",
  );
  const written = escapeGlob(relativePath(folder.workspace.path!, path)).replace(/^~\//, "./~/");
  await writeList(model, target, name, { files: [written] });
}

async function findOffers(model: Model): Promise<Offer[]> {
  const offers: Offer[] = [];
  for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
    const folder = model.folders.of(uri).listFolders.top;
    const root = folder?.workspace.path;
    if (!folder || root === undefined) continue;
    const { fileSystem } = folder;
    const top = await fileSystem.readDirectory(root).catch(() => []);
    const below = hasFileSearch(uri)
      ? await vscode.workspace.findFiles(
          new vscode.RelativePattern(uri, CANDIDATE_GLOB),
          "**/{node_modules,.git,.venv,vendor}/**",
          MAX_CANDIDATES,
        )
      : [];
    const paths = new Set([
      ...top.filter(({ kind }) => kind === "file").map(({ name }) => joinPath(root, name)),
      ...below.flatMap((one) => fileSystem.toPath(one) ?? []).sort(),
    ]);
    const found = await findListFiles(fileSystem, root, [...paths], loadingFor(folder).load);
    offers.push(...found.map((list) => ({ ...list, folder })));
  }
  return offers;
}

function kindOf({ format = "" }: FoundList): string {
  return KINDS.includes(format) ? format : "other";
}

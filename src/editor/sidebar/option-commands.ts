import * as vscode from "vscode";
import { isRecord } from "../../base/records";
import { SEVERITIES } from "../../matching/model";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";
import { inert, shorten } from "../support/plain-text";
import { SEVERITY_ICONS, severityName } from "../support/severities";
import { GROUPINGS } from "./rows";
import { NO_FILTER, type HitsViewOptions, type ViewOptions } from "./view-options";

const SWITCHES: Record<string, Partial<HitsViewOptions>> = {
  clearFilter: NO_FILTER,
  sortByCount: { sorting: "count" },
  sortByName: { sorting: "name" },
  showCurrentFile: { currentFileOnly: true, changedFilesOnly: false },
  showChangedFiles: { currentFileOnly: false, changedFilesOnly: true },
  showWorkspace: { currentFileOnly: false, changedFilesOnly: false },
  showKnownHits: { showsKnown: true },
  hideKnownHits: { showsKnown: false },
  followCursor: { followsCursor: true },
  stopFollowingCursor: { followsCursor: false },
};

/** The commands that choose what the Hits view shows. An argument spares the question. */
export function registerOptionCommands(model: Model, options: ViewOptions): vscode.Disposable {
  const register = (name: string, run: (argument: unknown) => unknown): vscode.Disposable =>
    registerCommand(model.activity, `termlight.${name}`, run);
  return vscode.Disposable.from(
    ...Object.entries(SWITCHES).map(([name, change]) => register(name, () => options.set(change))),
    register("groupBy", (argument) => groupBy(options, argument)),
    register("filter", (filter) =>
      typeof filter === "string" ? options.set({ filter }) : askFilter(options),
    ),
    register("filterBy", (argument) => filterBy(model, options, argument)),
  );
}

async function groupBy(options: ViewOptions, argument: unknown): Promise<void> {
  const labels = {
    file: `$(file) ${vscode.l10n.t("File")}`,
    folder: `$(folder) ${vscode.l10n.t("Folder")}`,
    list: `$(checklist) ${vscode.l10n.t("List")}`,
    term: `$(whole-word) ${vscode.l10n.t("Term")}`,
  };
  const items = GROUPINGS.map((grouping) => ({
    label: labels[grouping],
    description: grouping === options.current.grouping ? vscode.l10n.t("current") : undefined,
    grouping,
  }));
  const picked =
    items.find(({ grouping }) => grouping === argument) ??
    (await vscode.window.showQuickPick(items, { placeHolder: vscode.l10n.t("Group hits by") }));
  if (picked) options.set({ grouping: picked.grouping });
}

/** Filters as the user types. Escape brings back the earlier filter. */
function askFilter(options: ViewOptions): void {
  let { filter } = options.current;
  const input = vscode.window.createInputBox();
  input.title = vscode.l10n.t("Filter Hits");
  input.placeholder = vscode.l10n.t("Text in the term, list, path or line");
  input.value = filter;
  input.onDidChangeValue((value) => options.set({ filter: value }));
  input.onDidAccept(() => {
    filter = input.value;
    input.hide();
  });
  input.onDidHide(() => {
    options.set({ filter });
    input.dispose();
  });
  input.ignoreFocusOut = true;
  input.show();
}

/** @param argument `{ severities, lists }`: those to show. One that is left out shows all. */
async function filterBy(model: Model, options: ViewOptions, argument: unknown): Promise<void> {
  const names = [...new Set(model.folders.all.flatMap(({ listNames }) => listNames))];
  const isGiven = isRecord(argument) && !("kind" in argument);
  const shown = isGiven ? argument : await askWhatToShow(options.current, names);
  if (!shown) return;
  const without = <Value>(all: readonly Value[], kept: unknown = all): Value[] =>
    all.filter((value) => ![kept].flat().includes(value));
  options.set({
    hiddenSeverities: without(SEVERITIES, shown.severities),
    hiddenLists: without(names, shown.lists),
  });
}

async function askWhatToShow(
  { hiddenLists, hiddenSeverities }: HitsViewOptions,
  names: readonly string[],
): Promise<Record<string, unknown> | undefined> {
  const kind = vscode.QuickPickItemKind.Separator;
  const items: (vscode.QuickPickItem & { severity?: string; list?: string })[] = [
    { kind, label: vscode.l10n.t("Severity") },
    ...SEVERITIES.map((severity) => ({
      severity,
      label: `$(${SEVERITY_ICONS[severity]}) ${severityName(severity)}`,
      picked: !hiddenSeverities.includes(severity),
    })),
    { kind, label: vscode.l10n.t("List") },
    ...names.map((list) => ({
      list,
      label: inert(shorten(list)),
      picked: !hiddenLists.includes(list),
    })),
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: vscode.l10n.t("Filter by Severity and List"),
    placeHolder: vscode.l10n.t("Tick what to show"),
    canPickMany: true,
  });
  if (!picked) return undefined;
  // With nothing of a kind ticked, no hit could pass.
  const ticked = (key: "severity" | "list"): string[] | undefined =>
    picked.some((item) => key in item) ? picked.flatMap((item) => item[key] ?? []) : undefined;
  return { severities: ticked("severity"), lists: ticked("list") };
}

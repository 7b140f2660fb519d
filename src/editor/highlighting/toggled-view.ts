import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { formatCount } from "../../base/wording";
import type { LocatedHit } from "../../project/check/located-hits";
import { paletteColor } from "../document/looks";
import type { FileHits, Model } from "../model/model";
import type { Toggled } from "../model/toggled-list";
import { commandToOpen } from "../sidebar/open-hit";
import { flash, registerCommand, setContext } from "../support/commands";
import { countedHits } from "../support/counts";
import { Job } from "../support/job";
import { shorten } from "../support/plain-text";

const GO_TO_NEXT = "termlight.internal.goToToggled";
const DELAY = 400;

/** The Highlights view: a row for each toggled text, with its number of hits. */
export function registerToggledView(model: Model): vscode.Disposable {
  const { toggled, activity } = model;
  const changed = new vscode.EventEmitter<void>();
  let counts = new Map<string, number>();
  const view = vscode.window.createTreeView<Toggled>("termlight.highlights", {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: (parent) => (parent ? [] : [...toggled.items]),
      getTreeItem: (item) => toTreeItem(item, counts.get(item.text) ?? 0),
    },
  });
  const counting = new Job(activity, async (signal) => {
    if (!view.visible || toggled.items.length === 0) return;
    const fresh = await finishInSlices(countHits(model), signal);
    const isSame = toggled.items.every(({ text }) => fresh.get(text) === counts.get(text));
    counts = fresh;
    if (!isSame) changed.fire();
  });
  const recount = (): void => {
    if (toggled.items.length > 0) counting.request(DELAY);
  };
  function publish(): void {
    setContext("hasHighlights", toggled.items.length > 0);
    changed.fire();
    recount();
  }
  publish();
  return vscode.Disposable.from(
    view,
    changed,
    counting,
    toggled.onDidChange(publish),
    model.onDidChangeHits(recount),
    view.onDidChangeVisibility(recount),
    registerCommand(activity, GO_TO_NEXT, (item: Toggled) => goToNext(model, item)),
  );
}

function toTreeItem(item: Toggled, count: number): vscode.TreeItem {
  const { text, isWord, slot } = item;
  const [label, hits] = [shorten(text, 200), countedHits(count)];
  const summary = isWord
    ? vscode.l10n.t("{0}, highlighted as a whole word, {1}", label, hits)
    : vscode.l10n.t("{0}, highlighted anywhere, {1}", label, hits);
  const title = vscode.l10n.t("Go to its next hit");
  return {
    id: text,
    label,
    description: formatCount(count),
    tooltip: `${summary}\n${title}`,
    accessibilityInformation: { label: summary },
    iconPath: new vscode.ThemeIcon("circle-filled", new vscode.ThemeColor(paletteColor(slot))),
    command: { command: GO_TO_NEXT, title, arguments: [item] },
  };
}

function* countHits(model: Model): Task<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { hits } of yield* model.files()) {
    for (const { list, entry } of hits)
      if (list.isTemporary) counts.set(entry.term, (counts.get(entry.term) ?? 0) + 1);
    yield;
  }
  return counts;
}

/** After the cursor, then on through the other files, and round again. */
async function goToNext(model: Model, { text }: Toggled): Promise<void> {
  const isOwn = ({ list, entry }: LocatedHit): boolean => !!list.isTemporary && entry.term === text;
  const keyOf = ({ uri }: Pick<FileHits, "uri">): string => uri.toString();
  const files = (await finishInSlices(model.files()))
    .filter(({ hits }) => hits.some(isOwn))
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  if (files.length === 0) return flash(vscode.l10n.t("no hits"));
  const editor = vscode.window.activeTextEditor;
  const here = editor ? keyOf(editor.document) : "";
  const cursor = editor?.document.offsetAt(editor.selection.end) ?? 0;
  const isAhead = (file: FileHits) => (hit: LocatedHit) =>
    isOwn(hit) && (keyOf(file) > here || (keyOf(file) === here && hit.start >= cursor));
  const file = files.find((one) => one.hits.some(isAhead(one))) ?? files[0];
  const hit = file.hits.find(isAhead(file)) ?? file.hits.find(isOwn)!;
  const opening = commandToOpen(file, hit, { preserveFocus: true });
  await vscode.commands.executeCommand(opening.command, ...opening.arguments);
}

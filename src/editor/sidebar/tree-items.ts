import * as vscode from "vscode";
import { counted, formatCount, quote } from "../../base/wording";
import { listColors } from "../document/list-colors";
import { shorten } from "../support/plain-text";
import type { HitTree } from "./hit-tree";
import { commandToOpen } from "./open-hit";
import { reportedPathOf } from "./placed-files";
import type { BranchRow, FileRow, HitRow, ListRow, PageRow, HitsViewRow } from "./rows";

const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
/** Little enough to keep the hit in sight in a narrow sidebar. */
const TEXT_BEFORE_HIT = 18;

export function hitsViewItem(tree: HitTree, row: HitsViewRow): vscode.TreeItem {
  const item =
    row.kind === "hit" ? hitItem(row) : row.kind === "page" ? pageItem(row) : branchItem(tree, row);
  return { ...item, id: row.id, contextValue: row.kind };
}

function hitItem({ hit, parent: { file } }: HitRow): vscode.TreeItem {
  const preview = hit.preview(TEXT_BEFORE_HIT);
  const before = preview.before.replace(/^…\S*\s+(?=\S)/, "…").replace(/\s+/g, " ");
  const text = shorten(preview.text, 200);
  const line = before + text + preview.after.replace(/\s+/g, " ");
  const cell = hit.cell && `cell ${hit.cell}`;
  const place = hit.inCell ?? hit;
  const where = `${cell ? `${cell}, ` : ""}line ${place.line + 1}, column ${place.column + 1}`;
  return {
    label: { label: line, highlights: [[before.length, before.length + text.length]] },
    description: cell || undefined,
    tooltip: `${hit.message}\nList ${quote(hit.list.name)}, ${where}`,
    accessibilityInformation: { label: `${text}, list ${hit.list.name}, ${where}: ${line}` },
    command: commandToOpen(file, hit),
  };
}

function pageItem({ start, end }: PageRow): vscode.TreeItem {
  const [first, last] = [formatCount(start + 1), formatCount(end)];
  return {
    label: `${first} – ${last}`,
    iconPath: new vscode.ThemeIcon("ellipsis"),
    collapsibleState: Collapsed,
    accessibilityInformation: { label: `More rows, ${first} to ${last}` },
  };
}

interface Look extends Pick<vscode.TreeItem, "iconPath" | "resourceUri"> {
  readonly label: string;
  readonly detail?: string;
  /** In full, for the tooltip and for screen readers. */
  readonly name: string;
}

function branchItem(tree: HitTree, row: BranchRow): vscode.TreeItem {
  const { detail, name, ...look } = lookOf(tree, row);
  const summary = `${name}, ${counted(row.count, "hit")}`;
  return {
    ...look,
    description: [formatCount(row.count), detail].filter(Boolean).join(" · "),
    tooltip: summary,
    accessibilityInformation: { label: summary },
    collapsibleState: row.startsExpanded ? Expanded : Collapsed,
  };
}

function lookOf(tree: HitTree, row: BranchRow): Look {
  switch (row.kind) {
    case "file":
      return fileLook(row, tree.grouping !== "folder");
    case "folder": {
      const label = row.names.join("/");
      return {
        label,
        name: `Folder ${label}`,
        iconPath: vscode.ThemeIcon.Folder,
        resourceUri: vscode.Uri.from({ scheme: "termlight", path: `/${row.names.at(-1)}` }),
      };
    }
    case "list":
      return {
        label: shorten(row.list.name),
        name: `List ${row.list.name}`,
        iconPath: listIcon(row),
      };
    case "term": {
      const { list, entry } = row;
      const name = `Term ${shorten(entry.term, 200)} of list ${list.name}`;
      return {
        label: shorten(entry.term, 200),
        detail: shorten(list.name),
        name,
        iconPath: listIcon(row),
      };
    }
  }
}

function fileLook({ file }: FileRow, withFolders: boolean): Look {
  const detail = [file.cell && `cell ${file.cell}`, withFolders && file.folders.join("/")];
  return {
    label: file.name,
    detail: detail.filter(Boolean).join(" · "),
    name: reportedPathOf(file),
    iconPath: vscode.ThemeIcon.File,
    // The name picks the icon. The real URI would add the file's problem count beside ours.
    resourceUri: vscode.Uri.from({ scheme: "termlight", path: `/${file.name}` }),
  };
}

/** A dot in the colour of the list's highlights. */
export function listIcon({
  folder,
  list,
}: {
  folder: Pick<ListRow["folder"], "listNames">;
  list: ListRow["list"];
}): vscode.ThemeIcon | vscode.Uri {
  const { solid } = listColors(folder, list);
  if (typeof solid !== "string") return new vscode.ThemeIcon("circle-filled", solid);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="4" fill="${solid}"/></svg>`;
  return vscode.Uri.from({ scheme: "data", path: `image/svg+xml;base64,${btoa(svg)}` });
}

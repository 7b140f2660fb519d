import * as vscode from "vscode";
import { formatCount } from "../../base/wording";
import { writableReplacements } from "../../matching/fixes/fixer";
import { isGlossaryHit } from "../../matching/model";
import type { LocatedHit } from "../../project/check/located-hits";
import { countedHits } from "../support/counts";
import { shorten } from "../support/plain-text";
import { severityName } from "../support/severities";
import type { HitTree } from "./hit-tree";
import { listIcon } from "./icons";
import { commandToOpen } from "./open-hit";
import { reportedPathOf } from "./placed-files";
import type { BranchRow, FileRow, HitRow, PageRow, HitsViewRow } from "./rows";

const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
/** Little enough to keep the hit and its replacement in sight in a narrow sidebar. */
const TEXT_BEFORE_HIT = 10;

export function hitsViewItem(tree: HitTree, row: HitsViewRow): vscode.TreeItem {
  if (row.kind === "page") return { ...pageItem(row), id: row.id, contextValue: row.kind };
  const item = row.kind === "hit" ? hitItem(tree, row) : branchItem(tree, row);
  const isTemporary = "list" in row && row.list.isTemporary;
  const contextValue = joined(
    [row.kind, isFixable(row) && "fixable", isTemporary && "temporary"],
    " ",
  );
  return { ...item, id: row.id, contextValue };
}

function isFixable(row: BranchRow | HitRow): boolean {
  const hasFix = (hit: LocatedHit): boolean =>
    !hit.in && hit.replacements.length > 0 && writableReplacements(hit).length > 0;
  if (row.kind === "hit") return hasFix(row.hit);
  return row.kind === "file" ? row.file.hits.some(hasFix) : row.members.some(isFixable);
}

/** `12: …the whitelist → allowlist`, and the rest of the line more faintly. */
function hitItem({ grouping }: HitTree, row: HitRow): vscode.TreeItem {
  const { hit, list } = row;
  const { line, column } = hit.inCell ?? hit;
  const preview = hit.preview(TEXT_BEFORE_HIT);
  const cell = hit.cell && vscode.l10n.t("cell {0}", hit.cell);
  const known = hit.known && vscode.l10n.t("known");
  const context = preview.before.replace(/\s+/g, " ").replace(/^…(?:.* (?=\S)|\S{7,} $)/, "…");
  const inName = hit.in && vscode.l10n.t("in the name");
  const number = inName ?? joined([cell, line + 1], " · ");
  const before = known ? `(${number}) ${context}` : `${number}: ${context}`;
  const text = shorten(preview.text, 200);
  const after = preview.after.replace(/\s+/g, " ");
  const replacements = writableReplacements(hit)
    .map((one) => shorten(one) || vscode.l10n.t("(delete)"))
    .join(", ");
  const place = inName ?? vscode.l10n.t("line {0}, column {1}", line + 1, column + 1);
  const facts = joined(
    [
      isGlossaryHit(hit) ? vscode.l10n.t("Glossary term") : severityName(hit.severity),
      vscode.l10n.t("list {0}", list.name),
      known,
      cell,
      place,
    ],
    ", ",
  );
  const whole = hit.preview();
  const inLine = whole.before + text + whole.after;
  const spoken = replacements ? vscode.l10n.t("{0}, replace with {1}", text, replacements) : text;
  const rest = replacements && /[\p{L}\p{N}]/u.test(after) && after.trim();
  const namesList = grouping === "file" || grouping === "folder";
  return {
    label: {
      label: before + text + (replacements ? ` → ${replacements}` : after),
      highlights: [[before.length, before.length + text.length]],
    },
    description: joined([known, rest, namesList && shorten(list.name)], " · "),
    iconPath: listIcon({ folder: row.folder, list, entry: hit.entry }, hit.severity),
    tooltip: `${(isGlossaryHit(hit) && hit.entry.note) || hit.message}\n${facts}\n\n${inLine}`,
    accessibilityInformation: { label: `${spoken}, ${facts}: ${inLine}` },
    command: commandToOpen(row.parent.file, hit),
  };
}

function joined(parts: readonly (string | number | false | undefined)[], gap: string): string {
  return parts.filter(Boolean).join(gap);
}

function pageItem({ start, end }: PageRow): vscode.TreeItem {
  const [first, last] = [formatCount(start + 1), formatCount(end)];
  return {
    label: `${first} – ${last}`,
    iconPath: new vscode.ThemeIcon("ellipsis"),
    collapsibleState: Collapsed,
    accessibilityInformation: { label: vscode.l10n.t("More rows, {0} to {1}", first, last) },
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
  const summary = `${name}, ${countedHits(row.count)}`;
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
        name: vscode.l10n.t("Folder {0}", label),
        iconPath: vscode.ThemeIcon.Folder,
        resourceUri: vscode.Uri.from({ scheme: "termlight", path: `/${row.names.at(-1)}` }),
      };
    }
    case "list":
      return {
        label: shorten(row.list.name),
        name: vscode.l10n.t("List {0}", row.list.name),
        iconPath: listIcon(row),
      };
    case "term": {
      const { list, entry } = row;
      const name = vscode.l10n.t("Term {0} of list {1}", shorten(entry.term, 200), list.name);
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
  const detail = [
    file.cell && vscode.l10n.t("cell {0}", file.cell),
    file.nameOf && vscode.l10n.t("in the name"),
    withFolders && file.folders.join("/"),
  ];
  return {
    label: file.name,
    detail: detail.filter(Boolean).join(" · "),
    name: reportedPathOf(file),
    iconPath: file.nameOf?.isFolder ? vscode.ThemeIcon.Folder : vscode.ThemeIcon.File,
    // The name picks the icon. The real URI would add the file's problem count beside ours.
    resourceUri: vscode.Uri.from({ scheme: "termlight", path: `/${file.name}` }),
  };
}

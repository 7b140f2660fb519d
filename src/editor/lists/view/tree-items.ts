import * as vscode from "vscode";
import { basename, dirname } from "../../../base/paths";
import { counted } from "../../../base/wording";
import { listIcon } from "../../sidebar/icons";
import { shorten } from "../../support/plain-text";
import type { DefinitionPlace } from "../definition-place";
import type { ListsFolderRow, ListSummaryRow, ProblemRow, ListsViewRow, SourceRow } from "./rows";

export const REVEAL = "termlight.internal.revealPlace";

const { Collapsed, Expanded, None } = vscode.TreeItemCollapsibleState;
const { Checked, Unchecked } = vscode.TreeItemCheckboxState;

const PROBLEM_ICONS = {
  error: new vscode.ThemeIcon("error", new vscode.ThemeColor("problemsErrorIcon.foreground")),
  warning: new vscode.ThemeIcon("warning", new vscode.ThemeColor("problemsWarningIcon.foreground")),
  information: new vscode.ThemeIcon("info", new vscode.ThemeColor("problemsInfoIcon.foreground")),
};

export function listsViewItem(row: ListsViewRow): vscode.TreeItem {
  switch (row.kind) {
    case "folder":
      return folderItem(row);
    case "list":
      return listItem(row);
    case "source":
      return sourceItem(row);
    case "problem":
      return problemItem(row);
  }
}

function folderItem({ id, folder }: ListsFolderRow): vscode.TreeItem {
  const {
    nestedFile,
    fileSystem,
    workspace: { uri },
  } = folder;
  if (nestedFile !== undefined) {
    const label = vscode.workspace.asRelativePath(fileSystem.toUri(dirname(nestedFile)));
    const hasErrors = folder.lists.problems.some(({ severity }) => severity === "error");
    const iconPath = hasErrors ? PROBLEM_ICONS.error : new vscode.ThemeIcon("folder-library");
    const item = { id, label, description: basename(nestedFile), iconPath };
    return { ...item, collapsibleState: Collapsed, ...spoken(`Lists of ${label}`) };
  }
  const label = (uri && vscode.workspace.getWorkspaceFolder(uri)?.name) ?? "Other files";
  const iconPath = new vscode.ThemeIcon("root-folder");
  return { id, label, iconPath, collapsibleState: Expanded, ...spoken(`Lists of ${label}`) };
}

function listItem({
  id,
  folder,
  summary,
  list,
  hitCount,
  problems,
  children,
}: ListSummaryRow): vscode.TreeItem {
  const { name, enabled, termCount } = summary;
  const counts = [counted(termCount, "term"), counted(hitCount, "hit")];
  const facts = [
    ...(problems.length > 0 ? [counted(problems.length, "problem")] : []),
    ...(list ? counts : [enabled ? "not in force" : "off"]),
  ];
  const idleIcon = enabled ? PROBLEM_ICONS.error : new vscode.ThemeIcon("circle-outline");
  return {
    id,
    label: shorten(name),
    description: facts.join(" · "),
    iconPath: list ? listIcon({ folder: folder.workspace, list }) : idleIcon,
    contextValue: enabled ? "enabledList" : "disabledList",
    collapsibleState: children?.length ? Collapsed : None,
    command: revealing({ folder, setting: [name] }),
    checkboxState: {
      state: enabled ? Checked : Unchecked,
      tooltip: enabled ? "Turn List Off" : "Turn List On",
      accessibilityInformation: { label: `Use the list ${name}` },
    },
    ...spoken(`List ${name}, ${facts.join(", ")}`),
  };
}

function sourceItem({
  id,
  folder,
  list,
  source: { file, format, termCount },
}: SourceRow): vscode.TreeItem {
  const terms = counted(termCount, "term");
  if (file === undefined) {
    const origin = folder.config.originOf(list, "terms")?.path;
    const label = origin
      ? vscode.workspace.asRelativePath(folder.fileSystem.toUri(origin))
      : "Settings";
    return {
      id,
      label,
      description: terms,
      iconPath: new vscode.ThemeIcon("settings-gear"),
      command: revealing({ folder, setting: [list, "terms"] }),
      ...spoken(`${label} of list ${list}, ${terms}`),
    };
  }
  const uri = folder.fileSystem.toUri(file);
  return {
    id,
    label: basename(file),
    description: `${terms} · ${format}`,
    iconPath: new vscode.ThemeIcon("file"),
    command: revealing({ uri }),
    ...spoken(`${vscode.workspace.asRelativePath(uri)}, ${format} format, ${terms}`),
  };
}

function problemItem({ id, folder, problem }: ProblemRow): vscode.TreeItem {
  const { severity, message, file, line = 1, setting = [] } = problem;
  const where = file === undefined ? "" : `${basename(file)}:${line}: `;
  // The row above names the list, and the sidebar is narrow.
  const brief = file === undefined ? message.replace(/^List ".*?", (?=")/, "") : message;
  return {
    id,
    label: shorten(where + brief, 200),
    iconPath: PROBLEM_ICONS[severity],
    command: revealing(
      file === undefined ? { folder, setting } : { uri: folder.fileSystem.toUri(file), line },
    ),
    ...spoken(`${severity}: ${where}${message}`),
  };
}

/** A tooltip that is a string is shown as plain text. */
function spoken(label: string): Pick<vscode.TreeItem, "tooltip" | "accessibilityInformation"> {
  return { tooltip: label, accessibilityInformation: { label } };
}

function revealing(place: DefinitionPlace): vscode.Command {
  return { title: "Open", command: REVEAL, arguments: [place] };
}

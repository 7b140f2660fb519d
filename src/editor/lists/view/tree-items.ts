import * as vscode from "vscode";
import { basename, dirname } from "../../../base/paths";
import { formatCount } from "../../../base/wording";
import type { Entry } from "../../../matching/model";
import { listIcon } from "../../sidebar/icons";
import { countedHits, countedTerms } from "../../support/counts";
import { severityName } from "../../support/severities";
import { shorten } from "../../support/plain-text";
import type { DefinitionPlace } from "../definition-place";
import { placeOfEntry } from "../places";
import type {
  EntryRow,
  ListsFolderRow,
  ListSummaryRow,
  ProblemRow,
  ListsViewRow,
  SourceRow,
  TermsRow,
} from "./rows";
import { hitCountOf } from "./term-table";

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
    case "terms":
      return termsItem(row);
    case "entry":
      return entryItem(row);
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
    return {
      ...item,
      collapsibleState: Collapsed,
      ...spoken(vscode.l10n.t("Lists of {0}", label)),
    };
  }
  const label =
    (uri && vscode.workspace.getWorkspaceFolder(uri)?.name) ?? vscode.l10n.t("Other files");
  const iconPath = new vscode.ThemeIcon("root-folder");
  return {
    id,
    label,
    iconPath,
    collapsibleState: Expanded,
    ...spoken(vscode.l10n.t("Lists of {0}", label)),
  };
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
  const kind = list?.kind === "glossary" ? [vscode.l10n.t("glossary")] : [];
  const counts = [...kind, countedTerms(termCount), countedHits(hitCount)];
  const facts = [
    ...(problems.length > 0
      ? [
          problems.length === 1
            ? vscode.l10n.t("1 problem")
            : vscode.l10n.t("{0} problems", formatCount(problems.length)),
        ]
      : []),
    ...(list ? counts : [enabled ? vscode.l10n.t("not in force") : vscode.l10n.t("off")]),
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
      tooltip: enabled ? vscode.l10n.t("Turn List Off") : vscode.l10n.t("Turn List On"),
      accessibilityInformation: { label: vscode.l10n.t("Use the list {0}", name) },
    },
    ...spoken(vscode.l10n.t("List {0}, {1}", name, facts.join(", "))),
  };
}

function sourceItem({
  id,
  folder,
  list,
  source: { file, format, termCount },
}: SourceRow): vscode.TreeItem {
  const terms = countedTerms(termCount);
  if (file === undefined) {
    const origin = folder.config.originOf(list, "terms")?.path;
    const label = origin
      ? vscode.workspace.asRelativePath(folder.fileSystem.toUri(origin))
      : vscode.l10n.t("Settings");
    return {
      id,
      label,
      description: terms,
      iconPath: new vscode.ThemeIcon("settings-gear"),
      command: revealing({ folder, setting: [list, "terms"] }),
      ...spoken(vscode.l10n.t("{0} of list {1}, {2}", label, list, terms)),
    };
  }
  const uri = folder.fileSystem.toUri(file);
  return {
    id,
    label: basename(file),
    description: `${terms} · ${format}`,
    iconPath: new vscode.ThemeIcon("file"),
    command: revealing({ uri }),
    ...spoken(
      vscode.l10n.t("{0}, {1} format, {2}", vscode.workspace.asRelativePath(uri), format, terms),
    ),
  };
}

function termsItem({ id, list, table, start, termCount }: TermsRow): vscode.TreeItem {
  const terms = countedTerms(termCount);
  if (start === undefined || !table) {
    return {
      id,
      label: vscode.l10n.t("Terms"),
      description: formatCount(termCount),
      iconPath: new vscode.ThemeIcon("whole-word"),
      contextValue: "terms",
      collapsibleState: Collapsed,
      ...spoken(vscode.l10n.t("Terms of list {0}, {1}", list.name, terms)),
    };
  }
  const entries = table.entries.slice(start, start + termCount);
  const [first, last] = [entries[0], entries[entries.length - 1]].map(({ term }) =>
    shorten(term, 14),
  );
  const hits = countedHits(entries.reduce((sum, entry) => sum + hitCountOf(table, entry), 0));
  return {
    id,
    label: `${first} – ${last}`,
    description: hits,
    collapsibleState: Collapsed,
    ...spoken(vscode.l10n.t("From {0} to {1}, {2}, {3}", first, last, terms, hits)),
  };
}

function entryItem({ id, folder, list, entry, hitCount }: EntryRow): vscode.TreeItem {
  const [term, hits] = [shorten(entry.term, 200), countedHits(hitCount)];
  const definition = list.kind === "glossary" ? shorten(entry.note ?? "", 200) : undefined;
  const label = [vscode.l10n.t("Term {0}, {1}", term, hits), arrowTo(entry), entry.note];
  return {
    id,
    label: term,
    description: [shorten(arrowTo(entry), 20), hits, definition].filter(Boolean).join(" · "),
    iconPath: entry.color && listIcon({ folder: folder.workspace, list, entry }),
    contextValue: "entry",
    command: revealing(placeOfEntry(folder, list.name, entry)),
    ...spoken(label.filter(Boolean).join(", ")),
  };
}

/** Empty for an entry without replacements. */
export function arrowTo({ replacements }: Entry): string {
  const shown = replacements.map((one) => shorten(one) || vscode.l10n.t("(delete)"));
  return shown.length > 0 ? `→ ${shown.join(", ")}` : "";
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
    ...spoken(`${severityName(severity).toLowerCase()}: ${where}${message}`),
  };
}

/** A tooltip that is a string is shown as plain text. */
function spoken(label: string): Pick<vscode.TreeItem, "tooltip" | "accessibilityInformation"> {
  return { tooltip: label, accessibilityInformation: { label } };
}

function revealing(place: DefinitionPlace): vscode.Command {
  return { title: vscode.l10n.t("Open"), command: REVEAL, arguments: [place] };
}

// Shows how a file is read, and lets the user change that, before anything is written.
import * as vscode from "vscode";
import { basename } from "../../../base/paths";
import { quote } from "../../../base/wording";
import { entryText } from "../../../lists/entries/entry-text";
import { optionsText } from "../../../lists/entries/guesses";
import type { FileOptions, TableOutline } from "../../../lists/entries/parsed-list";
import { choicesFor, previewFile } from "../../../lists/loading/file-preview";
import type { FileChoices, FilePreview } from "../../../lists/loading/file-preview";
import type { ColumnRole } from "../../../lists/schema/setting-types";
import type { ListFolder } from "../../model/list-folder";
import { inert } from "../../support/plain-text";
import { loadingFor } from "../found-lists";
import { answered, choose } from "./prompts";
import { countedTerms } from "../../support/counts";

/** A row without `change` only informs. */
interface PreviewRow extends vscode.QuickPickItem {
  readonly isAccept?: boolean;
  readonly change?: () => FileOptions | Promise<FileOptions>;
}

const SHOWN_ENTRIES = 6;
const SHOWN_PROBLEMS = 3;
const COLUMN_LABELS = {
  term: vscode.l10n.t("Terms"),
  replace: vscode.l10n.t("Replacements"),
  note: vscode.l10n.t("Notes"),
  status: vscode.l10n.t("Status"),
};

/** The keys with which the user accepted the file. Accepting a guess confirms it. */
export async function previewOptions(
  title: string,
  folder: ListFolder,
  path: string,
): Promise<FileOptions> {
  const { host, load } = loadingFor(folder);
  let options: FileOptions = {};
  for (;;) {
    const preview = await previewFile(host, path, options, load);
    const isOpened =
      preview.format !== undefined || preview.problems.some(({ file }) => file === path);
    const choices = isOpened ? await choicesFor(host, path, options, load) : { readings: [] };
    const hasSheets = (choices.sheets?.names.length ?? 0) > 1;
    const shown = {
      ...options,
      ...(hasSheets && { sheet: choices.sheets!.chosen }),
      ...choices.guessed?.options,
    };
    const row = await pickRow(`${title}: ${basename(path)}`, [
      ...acceptRows(preview, choices),
      ...section(vscode.l10n.t("How it is read"), changeRows(title, choices, options, shown)),
      ...section(
        vscode.l10n.t("First entries"),
        preview.entries
          .slice(0, SHOWN_ENTRIES)
          .map((entry) => ({ label: inert(entryText(entry)) })),
      ),
      ...section(vscode.l10n.t("Problems"), problemRows(preview, choices)),
    ]);
    if (row.isAccept) return shown;
    options = await row.change!();
  }
}

function acceptRows(
  { format, entries }: FilePreview,
  { guessed, sheets }: FileChoices,
): PreviewRow[] {
  const count = countedTerms(entries.length);
  return [
    {
      isAccept: true,
      label:
        entries.length > 0
          ? vscode.l10n.t("Add {0}", count)
          : vscode.l10n.t("Add it, though it gives no terms"),
      description: sheets
        ? vscode.l10n.t("Excel workbook")
        : format && vscode.l10n.t("{0} format", format),
      detail: guessed && vscode.l10n.t("This reading is a guess. Adding the file confirms it."),
      iconPath: new vscode.ThemeIcon(entries.length > 0 ? "check" : "warning"),
    },
  ];
}

/** `shown` are the user's own `options` together with what was guessed. */
function changeRows(
  title: string,
  choices: FileChoices,
  options: FileOptions,
  shown: FileOptions,
): PreviewRow[] {
  const { guessed, outline, sheets, readings } = choices;
  const row = (label: string, description: string, change: PreviewRow["change"]): PreviewRow => ({
    label: inert(label),
    description: inert(description),
    iconPath: new vscode.ThemeIcon("edit"),
    change,
  });
  const rows = readings.map((one) =>
    row(vscode.l10n.t("Read {0}", one.description), "", () => ({ ...options, ...one.options })),
  );
  if (sheets && sheets.names.length > 1) {
    const names = sheets.names.map((value) => ({ value, label: value }));
    rows.push(
      row(vscode.l10n.t("Sheet"), sheets.chosen, async () => ({
        sheet: await choose(title, vscode.l10n.t("The sheet to read"), names),
      })),
    );
  }
  if (outline) {
    const { sheet, format, delimiter } = shown;
    for (const [role, label] of Object.entries(COLUMN_LABELS) as [ColumnRole, string][]) {
      const numbers = [outline.columns?.[role] ?? []].flat() as number[];
      const names = numbers.map((number) => nameOf(outline, number)).join(", ");
      rows.push(
        row(label, names || vscode.l10n.t("no column"), async () => ({
          ...shown,
          ...(await pickColumn(title, outline, role)),
        })),
      );
    }
    const hasHeader = outline.header !== undefined;
    if (!outline.isHeaderMarked)
      rows.push(
        row(
          vscode.l10n.t("First row"),
          hasHeader ? vscode.l10n.t("a header") : vscode.l10n.t("an entry"),
          () => ({
            sheet,
            format,
            delimiter,
            header: !hasHeader,
          }),
        ),
      );
  }
  const { otherwise } = guessed ?? {};
  if (otherwise && !otherwise.columns && otherwise.header === undefined)
    rows.push(
      row(vscode.l10n.t("Read it without the guess"), optionsText(otherwise), () => ({
        ...options,
        ...otherwise,
      })),
    );
  return rows;
}

function nameOf({ header }: TableOutline, number: number): string {
  return header?.[number - 1] || vscode.l10n.t("Column {0}", number);
}

async function pickColumn(
  title: string,
  outline: TableOutline,
  role: ColumnRole,
): Promise<FileOptions> {
  const { header, rows } = outline;
  const width = Math.max(header?.length ?? 0, ...rows.map((cells) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => ({
    value: index + 1,
    label: nameOf(outline, index + 1),
    description: rows
      .map((cells) => cells[index])
      .filter(Boolean)
      .slice(0, 3)
      .map(quote)
      .join(", "),
  }));
  const none =
    role === "term" ? [] : [{ value: 0, label: vscode.l10n.t("No column"), description: "" }];
  const picked = await choose(
    title,
    vscode.l10n.t("The column for: {0}", COLUMN_LABELS[role as "term"]),
    [...columns, ...none],
  );
  // A name survives when columns are moved.
  const written = (number: number): string | number =>
    header?.[number - 1] && header.indexOf(header[number - 1]) === number - 1
      ? header[number - 1]
      : number;
  const all = Object.entries({ term: 1, ...outline.columns, [role]: picked }).flatMap(
    ([key, value]): [string, unknown][] => {
      const kept = ([value].flat() as number[]).filter(
        (number) => number > 0 && (key === role || number !== picked),
      );
      // The column that loses the terms takes the place of the one that gets them.
      const isSwapped =
        key !== role && kept.length < [value].flat().length && (key === "term" || role === "term");
      const numbers = isSwapped
        ? [...kept, ...([outline.columns?.[role] ?? []].flat() as number[])]
        : kept;
      if (numbers.length === 1 || (numbers.length > 1 && key === "term"))
        return [[key, written(numbers[0])]];
      return key === "replace" || key === "note" ? [[key, numbers.map(written)]] : [];
    },
  );
  return { columns: Object.fromEntries(all) };
}

function problemRows({ problems }: FilePreview, { guessed, sheets }: FileChoices): PreviewRow[] {
  // The rows above already show the guess and the sheet.
  // Not translated: these are parts of the core's messages.
  const isShown = (message: string): boolean =>
    (guessed !== undefined && message.includes("This is a guess")) ||
    (sheets !== undefined && message.startsWith("Read the sheet"));
  return problems
    .filter(({ message }) => !isShown(message))
    .slice(0, SHOWN_PROBLEMS)
    .map(({ severity, line, message }) => {
      const [first, ...rest] = message.split(/(?<=\.) (?=[A-Z])/);
      return {
        label: inert(first),
        description: line === undefined ? undefined : vscode.l10n.t("line {0}", line),
        detail: inert(rest.join(" ")),
        iconPath: new vscode.ThemeIcon(severity === "information" ? "info" : severity),
      };
    });
}

function section(label: string, rows: readonly PreviewRow[]): PreviewRow[] {
  return rows.length === 0 ? [] : [{ label, kind: vscode.QuickPickItemKind.Separator }, ...rows];
}

/** Stays open when a row that only informs is picked. */
async function pickRow(title: string, rows: readonly PreviewRow[]): Promise<PreviewRow> {
  const picker = vscode.window.createQuickPick<PreviewRow>();
  picker.title = inert(title);
  picker.placeholder = vscode.l10n.t(
    "This is how the file is read. Add it, or pick what to change.",
  );
  picker.ignoreFocusOut = true;
  picker.items = rows;
  const picked = await new Promise<PreviewRow | undefined>((resolve) => {
    picker.onDidAccept(() => {
      const row = picker.selectedItems.at(0);
      if (row?.isAccept || row?.change) resolve(row);
    });
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  });
  picker.dispose();
  return answered(picked);
}

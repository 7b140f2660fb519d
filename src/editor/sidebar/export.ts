import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { csvReport } from "../../report/csv";
import { jsonReport } from "../../report/json";
import { markdownReport } from "../../report/markdown";
import type { Pieces, Report } from "../../report/model";
import { skipKind } from "../../project/walk/skips";
import type { Model } from "../model/model";
import { registerCommand } from "../support/commands";
import { inert } from "../support/plain-text";
import { filesOf } from "./hit-tree";
import { describeFixes } from "./exported-fixes";
import type { HitsView } from "./hits-view";
import { reportedPathOf, type PlacedFile } from "./placed-files";
import { filesUnder, type HitsViewRow } from "./rows";
import { skippedFiles } from "./skipped-files";
import { countedHits } from "../support/counts";

interface Format extends vscode.QuickPickItem {
  readonly extension: string;
  readonly write: (report: Report) => Pieces;
}

const LIST_FORMATS: readonly Format[] = [
  {
    // Not translated: a name.
    label: "Markdown",
    description: vscode.l10n.t("A table for each file"),
    extension: "md",
    write: markdownReport,
  },
  {
    label: "CSV",
    description: vscode.l10n.t("For a spreadsheet"),
    extension: "csv",
    write: csvForSpreadsheets,
  },
  {
    label: "JSON",
    description: vscode.l10n.t("As the command line writes it"),
    extension: "json",
    write: jsonReport,
  },
];

/** Writes what the view shows, or one of its groups, to a file. */
export function registerExport(model: Model, view: HitsView): vscode.Disposable {
  /** @param target A file whose extension names the format. Without one, the user is asked. */
  async function exportAll(target: unknown): Promise<void> {
    const destination = await chooseDestination(target);
    if (!destination) return;
    await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: vscode.l10n.t("Termlight: exporting") },
      () => model.whenScanned(),
    );
    const files = filesOf(await view.currentTree());
    const isWhole = !view.options.isFiltered && !view.options.current.currentFileOnly;
    const skipped = isWhole
      ? (await finishInSlices(skippedFiles(model))).filter((skip) => skipKind(skip) !== "excluded")
      : [];
    await save(destination, files, skipped);
  }

  async function exportGroup(row: HitsViewRow | undefined): Promise<void> {
    if (!row || row.kind === "page") return;
    const destination = await chooseDestination(undefined);
    if (destination) await save(destination, filesUnder(row), []);
  }

  async function save(
    { uri, format }: Destination,
    files: readonly PlacedFile[],
    skipped: Report["skipped"],
  ): Promise<void> {
    const inFolders = model.folders.listFolders.flatMap(({ lists, fileSystem }) =>
      lists.problems.map(({ file, line, severity, list, message }) => {
        const shown = file && vscode.workspace.asRelativePath(fileSystem.toUri(file));
        return { file: shown, line, severity, list, message };
      }),
    );
    // Folders that inherit a list have its problems too.
    const problems = [...new Map(inFolders.map((one) => [JSON.stringify(one), one])).values()];
    if (format.write === jsonReport) for (const file of files) await describeFixes(model, file);
    const reported = files.map((file) => ({ file: reportedPathOf(file), hits: file.hits }));
    const bytes = await finishInSlices(
      encode(format.write({ files: reported, skipped, problems })),
    );
    await vscode.workspace.fs.writeFile(uri, bytes);
    const count = files.reduce((sum, { hits }) => sum + hits.length, 0);
    const message = vscode.l10n.t(
      "Exported {0} to {1}.",
      countedHits(count),
      vscode.workspace.asRelativePath(uri),
    );
    void vscode.window
      .showInformationMessage(inert(message), vscode.l10n.t("Open"))
      .then((choice) => choice && vscode.commands.executeCommand("vscode.open", uri));
  }

  return vscode.Disposable.from(
    registerCommand(model.activity, "termlight.export", exportAll),
    registerCommand(model.activity, "termlight.exportGroup", exportGroup),
  );
}

interface Destination {
  readonly uri: vscode.Uri;
  readonly format: Format;
}

async function chooseDestination(target: unknown): Promise<Destination | undefined> {
  const given = target instanceof vscode.Uri ? target : undefined;
  const format =
    LIST_FORMATS.find(({ extension }) => given?.path.toLowerCase().endsWith(`.${extension}`)) ??
    (await vscode.window.showQuickPick(LIST_FORMATS, {
      placeHolder: vscode.l10n.t("Export hits as"),
    }));
  if (!format) return undefined;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const uri =
    given ??
    (await vscode.window.showSaveDialog({
      title: vscode.l10n.t("Export Hits"),
      defaultUri: folder && vscode.Uri.joinPath(folder, `termlight-hits.${format.extension}`),
      filters: { [format.label]: [format.extension] },
    }));
  return uri && { uri, format };
}

/** Without the byte-order mark, Excel reads UTF-8 as a legacy encoding. */
function* csvForSpreadsheets(report: Report): Pieces {
  yield "\uFEFF";
  yield* csvReport(report);
}

function* encode(pieces: Pieces): Task<Uint8Array> {
  const encoder = new TextEncoder();
  let bytes = new Uint8Array(1024);
  let length = 0;
  for (const piece of pieces) {
    const needed = length + 3 * piece.length;
    if (needed > bytes.length) {
      const grown = new Uint8Array(2 * needed);
      grown.set(bytes);
      bytes = grown;
    }
    length += encoder.encodeInto(piece, bytes.subarray(length)).written;
    yield;
  }
  return bytes.slice(0, length);
}

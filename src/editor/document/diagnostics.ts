import * as vscode from "vscode";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import {
  documentDiagnostics,
  hitDiagnostics,
  isProblem,
  skipDiagnostics,
  type DiagnosticsCap,
  type PlainDiagnostic,
} from "../../service/diagnostics";
import type { CheckedDocument } from "../model/checked-document";
import { fileOf } from "../model/document-files";
import type { FolderModel } from "../model/folder-model";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { rangeOfHit, toRange } from "../support/ranges";

const DELAY = 150;
/** VS Code passes on 1,000 diagnostics a file, and one is needed for the note. */
const MAX_SHOWN = 999;

const SEVERITIES: Record<PlainDiagnostic["severity"], vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function registerDiagnostics(model: Model): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection("termlight");
  const stale = new Map<string, vscode.Uri>();
  const job = new Job(model.activity, (signal) => finishInSlices(publish(), signal));

  function* publish(): Task {
    for (const [key, uri] of stale) {
      const checked = model.documents.find(uri);
      const diagnostics = checked
        ? yield* diagnosticsOfDocument(checked)
        : ofUnopenedFile(model, uri);
      stale.delete(key);
      // One call for each file: a call with many files silently loses the later ones.
      if (diagnostics?.length) collection.set(uri, diagnostics);
      else if (diagnostics && collection.has(uri)) collection.delete(uri);
      yield;
    }
  }

  function markAll(): void {
    const mark = (uri: vscode.Uri): unknown => stale.set(uri.toString(), uri);
    collection.forEach(mark);
    for (const { document } of model.documents.all()) mark(document.uri);
    for (const [{ fileSystem, settings }, { index }] of model.scans.byFolder) {
      if (settings.problems !== "workspace") continue;
      for (const path of index.files.keys()) mark(fileSystem.toUri(path));
    }
    job.restart(DELAY);
  }

  return vscode.Disposable.from(
    collection,
    job,
    model.documents.onDidChange((uri) => {
      stale.set(uri.toString(), uri);
      job.restart(DELAY);
    }),
    model.scans.onDidChange((uri) => {
      if (
        !model.folders.all.some(({ settings }) => settings.problems === "workspace") &&
        !collection.has(uri)
      )
        return;
      stale.set(uri.toString(), uri);
      job.request(DELAY);
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      const keys = ["termlight.problems", "termlight.maxProblemsPerFile"];
      if (keys.some((key) => event.affectsConfiguration(key))) markAll();
    }),
  );
}

/** Absent while the document is changing, which will be announced again. */
export function* diagnosticsOfDocument(
  checked: CheckedDocument,
): Task<vscode.Diagnostic[] | undefined> {
  const { document, folder, skip } = checked;
  const found =
    checked.isCurrent && skip
      ? skipDiagnostics(skip)
      : yield* checked.whileCurrent((one) => documentDiagnostics(one, capOf(folder)));
  return found?.map((one) => toDiagnostic(one, toRange(document, one.place)));
}

function ofUnopenedFile(model: Model, uri: vscode.Uri): vscode.Diagnostic[] {
  const found = model.scans.find(uri);
  if (found?.folder.settings.problems !== "workspace") return [];
  const isOpenNotebook = [...model.documents.all()].some(
    ({ document }) => fileOf(document).toString() === uri.toString(),
  );
  if (isOpenNotebook) return [];
  const { hits, folder } = found;
  return hitDiagnostics(hits.filter(isProblem), hits.length, capOf(folder), (hit) => hit.text).map(
    (one) => toDiagnostic(one, rangeOfHit(one.place)),
  );
}

export function toDiagnostic(plain: PlainDiagnostic, range: vscode.Range): vscode.Diagnostic {
  const { message, severity, code } = plain;
  const shown = code === undefined ? range.with(range.start, range.start) : range;
  const diagnostic = new vscode.Diagnostic(shown, message, SEVERITIES[severity]);
  if (plain.isUnnecessary) diagnostic.tags = [vscode.DiagnosticTag.Unnecessary];
  return Object.assign(diagnostic, { source: "termlight", code });
}

function capOf({ settings }: FolderModel): DiagnosticsCap {
  const count = Math.min(settings.maxProblemsPerFile, MAX_SHOWN);
  const cause =
    count === MAX_SHOWN
      ? vscode.l10n.t("as many as VS Code takes")
      : "termlight.maxProblemsPerFile";
  return { count, cause, advice: vscode.l10n.t("The Termlight sidebar has them all.") };
}

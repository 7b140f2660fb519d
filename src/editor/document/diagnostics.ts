import * as vscode from "vscode";
import { hitMessage } from "../../matching/messages";
import type { Severity, SourcedHit } from "../../matching/model";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { counted, formatCount } from "../../base/wording";
import { describeSkip, skipKind } from "../../project/walk/skips";
import type { CheckedDocument } from "../model/checked-document";
import { fileOf } from "../model/document-files";
import type { FolderModel } from "../model/folder-model";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { rangeOfHit, toRange } from "../support/ranges";

const DELAY = 150;
/** VS Code passes on 1,000 diagnostics a file, and one is needed for the note. */
const MAX_SHOWN = 999;

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity | undefined> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
  none: undefined,
};

export function registerDiagnostics(model: Model): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection("termlight");
  const stale = new Map<string, vscode.Uri>();
  const job = new Job(model.activity, (signal) => finishInSlices(publish(), signal));

  function* publish(): Task {
    for (const [key, uri] of stale) {
      const checked = model.documents.find(uri);
      const diagnostics = checked ? yield* ofDocument(checked) : ofUnopenedFile(model, uri);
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
function* ofDocument(checked: CheckedDocument): Task<vscode.Diagnostic[] | undefined> {
  const { document, folder, skip } = checked;
  if (checked.isCurrent && skip && skipKind(skip) !== "excluded") {
    return [note(new vscode.Range(0, 0, 0, 0), `This file is not checked: ${describeSkip(skip)}.`)];
  }
  const hits = yield* checked.collect(isProblem, capOf(folder) + 1);
  return (
    hits &&
    toDiagnostics(hits, folder, checked.count, (hit) => {
      const range = toRange(document, hit);
      return [range, document.getText(range)];
    })
  );
}

function ofUnopenedFile(model: Model, uri: vscode.Uri): vscode.Diagnostic[] {
  const found = model.scans.find(uri);
  if (found?.folder.settings.problems !== "workspace") return [];
  const isOpenNotebook = [...model.documents.all()].some(
    ({ document }) => fileOf(document).toString() === uri.toString(),
  );
  if (isOpenNotebook) return [];
  const { hits, folder } = found;
  return toDiagnostics(hits.filter(isProblem), folder, hits.length, (hit) => [
    rangeOfHit(hit),
    hit.text,
  ]);
}

function toDiagnostics<Found extends SourcedHit>(
  hits: readonly Found[],
  folder: FolderModel,
  total: number,
  locate: (hit: Found) => [vscode.Range, text: string],
): vscode.Diagnostic[] {
  const cap = capOf(folder);
  const diagnostics = hits.slice(0, cap).map((hit) => {
    const [range, text] = locate(hit);
    const diagnostic = new vscode.Diagnostic(
      range,
      hitMessage(hit, text),
      SEVERITIES[hit.severity],
    );
    return Object.assign(diagnostic, { source: "termlight", code: hit.list.name });
  });
  if (hits.length <= cap) return diagnostics;
  const { start } = locate(hits[cap])[0];
  const cause = cap === MAX_SHOWN ? "as many as VS Code takes" : "termlight.maxProblemsPerFile";
  const message =
    `Problems lists only ${formatCount(cap)} of the ${counted(total, "hit")} in this file (${cause}). ` +
    "The Termlight sidebar has them all.";
  return [...diagnostics, note(new vscode.Range(start, start), message)];
}

function note(range: vscode.Range, message: string): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(range, message, vscode.DiagnosticSeverity.Information);
  return Object.assign(diagnostic, { source: "termlight" });
}

function isProblem(hit: SourcedHit): boolean {
  return hit.severity !== "none";
}

function capOf({ settings }: FolderModel): number {
  return Math.min(settings.maxProblemsPerFile, MAX_SHOWN);
}

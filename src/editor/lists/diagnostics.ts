import * as vscode from "vscode";
import type { Problem } from "../../lists/model";
import { finishInSlices, pause } from "../../base/time-slices";
import type { ListFolder } from "../model/list-folder";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { unsavedDocument } from "./file-edits";
import { settingsFiles } from "./settings/levels";
import { readLevelFile } from "./settings/list-settings";
import { locateProblems } from "./settings/problem-spans";

const TYPING_DELAY = 300;
/** VS Code cuts a range off at the end of its line. */
const LINE_END = 10_000;

const SEVERITIES: Record<Problem["severity"], vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
};

interface Located {
  readonly uri: vscode.Uri;
  readonly range: vscode.Range;
  readonly problem: Problem;
}

/** Shows the problems of the lists in their files and in the settings. */
export function registerListDiagnostics(model: Model): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection("termlight-lists");
  const job = new Job(model.activity, async (signal) => {
    const found = await Promise.all(
      model.folders.listFolders.map(async (folder) => [
        ...inFiles(folder),
        ...(folder.nestedFile === undefined ? await inSettings(folder, signal) : []),
      ]),
    );
    signal.throwIfAborted();
    const files = byFile(found.flat());
    for (const [uri] of [...collection]) if (!files.has(uri.toString())) collection.delete(uri);
    for (const { uri, diagnostics } of files.values()) {
      // One call for each file: a call with many files silently loses the later ones.
      collection.set(uri, [...diagnostics.values()]);
      await pause();
      signal.throwIfAborted();
    }
  });

  function followSettingsFile({ uri }: vscode.TextDocument): void {
    if (!/(\.json|\.code-workspace)$/.test(uri.path)) return;
    const files = model.folders.all.flatMap(({ listFolders: { top } }) =>
      top ? settingsFiles(top) : [],
    );
    if (files.some((file) => file.uri.path === uri.path)) job.restart(TYPING_DELAY);
  }

  return vscode.Disposable.from(
    job,
    collection,
    model.folders.onDidChange(() => job.restart()),
    model.folders.onDidChangeFolders(() => job.restart()),
    vscode.workspace.onDidChangeTextDocument(({ document }) => followSettingsFile(document)),
    vscode.workspace.onDidOpenTextDocument(followSettingsFile),
    vscode.workspace.onDidCloseTextDocument(followSettingsFile),
  );
}

function inFiles({ lists, fileSystem }: ListFolder): Located[] {
  return lists.problems.flatMap((problem) => {
    if (problem.file === undefined) return [];
    const line = Math.max(0, (problem.line ?? 1) - 1);
    const range = new vscode.Range(line, 0, line, LINE_END);
    return { uri: fileSystem.toUri(problem.file), range, problem };
  });
}

async function inSettings(folder: ListFolder, signal: AbortSignal): Promise<Located[]> {
  const problems = folder.lists.problems.filter(({ file }) => file === undefined);
  const files = settingsFiles(folder);
  if (problems.length === 0 && !files.some(({ uri }) => unsavedDocument(uri))) return [];
  const read = await Promise.all(files.map(readLevelFile));
  const spans = await finishInSlices(locateProblems(problems, folder.config.lists, read), signal);
  return read.flatMap((file) => {
    const own = spans.filter((found) => found.file === file);
    if (own.length === 0) return [];
    const positionAt = positionsIn(file.content.text);
    return own.map(({ problem, span }) => {
      const range = new vscode.Range(positionAt(span.start), positionAt(span.end));
      return { uri: file.uri, range, problem };
    });
  });
}

function positionsIn(text: string): (offset: number) => vscode.Position {
  const starts = [0, ...Array.from(text.matchAll(/\r?\n|\r/g), (end) => end.index + end[0].length)];
  return (offset) => {
    const line = starts.findLastIndex((start) => start <= offset);
    return new vscode.Position(line, offset - starts[line]);
  };
}

interface FileDiagnostics {
  readonly uri: vscode.Uri;
  /** By line and message, since folders that share a list report the same problems. */
  readonly diagnostics: Map<string, vscode.Diagnostic>;
}

function byFile(found: readonly Located[]): Map<string, FileDiagnostics> {
  const files = new Map<string, FileDiagnostics>();
  for (const { uri, range, problem } of found) {
    const file = files.get(uri.toString()) ?? {
      uri,
      diagnostics: new Map<string, vscode.Diagnostic>(),
    };
    files.set(uri.toString(), file);
    const diagnostic = new vscode.Diagnostic(range, problem.message, SEVERITIES[problem.severity]);
    Object.assign(diagnostic, { source: "termlight", code: problem.list });
    file.diagnostics.set(`${range.start.line} ${problem.message}`, diagnostic);
  }
  return files;
}

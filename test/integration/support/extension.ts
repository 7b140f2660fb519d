import assert from "node:assert/strict";
import * as vscode from "vscode";
import type { TermlightApi } from "../../../src/editor/lazy-start";

export async function termlight(): Promise<TermlightApi> {
  return vscode.extensions.getExtension<TermlightApi>("termlight.termlight")!.activate();
}

export async function idle() {
  await (await termlight()).whenIdle();
}

export function run<Result = unknown>(command: string, ...args: unknown[]) {
  return vscode.commands.executeCommand<Result>(command, ...args);
}

function sleep(milliseconds: number) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** For what depends on a file watcher, whose events `whenIdle` cannot foresee. */
export async function eventually(read: () => unknown, expected: unknown) {
  for (const deadline = Date.now() + 20_000; ; await sleep(50)) {
    await idle();
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** The terms of a file's hits, once Termlight is idle. */
export async function termsIn(uri: vscode.Uri) {
  await idle();
  return (await termlight()).hits(uri).map((hit) => hit.term);
}

export async function diagnosticsOf(uri: vscode.Uri) {
  await idle();
  return vscode.languages.getDiagnostics(uri).filter(({ source }) => source === "termlight");
}

export async function hoverAt(uri: vscode.Uri, line: number, character: number) {
  const hovers = await run<vscode.Hover[]>(
    "vscode.executeHoverProvider",
    uri,
    new vscode.Position(line, character),
  );
  return hovers
    .flatMap((hover) => hover.contents as vscode.MarkdownString[])
    .filter(({ value }) => value.includes("Termlight"));
}

export async function quickFixesAt(uri: vscode.Uri, line: number, character: number) {
  const range = new vscode.Range(line, character, line, character);
  return run<vscode.CodeAction[]>("vscode.executeCodeActionProvider", uri, range, "quickfix");
}

export async function applyAction({ edit, command }: vscode.CodeAction) {
  if (edit) await vscode.workspace.applyEdit(edit);
  if (command) await run(command.command, ...(command.arguments ?? []));
}

export async function applyQuickFix(
  uri: vscode.Uri,
  line: number,
  character: number,
  title: RegExp,
) {
  const actions = await quickFixesAt(uri, line, character);
  const action = actions.find((candidate) => title.test(candidate.title));
  assert.ok(action, `${title} is not among ${actions.map((one) => one.title).join("; ")}`);
  await applyAction(action);
}

/** The active file's name and the selection in it, as "a.txt:1:5 term". */
export function cursor() {
  const { document, selection } = vscode.window.activeTextEditor!;
  const { line, character } = selection.start;
  return `${document.uri.path.split("/").pop()}:${line + 1}:${character + 1} ${document.getText(selection)}`;
}

import * as vscode from "vscode";
import { idle, run } from "./extension";
import { read, uriOf } from "./workspace";

export async function exported(extension: string) {
  const target = uriOf(`../export.${extension}`);
  await idle();
  await run("termlight.export", target);
  return read(target);
}

/** What the sidebar holds, as "file:line term". */
export async function sidebarHits() {
  const { hits } = JSON.parse(await exported("json")) as { hits: Record<string, string>[] };
  return hits.map(({ file, line, term }) => `${file}:${line} ${term}`);
}

export async function skippedFiles() {
  await idle();
  await run("termlight.showSkippedFiles");
  return vscode.window.activeTextEditor!.document.getText();
}

import assert from "node:assert/strict";
import * as vscode from "vscode";
import { closeAll } from "../support/workspace";

/** Runs `test` while the workspace has one more folder. */
export async function withFolder(uri: vscode.Uri, test: () => Promise<void>) {
  const change = async (removed: number, ...added: { uri: vscode.Uri }[]) => {
    const changed = new Promise((resolve) => vscode.workspace.onDidChangeWorkspaceFolders(resolve));
    assert.ok(vscode.workspace.updateWorkspaceFolders(2, removed, ...added));
    await changed;
  };
  await change(0, { uri });
  try {
    await test();
  } finally {
    await closeAll();
    await change(1);
  }
}

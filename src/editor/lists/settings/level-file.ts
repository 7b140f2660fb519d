import type * as vscode from "vscode";

export type Level = "user" | "remote" | "workspace" | "folder";

export interface LevelFile {
  readonly level: Level;
  readonly uri: vscode.Uri;
  /** For a file whose place no API tells, the command that opens it. `uri` is then a guess. */
  readonly opener?: string;
}

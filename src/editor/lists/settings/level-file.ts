import type * as vscode from "vscode";

/** `project` is a termlight.json, or a file that one extends. */
export type Level = "user" | "remote" | "workspace" | "folder" | "project";

export interface LevelFile {
  readonly level: Level;
  readonly uri: vscode.Uri;
  /** For a file whose place no API tells, the command that opens it. `uri` is then a guess. */
  readonly opener?: string;
  /** For a file of an installed package, the project's file that takes changes in its place. */
  readonly overriddenIn?: vscode.Uri;
  /** The items that an array starts with when this file comes to override it. */
  readonly inherited?: readonly unknown[];
}

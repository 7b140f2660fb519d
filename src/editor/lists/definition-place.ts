import type * as vscode from "vscode";
import type { ListFolder } from "../model/list-folder";
import type { LevelFile } from "./settings/level-file";
import type { KeyPath } from "./settings/settings-text";

export type DefinitionPlace =
  /** The line counts from 1; `Infinity` is the end of the file. */
  | { readonly uri: vscode.Uri; readonly line?: number }
  | { readonly folder: ListFolder; readonly setting: KeyPath }
  | { readonly settings: LevelFile; readonly offset: number };

import type * as vscode from "vscode";
import { isInside, relativePath } from "../../base/paths";
import type { LoadedLists } from "../../lists/model";
import type { Checker } from "../../project/checker";
import type { MergedConfig } from "../../project/config/merged-config";
import type { UriFileSystem } from "./uri-file-system";

/** What a `ListFolder` needs of the workspace folder around it. */
export interface WorkspaceFolderParts {
  readonly uri: vscode.Uri | undefined;
  readonly fileSystem: UriFileSystem;
  readonly path: string | undefined;
  readonly settingsFiles: readonly vscode.Uri[];
  readonly listNames: readonly string[];
  reload(): Promise<void>;
}

/**
 * A folder with lists of its own: a workspace folder, or one with a termlight.json. It stays the
 * same object from load to load, for views and commands to hold on to.
 */
export class ListFolder {
  /** @param nestedFile Its termlight.json, unless it is the workspace folder itself. */
  constructor(
    readonly workspace: WorkspaceFolderParts,
    public checker: Checker,
    readonly nestedFile?: string,
  ) {}

  get lists(): LoadedLists {
    return this.checker.lists;
  }

  get config(): MergedConfig {
    return this.checker.config;
  }

  get fileSystem(): UriFileSystem {
    return this.workspace.fileSystem;
  }

  /** Whether a file belongs to an installed package, which the next install would replace. */
  isInstalled(path: string): boolean {
    return (
      `/${relativePath(this.workspace.path ?? "/", path)}`.includes("/node_modules/") ||
      this.config.layers.some(({ packageFolder }) => packageFolder && isInside(packageFolder, path))
    );
  }
}

import * as vscode from "vscode";
import type { LanguageContribution } from "../../project/languages/languages";
import { UriFileSystem } from "./uri-file-system";

/** What `~/` stands for. The browser and virtual file systems have no such folder. */
export function homeFolder(folder: vscode.Uri | undefined): string | undefined {
  if (typeof process === "undefined" || (folder && folder.scheme !== "file")) return undefined;
  const home = process.platform === "win32" ? process.env.USERPROFILE : process.env.HOME;
  // On a network share, the server is the URI's authority and no part of its path.
  const fileSystem = new UriFileSystem(folder ?? vscode.Uri.file("/"));
  return home ? fileSystem.toPath(vscode.Uri.file(home)) : undefined;
}

export function installedLanguages(): LanguageContribution[] {
  return vscode.extensions.all.flatMap(({ packageJSON }) => {
    const { contributes } = packageJSON as { contributes?: { languages?: unknown } };
    const languages = contributes?.languages;
    if (!Array.isArray(languages)) return [];
    return (languages as (LanguageContribution | null)[]).filter(
      (language): language is LanguageContribution => typeof language?.id === "string",
    );
  });
}

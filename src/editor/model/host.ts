import * as vscode from "vscode";
import { normalizePath } from "../../base/paths";
import type { LanguageContribution } from "../../project/languages/languages";

/** What `~/` stands for. The browser and virtual file systems have no such folder. */
export function homeFolder(folder: vscode.Uri | undefined): string | undefined {
  if (typeof process === "undefined" || (folder && folder.scheme !== "file")) return undefined;
  const home = process.platform === "win32" ? process.env.USERPROFILE : process.env.HOME;
  return home ? normalizePath(vscode.Uri.file(home).path) : undefined;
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

import { pathToFileURL } from "node:url";
import type { InitializeParams } from "vscode-languageserver/node";
import { isRecord } from "../base/records";
import { isPositionEncoding, type PositionEncoding } from "./positioned-text";

/** What an editor said of itself. */
export interface Client {
  readonly folderUris: readonly string[];
  readonly isTrusted: boolean;
  readonly encoding: PositionEncoding;
  readonly pullsDiagnostics: boolean;
  readonly refreshesDiagnostics: boolean;
  readonly hoversInMarkdown: boolean;
  readonly documentsInMarkdown: boolean;
  readonly showsDocuments: boolean;
  /** Otherwise it takes only commands. */
  readonly takesActionLiterals: boolean;
  readonly resolvesEdits: boolean;
  readonly appliesEdits: boolean;
  readonly checksVersions: boolean;
}

export function describeClient(params: InitializeParams): Client {
  const { general, textDocument, workspace, window } = params.capabilities;
  const options: unknown = params.initializationOptions;
  const { codeAction, completion, diagnostic, hover } = textDocument ?? {};
  const refreshesDiagnostics = workspace?.diagnostics?.refreshSupport === true;
  // Such a Neovim pulls only after an edit, so a change to a list would not show.
  const missesChanges = !refreshesDiagnostics && params.clientInfo?.name === "Neovim";
  return {
    folderUris: folderUrisOf(params),
    isTrusted: isRecord(options) && options.trusted === true,
    encoding: items(general?.positionEncodings).find(isPositionEncoding) ?? "utf-16",
    pullsDiagnostics: Boolean(diagnostic) && !missesChanges,
    refreshesDiagnostics,
    documentsInMarkdown: items(completion?.completionItem?.documentationFormat).includes(
      "markdown",
    ),
    hoversInMarkdown: items(hover?.contentFormat).includes("markdown"),
    showsDocuments: window?.showDocument?.support === true,
    takesActionLiterals: Boolean(codeAction?.codeActionLiteralSupport),
    resolvesEdits:
      codeAction?.dataSupport === true &&
      items(codeAction.resolveSupport?.properties).includes("edit"),
    appliesEdits: workspace?.applyEdit === true,
    checksVersions: workspace?.workspaceEdit?.documentChanges === true,
  };
}

export function urisOf(folders: unknown): string[] {
  return items(folders).flatMap((one) =>
    isRecord(one) && typeof one.uri === "string" ? [one.uri] : [],
  );
}

function folderUrisOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  const folders = urisOf(workspaceFolders);
  if (folders.length > 0) return folders;
  if (typeof rootUri === "string") return [rootUri];
  return typeof rootPath === "string" && rootPath ? [pathToFileURL(rootPath).href] : [];
}

/** Clients written in Lua send `{}` for an empty array. */
function items(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

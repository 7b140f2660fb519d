// The language server: it translates between the protocol and src/service, and holds no rule.
//
// - `connection` frames messages, refuses those out of turn and ends the process.
// - `client` is what the editor can do, `uris` and `positioned-text` how it names files and places.
// - `session` holds the workspace and each `open-document`.
// - `diagnostics`, `lookups` and `code-actions` are the features.
import { TextDocumentSyncKind, type InitializeResult } from "vscode-languageserver/node";
import { version } from "../../package.json";
import { describeClient } from "./client";
import { serveCodeActions } from "./code-actions";
import { connectStdio } from "./connection";
import { serveDiagnostics } from "./diagnostics";
import { serveLookups } from "./lookups";
import { Session } from "./session";

/** Speaks the protocol on standard input and output, until the client goes. */
export function serve(): void {
  const connection = connectStdio();
  connection.onInitialize((params): InitializeResult => {
    const client = describeClient(params);
    const session = new Session(connection, client);
    return {
      serverInfo: { name: "termlight", version },
      capabilities: {
        positionEncoding: client.encoding,
        textDocumentSync: {
          openClose: true,
          change: TextDocumentSyncKind.Incremental,
          save: { includeText: false },
        },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...serveDiagnostics(session),
        ...serveLookups(session),
        ...serveCodeActions(session),
      },
    };
  });
  connection.listen();
}

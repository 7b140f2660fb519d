import {
  DidChangeWorkspaceFoldersNotification,
  Emitter,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
} from "vscode-languageserver/node";
import type { Task } from "../base/task";
import { finishInSlices } from "../base/time-slices";
import type { FileConfig, WatchedProject } from "../disk/watched-project";
import { Workspace } from "../disk/workspace";
import type { Problem } from "../lists/model";
import type { CheckedText } from "../service/checked-text";
import type { ServiceDocument } from "../service/document";
import { urisOf, type Client } from "./client";
import { OpenDocument } from "./open-document";
import { uriIn } from "./params";
import { pathOfUri, uriOfPath } from "./uris";

/** While a list is being typed, it is read again only after a pause. */
const TYPING_DELAY = 200;

/** Those of the lists and the configuration. Some stand in no file. */
export type ProblemsByUri = ReadonlyMap<string | undefined, readonly Problem[]>;

/** A document as it was when a request came. After an edit, `run` rejects. */
export interface DocumentSnapshot {
  readonly open: OpenDocument;
  readonly config: FileConfig;
  readonly document: ServiceDocument;
  readonly run: <Result>(task: Task<Result>) => Promise<Result>;
}

/** The workspace and the open documents of one client. */
export class Session {
  readonly documents = new Map<string, OpenDocument>();
  /** A document was opened, edited or closed. */
  readonly documentChanged = new Emitter<string>();
  /** The hits of any document may differ, and so may the problems of the lists. */
  readonly listsChanged = new Emitter<void>();
  private folderUris: readonly string[];
  private workspace?: Workspace;
  /** Folders and documents are placed one after another, in the order of their messages. */
  private placing: Promise<void> = Promise.resolve();
  private gathered?: Promise<ProblemsByUri>;
  private readonly typedIn = new Set<WatchedProject>();
  private typingTimer?: NodeJS.Timeout;

  constructor(
    readonly connection: Connection,
    readonly client: Client,
  ) {
    this.folderUris = client.folderUris;
    this.listsChanged.event(() => (this.gathered = undefined));
    this.inTurn(() => this.openWorkspace());
    connection.onDidOpenTextDocument((params) => {
      this.close(uriIn(params));
      this.open(new OpenDocument(params.textDocument, client.encoding));
    });
    connection.onDidChangeTextDocument((params) => {
      const open = this.documents.get(uriIn(params));
      open?.change(params.contentChanges, params.textDocument.version);
      if (open) this.noticeText(open);
    });
    connection.onDidCloseTextDocument((params) => this.close(uriIn(params)));
    connection.onDidSaveTextDocument(() => this.catchUp());
    connection.onDidChangeWatchedFiles(() => this.catchUp());
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = urisOf(event.removed).map((uri) => pathOfUri(uri));
      const kept = this.folderUris.filter((uri) => !removed.includes(pathOfUri(uri)));
      this.folderUris = [...kept, ...urisOf(event.added)];
      this.inTurn(async () => {
        await this.openWorkspace();
        this.listsChanged.fire();
      });
    });
  }

  /** The same object until a list changes, or a document is opened or closed. */
  problems(): Promise<ProblemsByUri> {
    return (this.gathered ??= this.gatherProblems());
  }

  /** As the client spells it, if it has the file open. */
  uriOf(path: string): string {
    return this.documentAt(path)?.uri ?? uriOfPath(this.workspace?.asGiven(path) ?? path);
  }

  /** Takes in the changes to lists whose event or pause has not come yet. */
  catchUp(): void {
    clearTimeout(this.typingTimer);
    for (const project of this.typedIn) project.invalidate();
    this.typedIn.clear();
    for (const project of this.workspace?.projects ?? []) project.glance();
  }

  async check(
    open: OpenDocument,
  ): Promise<{ config: FileConfig; checked: CheckedText } | undefined> {
    await this.placing;
    const config = await open.placement?.project.configOf(open.placement.path);
    return config && { config, checked: open.checkedUnder(config) };
  }

  /** For a request. Gives nothing for a document that is not open, or not checked. */
  async read(uri: string, token: CancellationToken): Promise<DocumentSnapshot | undefined> {
    const open = this.documents.get(uri);
    if (!open) return undefined;
    const signal = AbortSignal.any([open.signal, signalOf(token)]);
    this.catchUp();
    const found = await this.check(open);
    const document = await found?.checked.update(open.content.text, signal);
    signal.throwIfAborted();
    const run: DocumentSnapshot["run"] = (task) => finishInSlices(task, signal);
    return found && document && { open, config: found.config, document, run };
  }

  report(error: unknown): void {
    this.connection.console.error(error instanceof Error ? String(error.stack) : String(error));
  }

  private open(open: OpenDocument): void {
    this.documents.set(open.uri, open);
    this.inTurn(async () => {
      open.placement = await this.workspace?.place(open.givenPath);
      this.noticeText(open);
    });
  }

  private close(uri: string): void {
    const open = this.documents.get(uri);
    if (!open) return;
    open.abort();
    this.documents.delete(uri);
    this.noticeText(open);
    this.inTurn(() => {
      const used = [...this.documents.values()].map(({ placement }) => placement?.project);
      this.workspace?.keepOnly(new Set(used));
    });
  }

  /** An edit to a list or a termlight.json counts before it is saved. */
  private noticeText({ uri, placement }: OpenDocument): void {
    this.documentChanged.fire(uri);
    const path = placement?.path;
    const defined = this.workspace?.projects.filter((one) => path && one.isDefinedBy(path)) ?? [];
    if (defined.length === 0) return;
    for (const project of defined) this.typedIn.add(project);
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => this.catchUp(), TYPING_DELAY);
  }

  private documentAt(path: string): OpenDocument | undefined {
    return [...this.documents.values()].find(({ placement }) => placement?.path === path);
  }

  /** Folders that share a list report the same problems, which count once. */
  private async gatherProblems(): Promise<ProblemsByUri> {
    await this.placing;
    const all = await Promise.all(this.workspace?.projects.map((one) => one.problems()) ?? []);
    const keyOf = ({ file, line, message }: Problem): string => `${file}\n${line}\n${message}`;
    const distinct = new Map(all.flat().map((problem) => [keyOf(problem), problem]));
    const byFile = new Map<string | undefined, Problem[]>();
    for (const problem of distinct.values()) {
      if (!byFile.has(problem.file)) byFile.set(problem.file, []);
      byFile.get(problem.file)!.push(problem);
    }
    return new Map([...byFile].map(([file, problems]) => [file && this.uriOf(file), problems]));
  }

  private async openWorkspace(): Promise<void> {
    this.workspace?.dispose();
    this.workspace = await Workspace.open(
      this.folderUris.flatMap((uri) => pathOfUri(uri) ?? []),
      {
        isTrusted: this.client.isTrusted,
        openText: (path) => this.documentAt(path)?.textIfNewest,
        onChange: () => void this.listsChanged.fire(),
      },
    );
    for (const open of this.documents.values())
      open.placement = await this.workspace.place(open.givenPath);
  }

  private inTurn(step: () => void | Promise<void>): void {
    this.gathered = undefined;
    this.placing = this.placing.then(step).catch((error: unknown) => this.report(error));
  }
}

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  const cancel = (): void =>
    controller.abort(
      new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled."),
    );
  if (token.isCancellationRequested) cancel();
  else token.onCancellationRequested(cancel);
  return controller.signal;
}

import * as vscode from "vscode";
import { isFlagged, type Hit, type SourcedHit } from "../../matching/model";
import type { Task } from "../../base/task";
import type { LocatedHit } from "../../project/check/located-hits";
import { finishInSlices } from "../../base/time-slices";
import { plainHit } from "../../matching/fixes/plain-hits";
import { prepareFixesIn } from "../../service/edit-plans";
import { toSpan } from "../support/ranges";
import type { ServiceDocument } from "../../service/document";
import type { Activity } from "../support/activity";
import { fileOf, isCheckable } from "./document-files";
import type { FolderModel } from "./folder-model";
import { Folders } from "./folders";
import type { ListFolder } from "./list-folder";
import { OpenDocuments } from "./open-documents";
import { Pause } from "./pause";
import { ToggledHighlights } from "./toggled-highlights";
import { WorkspaceScans } from "./workspace-scans";

/** The hits of a file or a notebook cell. */
export interface FileHits {
  readonly uri: vscode.Uri;
  readonly folder: FolderModel;
  readonly hits: readonly LocatedHit[];
  /** Present when it is open. */
  readonly document?: vscode.TextDocument;
  /** Present when the hits lie in the name of this file or folder. Then `uri` only tells it apart. */
  readonly nameOf?: { readonly uri: vscode.Uri; readonly isFolder: boolean };
}

/** All that the features show and act on. An open document overrides its file on disk. */
export class Model implements vscode.Disposable {
  readonly toggled: ToggledHighlights;
  readonly pause = new Pause();
  readonly folders: Folders;
  readonly documents: OpenDocuments;
  readonly scans: WorkspaceScans;

  /** @param activity Its `track` makes `whenIdle` wait for some work, and logs its failure. */
  constructor(
    readonly context: vscode.ExtensionContext,
    readonly activity: Activity,
  ) {
    this.toggled = new ToggledHighlights(context.workspaceState);
    this.folders = new Folders(context.globalStorageUri, activity, this.toggled);
    this.documents = new OpenDocuments(this.folders, activity);
    this.scans = new WorkspaceScans(this.folders, activity);
  }

  /** Whether anything is highlighted or any list is configured, even one that is off or invalid. */
  get hasLists(): boolean {
    return this.toggled.items.length > 0 || this.folders.all.some((folder) => folder.hasLists);
  }

  /** Fires often, whenever the hits of a file may have changed. */
  readonly onDidChangeHits: vscode.Event<vscode.Uri> = (listener) =>
    vscode.Disposable.from(this.documents.onDidChange(listener), this.scans.onDidChange(listener));

  /** Waits for the lists and for scans of whole folders, but not for files that keep changing. */
  async whenScanned(): Promise<void> {
    await this.folders.whenLoaded();
    await this.scans.whenFinished();
    await this.documents.whenCurrent();
  }

  hits(uri: vscode.Uri): Hit[] {
    const checked = this.documents.find(uri);
    if (checked) return checked.catchUpNow()?.hits().map(withUnlistedFix) ?? [];
    // Without `fix`, which for a file that is not open would take a read.
    return (this.scans.find(uri)?.hits ?? []).map((hit) => plainHit(hit));
  }

  /** The hits that touch a position, once they are up to date. */
  async hitsAt(document: vscode.TextDocument, position: vscode.Position): Promise<SourcedHit[]> {
    const checked = await this.forService(document);
    const offset = document.offsetAt(position);
    return checked?.live.sourcedHits(offset, offset) ?? [];
  }

  /** The document with its hits up to date, if it is checked. */
  async forService(document: vscode.TextDocument): Promise<ServiceDocument | undefined> {
    if (!isCheckable(fileOf(document))) return undefined;
    return (await this.documents.check(document)).forService;
  }

  /** The same, once the fixes of the hits in a range can be had without a long parse. */
  async forFixes(
    document: vscode.TextDocument,
    range: vscode.Range,
  ): Promise<ServiceDocument | undefined> {
    const checked = await this.forService(document);
    if (checked) await finishInSlices(prepareFixesIn(checked, toSpan(document, range)));
    return checked && this.forService(document);
  }

  /** The number of hits of each list, by folder and name. Run it with `finishInSlices`. */
  *countsByList(): Task<Map<ListFolder | undefined, Map<string, number>>> {
    const counts = new Map<ListFolder | undefined, Map<string, number>>();
    const countsAt = (folder: FolderModel, uri: vscode.Uri): Map<string, number> => {
      const at = folder.listFolders.at(folder.fileSystem.toPath(uri));
      return counts.get(at) ?? counts.set(at, new Map()).get(at)!;
    };
    const add = (own: Map<string, number>, name: string, count: number): unknown =>
      own.set(name, (own.get(name) ?? 0) + count);
    for (const { folder, document, live } of this.documents.all()) {
      const own = countsAt(folder, fileOf(document));
      for (const [list, count] of live?.countsByList() ?? []) add(own, list.name, count);
      yield;
    }
    for (const { folder, uri, hits } of this.unopenedFiles()) {
      const own = countsAt(folder, uri);
      for (const { list } of hits) add(own, list.name, 1);
      yield;
    }
    return counts;
  }

  /** The flagged hits that the baseline does not hold. */
  *totalCount(): Task<number> {
    let total = 0;
    for (const { newCount } of this.documents.all()) total += newCount;
    for (const { hits } of [...this.unopenedFiles(), ...this.names()]) {
      for (const hit of hits) if (!hit.known && isFlagged(hit)) total++;
      yield;
    }
    return total;
  }

  /** Every file that has hits, in no order. */
  *files(): Task<FileHits[]> {
    const files: FileHits[] = [];
    // One moment decides which files are open, or a file could appear twice.
    const open = [...this.documents.all()];
    for (const checked of open) {
      const { document, folder } = checked;
      const hits = (yield* checked.locatedHits()) ?? this.scans.find(document.uri)?.hits ?? [];
      if (hits.length > 0) files.push({ uri: document.uri, folder, hits, document });
    }
    for (const file of this.unopenedFiles(open)) {
      files.push(file);
      yield;
    }
    return files;
  }

  /** The names of files and folders that have hits, in no order. */
  names(): FileHits[] {
    return [...this.scans.byFolder].flatMap(([folder, { index }]) =>
      [...index.names].map(([path, { hits, isFolder }]) => {
        const uri = folder.fileSystem.toUri(path);
        return { uri: uri.with({ fragment: "name" }), folder, hits, nameOf: { uri, isFolder } };
      }),
    );
  }

  dispose(): void {
    for (const part of [this.scans, this.documents, this.folders, this.toggled, this.pause])
      part.dispose();
  }

  private *unopenedFiles(open = [...this.documents.all()]): Generator<FileHits> {
    for (const [folder, { index }] of this.scans.byFolder) {
      const openPaths = new Set(
        open.map(({ document }) => folder.fileSystem.toPath(fileOf(document))),
      );
      for (const [path, hits] of [...index.files]) {
        if (!openPaths.has(path)) yield { uri: folder.fileSystem.toUri(path), folder, hits };
      }
    }
  }
}

/** `fix` can be read, but is not enumerable: a file's hits stay equal, whether it is open or not. */
function withUnlistedFix(hit: Hit): Hit {
  const unlisted = { enumerable: false };
  return "fix" in hit ? Object.defineProperties(hit, { fix: unlisted, fixReason: unlisted }) : hit;
}

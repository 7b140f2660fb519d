import type * as vscode from "vscode";
import { reasonOf } from "../../base/wording";
import { LimitError } from "../../matching/limits";
import type { LiveText } from "../../matching/live/live-document";
import { isFlagged, type DocumentOptions, type SourcedHit } from "../../matching/model";
import { finish, type Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { skipSize } from "../../project/check/file-check";
import type { Checker } from "../../project/checker";
import { locateHits, type LocatedHit } from "../../project/check/located-hits";
import type { Skip } from "../../project/walk/skips";
import {
  collectHits,
  skipOpenDocument,
  type HitFilter,
  type ServiceDocument,
} from "../../service/document";
import { KnownHits } from "../../service/known-hits";
import type { Activity } from "../support/activity";
import { Job } from "../support/job";
import { lengthOf, toRange } from "../support/ranges";
import { fileOf, isCommitInput } from "./document-files";
import type { FolderModel } from "./folder-model";

/** How much text is copied from the editor in one step. */
const STEP_LENGTH = 65_536;

/** Keeps the hits of one text document up to date. */
export class CheckedDocument {
  /** Why the document is not checked, when it is not. */
  skip?: Skip;
  /** False from a change until the hits have caught up with it. */
  isCurrent = false;
  /** The number of hits when they were last up to date. */
  count = 0;
  /** How many of them were flagged. */
  private flaggedCount = 0;
  /** Holds a prefix of the document while that is being copied in. */
  private copy?: LiveText;
  /** What the copy was checked with. */
  private checker?: Checker;
  private known?: KnownHits;
  private followsRename = true;
  private revision?: number;
  private isResolved = false;
  private changeCount = 0;
  private located?: { changeCount: number; hits: readonly LocatedHit[] };
  private readonly job: Job;

  constructor(
    readonly document: vscode.TextDocument,
    readonly folder: FolderModel,
    private readonly activity: Activity,
    onCurrent: () => void = () => {},
  ) {
    this.job = new Job(activity, async (signal) => {
      if (!this.isResolved) await this.resolve(signal);
      await finishInSlices(this.catchUp(), signal);
      if (this.followsRename && !signal.aborted) await this.followRename(signal);
      if (!signal.aborted) onCurrent();
    });
    this.followFolder();
  }

  /** The text and its hits. Absent while they are out of date, and for a skipped document. */
  get live(): LiveText | undefined {
    return this.isCurrent ? this.copy : undefined;
  }

  /** How many of the hits the baseline holds. */
  get knownCount(): number {
    return this.known?.count ?? 0;
  }

  /** What the badge and the status bar count. */
  get newCount(): number {
    return this.flaggedCount - this.knownCount;
  }

  /** Whether the baseline holds a hit of `live`. */
  readonly isKnown: HitFilter = (hit) => this.known?.has(hit) ?? false;

  /** Starts over if the folder's lists or settings are new, or the file turned out to be a list. */
  followFolder(): void {
    const path = this.folder.pathOf(this.document);
    const isList = this.copy && path && this.checker?.selection.skipDefinition(path);
    if (this.revision === this.folder.revision && !isList) return;
    this.revision = this.folder.revision;
    this.isResolved = false;
    this.checker = undefined;
    this.copy = undefined;
    this.applyChanges([]);
  }

  applyChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    const { copy } = this;
    for (const { rangeOffset: start, rangeLength, text } of changes) {
      if (!copy || start > copy.length) continue;
      const end = start + rangeLength;
      // What cannot be applied cheaply is cut off, and copied in again step by step.
      if (end > copy.length || text.length > 16 * STEP_LENGTH) copy.edit(start, copy.length, "");
      else copy.edit(start, end, text);
    }
    this.isCurrent = false;
    this.changeCount++;
    this.job.restart();
  }

  whenCurrent(): Promise<void> {
    return this.job.whenDone();
  }

  /** For callers that cannot wait. */
  catchUpNow(): LiveText | undefined {
    if (!this.isCurrent && this.folder.isLoaded) {
      this.checker ??= this.folder.listFolders.at(this.folder.pathOf(this.document))?.checker;
      finish(this.catchUp());
      // The paused run must not resume. A new one finds nothing to do, and tells the listeners.
      this.job.restart();
    }
    return this.live;
  }

  /** Absent while the hits are out of date, and for a skipped document. */
  get forService(): ServiceDocument | undefined {
    const { live, languageId, isKnown, checker, options } = this;
    const checkedWith = checker && options && { dictionary: checker.dictionary, options };
    return (
      live && {
        live,
        languageId,
        isKnown,
        checkedWith,
        keepsComments: isCommitInput(this.document),
      }
    );
  }

  /** The result of some work on the hits. Absent if they are out of date, or become so on the way. */
  *whileCurrent<Result>(
    work: (document: ServiceDocument) => Task<Result>,
  ): Task<Result | undefined> {
    const { forService, changeCount } = this;
    if (!forService) return undefined;
    const task = work(forService);
    while (changeCount === this.changeCount) {
      const step = task.next();
      if (step.done) return step.value;
      yield;
    }
    return undefined;
  }

  /** The first hits that pass a test. Absent if they are out of date, or become so on the way. */
  *collect(accepts?: HitFilter, limit?: number): Task<SourcedHit[] | undefined> {
    if (this.isCurrent && !this.live) return [];
    return yield* this.whileCurrent(({ live }) => collectHits(live, accepts, limit));
  }

  /** Every hit with its line. While the document is changing, those of an earlier version. */
  *locatedHits(): Task<readonly LocatedHit[] | undefined> {
    const { live, changeCount } = this;
    const hits = this.located?.changeCount === changeCount ? undefined : yield* this.collect();
    if (hits) {
      const text = hits.length > 0 && live ? live.slice(0, live.length) : "";
      const known = hits.map(this.isKnown);
      const located = yield* locateHits(text, hits);
      for (const [index, hit] of located.entries()) if (known[index]) hit.known = true;
      this.located = { changeCount, hits: located };
    }
    return this.located?.hits;
  }

  dispose(): void {
    this.job.dispose();
    this.changeCount++;
    this.isCurrent = false;
    this.copy = undefined;
  }

  /** What it is checked with. Absent until its folder is loaded. */
  get options(): DocumentOptions | undefined {
    const { checker, document, folder } = this;
    return checker?.selection.documentOptions(folder.pathOf(document), this.languageId);
  }

  private get languageId(): string {
    const { checker, document, folder } = this;
    const { languageId } = document;
    if (isCommitInput(document)) return "git-commit";
    // A cell's language is its own, whatever its notebook is called.
    if (!checker || document.uri.scheme === "vscode-notebook-cell") return languageId;
    return checker.selection.languages.ofOpenDocument(folder.pathOf(document), languageId);
  }

  private async resolve(signal: AbortSignal): Promise<void> {
    const found = this.folder.listFolderOf(fileOf(this.document));
    const { checker } = await found.catch((error: unknown) => {
      // Whoever waits for the hits must get an answer.
      this.skip = { reason: "check-failed", detail: reasonOf(error) };
      this.isCurrent = !signal.aborted;
      throw error;
    });
    signal.throwIfAborted();
    this.isResolved = true;
    if (checker === this.checker) return;
    // `catchUpNow` may have gone ahead with a guess.
    Object.assign(this, { checker, copy: undefined, isCurrent: false });
    this.changeCount++;
  }

  private async followRename(signal: AbortSignal): Promise<void> {
    const { known, live } = this;
    if (!known || !live) return;
    await known.followRename(live);
    signal.throwIfAborted();
    await finishInSlices(known.update(live), signal);
    this.located = undefined;
    this.followsRename = signal.aborted;
  }

  private *catchUp(): Task {
    const { document, checker } = this;
    if (!checker) return;
    try {
      // An edit changes nothing but the size.
      const skip = this.copy
        ? undefined
        : skipOpenDocument(checker, this.folder.pathOf(document), this.languageId);
      this.skip = skip ?? skipSize(checker.selection, lengthOf(document));
      if (!this.skip) yield* this.check(checker);
    } catch (error) {
      if (!(error instanceof LimitError)) this.activity.report(error);
      this.skip = { reason: "check-failed", detail: reasonOf(error) };
    }
    if (this.skip) this.copy = this.known = undefined;
    this.count = this.copy?.count ?? 0;
    this.flaggedCount = 0;
    for (const [list, count] of this.copy?.countsByList() ?? [])
      if (isFlagged({ list })) this.flaggedCount += count;
    this.isCurrent = true;
  }

  private *check({ dictionary, baseline }: Checker): Task {
    const { document } = this;
    if (!this.copy) {
      const path = this.folder.pathOf(document);
      this.known = path && baseline?.files ? new KnownHits(baseline.files, path) : undefined;
      this.followsRename = true;
    }
    const copy = (this.copy ??= dictionary.open("", this.options));
    while (copy.length < lengthOf(document)) {
      const start = copy.length;
      copy.edit(
        start,
        start,
        document.getText(toRange(document, { start, end: start + STEP_LENGTH })),
      );
      yield;
    }
    yield* copy.update();
    if (this.known) yield* this.known.update(copy);
  }
}

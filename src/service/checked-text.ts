import { finishInSlices } from "../base/time-slices";
import { reasonOf } from "../base/wording";
import { LimitError } from "../matching/limits";
import type { TextEdit } from "../matching/model";
import { markKnown } from "../project/baseline";
import { skipSize } from "../project/check/file-check";
import { NameCheck } from "../project/check/name-hits";
import type { Checker } from "../project/checker";
import type { Skip } from "../project/walk/skips";
import {
  documentDiagnostics,
  nameDiagnostics,
  skipDiagnostics,
  type PlainDiagnostic,
} from "./diagnostics";
import { skipOpenDocument, type ServiceDocument } from "./document";
import { KnownHits } from "./known-hits";
import { l10n } from "./l10n";

/** An open document under one checker, for a host that holds the whole text as a string. */
export class CheckedText {
  private skip?: Skip;
  private document?: ServiceDocument;
  private known?: KnownHits;
  private isCurrent = false;
  private followsRename = true;
  private ofName?: Promise<PlainDiagnostic[]>;

  constructor(
    readonly checker: Checker,
    private readonly path: string | undefined,
    private readonly languageId: string,
  ) {}

  /** Abort what is under way first. */
  edit({ start, end, text }: TextEdit): void {
    this.document?.live.edit(start, end, text);
    this.isCurrent = false;
  }

  /** Brings the hits up to date. Gives nothing for a document that is not checked. */
  async update(text: string, signal: AbortSignal): Promise<ServiceDocument | undefined> {
    signal.throwIfAborted();
    const { checker, path, languageId } = this;
    this.skip =
      skipOpenDocument(checker, path, languageId) ?? skipSize(checker.selection, text.length);
    try {
      if (!this.skip) return await this.check((this.document ??= this.open(text)), signal);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.skip = { reason: "check-failed", detail: reasonOf(error) };
    }
    return (this.document = undefined);
  }

  async diagnostics(text: string, signal: AbortSignal): Promise<PlainDiagnostic[]> {
    const document = await this.update(text, signal);
    if (!document) return skipDiagnostics(this.skip!);
    const cap = {
      count: this.checker.config.settings.maxProblemsPerFile,
      cause: "termlight.maxProblemsPerFile",
      advice: l10n.t('"termlight check" lists them all.'),
    };
    const ofText = await finishInSlices(documentDiagnostics(document, cap), signal);
    return [...(await (this.ofName ??= this.checkName())), ...ofText];
  }

  private open(text: string): ServiceDocument {
    const { checker, path, languageId } = this;
    const { dictionary, selection, baseline } = checker;
    const options = selection.documentOptions(path, languageId);
    this.known = path && baseline?.files ? new KnownHits(baseline.files, path) : undefined;
    this.followsRename = true;
    this.isCurrent = false;
    const live = dictionary.open(text, options);
    return { live, languageId, isKnown: this.known?.has, checkedWith: { dictionary, options } };
  }

  private async check(document: ServiceDocument, signal: AbortSignal): Promise<ServiceDocument> {
    if (this.isCurrent) return document;
    const { known } = this;
    await finishInSlices(document.live.update(), signal);
    if (this.followsRename) await known?.followRename(document.live);
    if (known) await finishInSlices(known.update(document.live), signal);
    signal.throwIfAborted();
    this.followsRename = false;
    this.isCurrent = true;
    return document;
  }

  private async checkName(): Promise<PlainDiagnostic[]> {
    const { checker, path } = this;
    const names = new NameCheck();
    if (path !== undefined) names.add(checker, path);
    const own = (await names.results()).find((name) => name.path === path);
    if (own) await markKnown(checker.baseline?.names, own.path, own);
    return nameDiagnostics(own?.hits ?? []);
  }
}

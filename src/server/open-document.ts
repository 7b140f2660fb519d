import {
  LSPErrorCodes,
  ResponseError,
  type Range,
  type TextDocumentItem,
} from "vscode-languageserver/node";
import { stampOf } from "../disk/read-watch";
import type { FileConfig } from "../disk/watched-project";
import type { Placement } from "../disk/workspace";
import { languageInOtherEditor } from "../project/languages/editor-ids";
import { CheckedText } from "../service/checked-text";
import { validRange, validText } from "./params";
import { PositionedText, type PositionEncoding } from "./positioned-text";
import { pathOfUri } from "./uris";

export function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "The document was edited meanwhile.");
}

/** The client's text of a document, and its check. */
export class OpenDocument {
  readonly uri: string;
  /** As the client names the file. */
  readonly givenPath: string | undefined;
  readonly content: PositionedText;
  version: number;
  /** Absent until the workspace has answered, and where it has no project for the document. */
  placement?: Placement;
  private readonly languageId: string;
  private edition = new AbortController();
  private checked?: CheckedText;
  private stamp?: string;

  constructor({ uri, text, version, languageId }: TextDocumentItem, encoding: PositionEncoding) {
    this.uri = uri;
    this.givenPath = pathOfUri(uri);
    this.content = new PositionedText(validText(text), encoding);
    this.version = version;
    this.languageId = typeof languageId === "string" ? languageId : "";
    this.stamp = this.stampNow();
  }

  /** Aborts at the next edit. */
  get signal(): AbortSignal {
    return this.edition.signal;
  }

  /** The client's text, unless the file was written since, as by a checkout. */
  get textIfNewest(): string | undefined {
    return this.stamp === this.stampNow() ? this.content.text : undefined;
  }

  change(changes: readonly { range?: Range; text: string }[], version: number): void {
    const valid = changes.map(({ range, text }) => ({
      range: range && validRange(range),
      text: validText(text),
    }));
    this.abort();
    for (const { range, text } of valid) {
      const span = range ? this.content.spanOf(range) : { start: 0, end: this.content.text.length };
      this.content.edit({ ...span, text });
      this.checked?.edit({ ...span, text });
    }
    this.version = version;
    this.stamp = this.stampNow();
  }

  abort(): void {
    this.edition.abort(contentModified());
    this.edition = new AbortController();
  }

  /** Its check under a configuration. An earlier one gets no more edits. */
  checkedUnder({ checker }: FileConfig): CheckedText {
    if (this.checked?.checker === checker) return this.checked;
    const path = this.placement?.path;
    const languageId = languageInOtherEditor(
      { path, languageId: this.languageId, text: this.content.text },
      checker.selection.languages,
      checker.config.settings.associations,
    );
    return (this.checked = new CheckedText(checker, path, languageId));
  }

  private stampNow(): string | undefined {
    return this.givenPath && stampOf(this.givenPath);
  }
}

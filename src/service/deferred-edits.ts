import type { Task } from "../base/task";
import type { TextEdit } from "../matching/model";
import type { ServiceDocument } from "./document";
import { ignoreEdits, type IgnoreRequest } from "./ignore-edits";
import { planTermReplacement, type TermChoice } from "./term-replacement";
import { l10n } from "./l10n";

/**
 * Edits that take a reading of the whole document, and so are worked out only when chosen. A request
 * survives JSON, and holds only for the version of the text that it was made for.
 */
export type EditRequest =
  | ({ readonly kind: "replaceTerm" } & TermChoice)
  | ({ readonly kind: "ignore" } & Pick<IgnoreRequest, "offset" | "listName" | "reach">);

export function* requestedEdits(document: ServiceDocument, request: EditRequest): Task<TextEdit[]> {
  if (request.kind === "replaceTerm") return yield* planTermReplacement(document, request);
  const text = document.live.slice();
  const edits = yield* ignoreEdits({ ...request, text, languageId: document.languageId });
  // Only some editors fit the line breaks of an edit to the document.
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, lineBreak) }));
}

/** What to tell the user when a request gives no edit. */
export function whyNoEdits(request: EditRequest): string {
  return request.kind === "replaceTerm"
    ? l10n.t("No hit of this term is left.")
    : l10n.t("No comment can go there without changing what the file means.");
}

/*
 * The English forms of terms and replacements, for `inflect`. `inflected-entries` makes entries of
 * them, `phrases` picks the word that changes, and `verbs` and `nouns` change it.
 */
import type { Task } from "../../base/task";
import type { Entry } from "../../matching/model";
import type { InflectionOptions } from "./inflected-entries";

/** The entries with their forms, or the very same array if none asks for any. */
export function* withForms(
  entries: readonly Entry[],
  list: InflectionOptions,
): Task<readonly Entry[]> {
  if (!list.inflect && !entries.some(({ inflect }) => inflect)) return entries;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most lists need no tables
  const forms = require("./inflected-entries") as typeof import("./inflected-entries");
  return yield* forms.withInflections(entries, list);
}

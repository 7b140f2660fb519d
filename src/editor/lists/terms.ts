import * as vscode from "vscode";
import { termFault } from "../../lists/entries/parsed-list";
import type { TermSetting } from "../../lists/schema/setting-types";
import { isRecord } from "../../lists/entries/term-items";
import { parseTermLine, type TermLine } from "../../lists/entries/term-line";
import { quote } from "../../base/wording";
import type { Entry, List } from "../../matching/model";
import { termKey } from "../../matching/text/term-key";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import { Refusal } from "./refusal";

const ENTRIES_PER_STEP = 500;

/** Selected text as a term or a phrase: on one line, and refused if it could never be found. */
export function toPhrase(text: string): string {
  const phrase = text.trim().replace(/[ \t\r\n]+/g, " ");
  const fault = termFault(phrase);
  if (fault !== undefined)
    throw new Refusal(vscode.l10n.t("{0} cannot be listed: {1}.", quote(phrase), fault));
  return phrase;
}

/** An item of `terms` that reads back as exactly this entry: a string, where one does. */
export function toTermSetting({ term, replacements }: TermLine): TermSetting {
  const line = replacements.length > 0 ? `${term} -> ${replacements.join(", ")}` : term;
  if (JSON.stringify(parseTermLine(line)) === JSON.stringify({ term, replacements })) return line;
  return replacements.length > 0 ? { term, replace: replacements } : { term };
}

/** Absent for a pattern, which stands for many terms, and for a faulty item. */
export function termOfItem(item: unknown): string | undefined {
  if (typeof item === "string") return parseTermLine(item).term;
  return isRecord(item) && typeof item.term === "string" ? item.term : undefined;
}

/** Tells whether a text is equal to a term, by the rules of a list. */
export function equalTo(term: string, list: List): (text: string | undefined) => boolean {
  const key = termKey(term, list);
  return (text) => text !== undefined && termKey(text, list) === key;
}

export function entriesOf(list: List, term: string): Promise<Entry[]> {
  return finishInSlices(findEntries(list, term));
}

function* findEntries(list: List, term: string): Task<Entry[]> {
  const isEqual = equalTo(term, list);
  const found: Entry[] = [];
  for (const [index, entry] of list.entries.entries()) {
    if (isEqual(entry.term)) found.push(entry);
    if (index % ENTRIES_PER_STEP === 0) yield;
  }
  return found;
}

import { continuesWord } from "../text/boundaries";
import { stepBack, traitsAt } from "../text/characters";
import { IDENTIFIER_REACH, longerIdentifier } from "../text/identifiers";
import { hasLineBreak } from "../text/lines";
import type { SourcedHit, Span, TextEdit, TextSource } from "../model";

export interface ChosenReplacement {
  readonly hit: Span;
  readonly replacement: string;
}

/** An empty replacement also takes one adjoining space, unless that would join two words. */
export function replacementEdit(text: TextSource, hit: Span, replacement: string): TextEdit {
  const { start, end } = hit;
  if (replacement !== "") return { start, end, text: replacement };
  const before = text.slice(Math.max(0, start - 2), start);
  const after = text.slice(end, Math.min(text.length, end + 2));
  if (after.startsWith(" ") && !continuesWord(traitsAt(before, stepBack(before, before.length)))) {
    return { start, end: end + 1, text: "" };
  }
  if (before.endsWith(" ") && !continuesWord(traitsAt(after, 0))) {
    return { start: start - 1, end, text: "" };
  }
  return { start, end, text: "" };
}

/** The edits for choices that come by start. Of two hits that overlap, the first is taken. */
export function replacementEdits(
  text: TextSource,
  choices: Iterable<ChosenReplacement>,
): TextEdit[] {
  const edits: TextEdit[] = [];
  let previous: ChosenReplacement | undefined;
  for (let choice of choices) {
    if (previous && choice.hit.start < previous.hit.end) continue;
    let edit = replacementEdit(text, choice.hit, choice.replacement);
    const last = edits.at(-1);
    if (previous && last && edit.start < last.end) {
      // Both want the space between them: two deletions go as one, else the hit keeps it.
      if (previous.replacement === "" && choice.replacement === "") {
        choice = { hit: { start: previous.hit.start, end: choice.hit.end }, replacement: "" };
        edits.pop();
        const joined = replacementEdit(text, choice.hit, "");
        edit = { ...joined, start: Math.max(joined.start, edits.at(-1)?.end ?? 0) };
      } else if (choice.replacement === "") {
        edit = { ...edit, start: last.end };
      }
    }
    edits.push(edit);
    previous = choice;
  }
  return edits;
}

/** The edits of Fix All, for hits that come by start. */
export function fixAllEdits(text: TextSource, hits: Iterable<SourcedHit>): TextEdit[] {
  const choices: ChosenReplacement[] = [];
  for (const hit of hits) {
    if (isSafeToFix(text, hit)) choices.push({ hit, replacement: hit.replacements[0] });
  }
  return replacementEdits(text, choices);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

function isSafeToFix(text: TextSource, { entry, replacements, start, end }: SourcedHit): boolean {
  if (replacements.length !== 1 || entry.defaults?.manualFix) return false;
  if (hasLineBreak(text.slice(start, end))) return false;
  const from = Math.max(0, start - IDENTIFIER_REACH);
  const around = text.slice(from, Math.min(text.length, end + IDENTIFIER_REACH));
  return longerIdentifier(around, start - from, end - from) === undefined;
}

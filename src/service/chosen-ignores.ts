import type { Task } from "../base/task";
import { applyEdits, composeEdits, growthOf } from "../matching/fixes/edits";
import type { SourcedHit, TextEdit } from "../matching/model";
import type { ServiceDocument } from "./document";
import { ignoreEdits } from "./ignore-edits";

/** Each comment costs a reading of the file, and a file with more needs another remedy. */
const MAX_LINES = 200;

/**
 * The directives that silence some hits, given by start, and how many of them that is.
 * @param takesFile Whether a list is switched off for the file when all its hits are among them.
 */
export function* planIgnores(
  { live, languageId }: ServiceDocument,
  hits: readonly SourcedHit[],
  takesFile: boolean,
): Task<{ edits: TextEdit[]; count: number }> {
  const totals = new Map([...live.countsByList()].map(([{ name }, total]) => [name, total]));
  let [text, edits, count] = [live.slice(), [] as TextEdit[], 0];
  // One list after the other, so that the second joins the directive of the first.
  for (const listName of new Set(hits.map(({ list }) => list.name))) {
    const own = hits.filter(({ list }) => list.name === listName);
    const reach = takesFile && own.length === totals.get(listName) ? "file" : "line";
    const added = new Map<string, TextEdit>();
    let [lineEnd, lines, found] = [-1, 0, [] as TextEdit[]];
    for (const { start } of own) {
      const offset = edits.reduce(
        (sum, edit) => sum + (edit.end <= start ? growthOf(edit) : 0),
        start,
      );
      if (offset >= lineEnd) {
        if (lines++ === MAX_LINES) break;
        lineEnd = (reach === "line" && text.indexOf("\n", offset) + 1) || Infinity;
        found = yield* ignoreEdits({ text, languageId, offset, listName, reach });
        for (const edit of found) added.set(`${edit.start}\n${edit.text}`, edit);
      }
      if (found.length > 0) count++;
    }
    const sorted = [...added.values()].sort((a, b) => a.start - b.start);
    edits = composeEdits(edits, sorted, text, (edit) => edit);
    text = applyEdits(text, sorted);
  }
  return { edits, count };
}

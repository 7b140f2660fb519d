import type { Task } from "../../base/task";
import type { Fixer } from "../../matching/fixes/fixer";
import type { TextEdit, TextSource } from "../../matching/model";
import type { LocatedHit, LineRange } from "./located-hits";

const HITS_PER_STEP = 64;

/** Sets the `fix` of each hit. That parses the text, so only reports ask for it. */
export function* addFixes(
  text: TextSource,
  hits: readonly LocatedHit[],
  fixer: Fixer,
  withEdits = false,
): Task {
  const fixable = hits.filter(({ replacements }) => replacements.length > 0);
  if (fixable.length > 0) yield* fixer.prepare();
  for (const [index, hit] of fixable.entries()) {
    if (index % HITS_PER_STEP === 0) yield;
    const fix = fixer.fixOf(hit);
    if (!fix) continue;
    const { safety, reason, isBulk } = fix;
    const edits = withEdits
      ? fix.choices.map(({ edit }) => locateEdit(text, hit, edit))
      : undefined;
    hit.fix = { safety, reason, isBulk, edits };
  }
}

function locateEdit(
  text: TextSource,
  hit: LocatedHit,
  edit: TextEdit,
): LineRange & { text: string } {
  const [line, column] = positionNear(text, hit, edit.start);
  const [endLine, endColumn] = positionNear(text, hit, edit.end);
  // A slice would keep the whole text in memory.
  return { line, column, endLine, endColumn, text: [...edit.text].join("") };
}

function positionNear(
  text: TextSource,
  hit: LocatedHit,
  offset: number,
): [line: number, column: number] {
  const lines = text.slice(Math.min(offset, hit.start), Math.max(offset, hit.start)).split("\n");
  if (lines.length === 1) return [hit.line, hit.column + offset - hit.start];
  if (offset > hit.start) return [hit.line + lines.length - 1, lines[lines.length - 1].length];
  let lineStart = offset;
  while (lineStart > 0 && text.slice(lineStart - 1, lineStart) !== "\n") lineStart--;
  return [hit.line - lines.length + 1, offset - lineStart];
}

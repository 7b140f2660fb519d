import { applyEdits, growthOf } from "../../matching/fixes/edits";
import type { TextEdit } from "../../matching/model";

/**
 * The edits of `current` that take back what `edits` did to `before`, and keep what changed since.
 * Absent if a later change touches the same place.
 */
export function undoEdits(
  before: string,
  edits: readonly TextEdit[],
  current: string,
): TextEdit[] | undefined {
  const after = applyEdits(before, edits);
  const most = Math.min(after.length, current.length);
  let [head, tail, shift] = [0, 0, 0];
  while (head < most && after[head] === current[head]) head++;
  while (head + tail < most && after.at(-1 - tail) === current.at(-1 - tail)) tail++;
  const undoing: TextEdit[] = [];
  for (const edit of edits) {
    const start = edit.start + shift;
    const end = start + edit.text.length;
    shift += growthOf(edit);
    const isBehind = start > after.length - tail;
    if (after !== current && !isBehind && end >= head) return undefined;
    const moved = isBehind ? current.length - after.length : 0;
    undoing.push({
      start: start + moved,
      end: end + moved,
      text: before.slice(edit.start, edit.end),
    });
  }
  return undoing;
}

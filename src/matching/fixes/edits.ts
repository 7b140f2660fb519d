import { countBelow } from "../../base/binary-search";
import type { Span, TextEdit } from "../model";

/** The edits come by start and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/**
 * The edits that do to a text what `first` and then `second` do. `between` is the text after
 * `first`. Edits that touch become one, and `join` is told which those are.
 */
export function composeEdits<Edit extends TextEdit>(
  first: readonly Edit[],
  second: readonly Edit[],
  between: string,
  join: (edit: TextEdit, parts: readonly Edit[]) => Edit,
): Edit[] {
  const composed: Edit[] = [];
  let [early, late, shift] = [0, 0, 0];
  const nextEarly = (): number => (first.at(early)?.start ?? Infinity) + shift;
  const nextLate = (): number => second.at(late)?.start ?? Infinity;
  while (early < first.length || late < second.length) {
    const from = Math.min(nextEarly(), nextLate());
    const start = from - shift;
    const [firstEarly, firstLate] = [early, late];
    let to = from;
    for (;;) {
      if (nextEarly() <= to) {
        const edit = first[early++];
        shift += growthOf(edit);
        to = Math.max(to, edit.end + shift);
      } else if (nextLate() <= to) {
        to = Math.max(to, second[late++].end);
      } else break;
    }
    const lateOnes = second.slice(firstLate, late);
    const text = applyEdits(
      between.slice(from, to),
      lateOnes.map((edit) => ({ start: edit.start - from, end: edit.end - from, text: edit.text })),
    );
    const parts = first.slice(firstEarly, early).concat(lateOnes);
    composed.push(join({ start, end: to - shift, text }, parts));
  }
  return composed;
}

/** How much longer an edit makes the text. */
export function growthOf({ start, end, text }: TextEdit): number {
  return text.length - (end - start);
}

/** Maps a span of the edited text back. An edge within what an edit wrote moves to the edit's. */
export function spansBefore(edits: readonly TextEdit[]): (span: Span) => Span {
  let shift = 0;
  const ends = edits.map((edit) => edit.end + (shift += growthOf(edit)));
  const unitBefore = (offset: number): Span => {
    const index = countBelow(ends, offset + 1);
    const start = index === 0 ? offset : offset - ends[index - 1] + edits[index - 1].end;
    return index < edits.length && start >= edits[index].start
      ? edits[index]
      : { start, end: start + 1 };
  };
  return ({ start, end }) => ({ start: unitBefore(start).start, end: unitBefore(end - 1).end });
}

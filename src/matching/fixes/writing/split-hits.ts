import type { Site } from "../site";
import type { Draft } from "./draft";

/**
 * A hit can hold one half of an emphasis, as `**man** hours` does. That half stays: a closing mark
 * after the replacement, and an opening one before it.
 */
export function keepEmphasis({ document, start, end, kind }: Site, draft: Draft): Draft {
  const isMark = (offset: number): boolean => {
    const inner = document.kindAt(offset);
    return inner !== kind && (inner === "emphasis" || inner === "emphasisTag");
  };
  const opening: string[] = [];
  let closing = "";
  for (let offset = start; offset < end; offset++) {
    if (!isMark(offset)) continue;
    const from = offset;
    while (offset < end && isMark(offset)) offset++;
    const mark = document.text.slice(from, offset);
    const isTag = /^[<\\{}]/.test(mark);
    const closes = isTag ? /^(?:<\/|\})/.test(mark) : /\S/.test(document.text[from - 1]);
    if (!closes) opening.push(mark);
    else if (opening.pop() === undefined) closing += mark;
  }
  // In `*man* *hours*` the marks outside the hit pair up by themselves.
  if (closing !== "" && closing === opening.join("")) return draft;
  const opener = opening.join("");
  return {
    ...draft,
    body: closing === "" ? opener + draft.body : splitAround(draft.body, closing, opener),
  };
}

/** Where one emphasis ends in the hit and another starts, the last word goes to the second. */
function splitAround(body: string, closer: string, opener: string): string {
  const gap = opener === "" ? -1 : body.lastIndexOf(" ");
  if (gap < 0) return body + closer + opener;
  return `${body.slice(0, gap)}${closer} ${opener}${body.slice(gap + 1)}`;
}

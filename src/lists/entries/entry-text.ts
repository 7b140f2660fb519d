import type { Entry } from "../../matching/model";

/** An entry on one line, as `term → a, b (note)`. Quotes show where a replacement ends. */
export function entryText({
  term,
  replacements,
  note,
}: Pick<Entry, "term" | "replacements" | "note">): string {
  const shown = replacements.map((text) => (/^$|[,(]/.test(text) ? `"${text}"` : text));
  const right = shown.length > 0 ? ` → ${shown.join(", ")}` : "";
  return `${term}${right}${note ? ` (${note.replaceAll("\n", "; ")})` : ""}`;
}

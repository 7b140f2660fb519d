import type { EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import type { ParsedList } from "./parsed-list";

const UNSAFE = "the shape of the list file is a guess";

/** Keys as they are pasted into an item of `files`: `"columns": { "term": 2 }`. */
export function optionsText(options: object): string {
  const valueText = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
    return typeof value === "object" && value ? `{ ${optionsText(value)} }` : JSON.stringify(value);
  };
  return Object.entries(options)
    .map(([key, value]) => `"${key}": ${valueText(value)}`)
    .join(", ");
}

/** Once a file is read: says what was guessed, and makes the fixes unsafe. */
export function* ownUpToGuess(out: ParsedList): Task {
  if (!out.guessed) return;
  const { line, descriptions, options, otherwise } = out.guessed;
  const change = otherwise ? ` If it is wrong, set ${optionsText(otherwise)}.` : "";
  const message = `Read ${descriptions.join(", and ")}. This is a guess, so its fixes are unsafe. To confirm it, set ${optionsText(options)} for this file in "files".${change}`;
  // It must not fall victim to the cap on remarks.
  out.remarks.unshift({ severity: "information", position: line, message });
  const marked = new Map<EntryDefaults | undefined, EntryDefaults>();
  yield* out.each(out.entries, (entry, index) => {
    const defaults = marked.get(entry.defaults) ?? { ...entry.defaults, unsafeFix: UNSAFE };
    marked.set(entry.defaults, defaults);
    out.entries[index] = { ...entry, defaults };
  });
}

import { isRecord } from "../../base/records";
import { ENTRY_KEYS } from "../schema/term-keys";
import type { ShapeOf, ValueType } from "../schema/value-types";
import { addPattern } from "../patterns/pattern-entries";
import type { EntryDetails, ParsedList } from "./parsed-list";
import { readColor } from "./appearances";
import { readSeverity, severityDefaults } from "./severities";
import { addTermLine } from "./term-line";
import { describe, didYouMean, quote } from "../../base/wording";

export { isRecord };

export const TERM_KEYS = Object.keys(ENTRY_KEYS);
/** List files write these loosely, as in an empty cell or "Warn", so any string passes here. */
const LOOSE_KEYS = ["term", "pattern", "note", "link", "severity"];
const STRICT_KEYS = Object.entries<ValueType<unknown>>(ENTRY_KEYS).filter(
  ([key]) => !LOOSE_KEYS.includes(key),
);

type TermObject = Omit<ShapeOf<typeof ENTRY_KEYS>, "severity"> & { readonly severity?: string };

/** Adds one item of `terms`, from the settings or from a JSON or YAML file. */
export function addTermItem(out: ParsedList, position: number, item: unknown): void {
  if (typeof item === "string") return addTermLine(out, position, item);
  if (!isRecord(item)) {
    return out.warn(position, `Skipped ${describe(item)}: an entry is a string or an object.`);
  }
  for (const key of Object.keys(item)) {
    if (TERM_KEYS.includes(key)) continue;
    const message = `Ignored the unknown key ${quote(key)}.${didYouMean(key, TERM_KEYS)}`;
    out.warnOnce(position, message);
  }
  const fault = objectFault(item);
  if (fault === undefined) addTermObject(out, position, item);
  else out.warn(position, `Skipped an entry: ${fault}.`);
}

function objectFault(item: Record<string, unknown>): string | undefined {
  const wrong = LOOSE_KEYS.find((key) => typeof (item[key] ?? "") !== "string");
  if (wrong !== undefined) return `"${wrong}" must be a string, not ${describe(item[wrong])}`;
  if ((typeof item.term === "string") === (typeof item.pattern === "string")) {
    return 'it needs either "term" or "pattern"';
  }
  const invalid = STRICT_KEYS.find(
    ([key, type]) => (item[key] ?? null) !== null && !type.check(item[key], [], () => {}),
  );
  return invalid && `"${invalid[0]}" must be ${invalid[1].wanted ?? "as the schema says"}`;
}

function addTermObject(out: ParsedList, position: number, item: TermObject): void {
  const given = typeof item.replace === "string" ? [item.replace] : (item.replace ?? []);
  const severity = readSeverity(out, position, item.severity ?? "");
  const details: EntryDetails = {
    ...(item.note && { note: item.note.trim() }),
    ...(item.link && { link: item.link.trim() }),
    ...((item.inflect ?? null) !== null && { inflect: item.inflect }),
    ...readColor(out, position, item.color),
    ...(item.style && { style: item.style }),
    // What a file states gives way to the list's own key.
    ...(severity &&
      (out.file === undefined ? { severity } : { defaults: severityDefaults(severity) })),
  };
  if (typeof item.pattern !== "string") {
    const replacements = given.map((replacement) => replacement.trim() || replacement);
    return out.add(position, item.term ?? "", replacements, details);
  }
  if (/^\/.+\/[gimsuy]*$/.test(item.pattern)) {
    const advice = "Leave them out, or write \\/ for the first if they are meant.";
    out.warn(position, `The slashes around ${quote(item.pattern)} are matched as text. ${advice}`);
  }
  addPattern(out, position, {
    source: item.pattern,
    replacements: given,
    caseSensitive: false,
    details,
  });
}

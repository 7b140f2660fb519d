import { addPattern } from "../patterns/pattern-entries";
import type { EntryDetails, ParsedList } from "./parsed-list";
import { readSeverity, severityDefaults } from "./severities";
import { addTermLine } from "./term-line";
import { describe, didYouMean, quote } from "../../base/wording";

export const TERM_KEYS = ["term", "pattern", "replace", "note", "link", "severity"];
const TEXT_KEYS = TERM_KEYS.filter((key) => key !== "replace");

type TermObject = Partial<Record<"term" | "pattern" | "note" | "link" | "severity", string>> & {
  readonly replace?: string | string[];
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Adds one item of `terms`, from the settings or from a JSON or YAML file. */
export function addTermItem(out: ParsedList, position: number, item: unknown): void {
  if (typeof item === "string") return addTermLine(out, position, item);
  if (!isRecord(item)) {
    return out.warn(position, `Skipped ${describe(item)}: an entry is a string or an object.`);
  }
  for (const key of Object.keys(item)) {
    if (TERM_KEYS.includes(key)) continue;
    out.warn(position, `Ignored the unknown key ${quote(key)}.${didYouMean(key, TERM_KEYS)}`);
  }
  const fault = objectFault(item);
  if (fault === undefined) addTermObject(out, position, item);
  else out.warn(position, `Skipped an entry: ${fault}.`);
}

function objectFault(item: Record<string, unknown>): string | undefined {
  const wrong = TEXT_KEYS.find((key) => typeof (item[key] ?? "") !== "string");
  if (wrong !== undefined) return `"${wrong}" must be a string, not ${describe(item[wrong])}`;
  if ((typeof item.term === "string") === (typeof item.pattern === "string")) {
    return 'it needs either "term" or "pattern"';
  }
  const replacements: unknown[] = Array.isArray(item.replace) ? item.replace : [item.replace ?? ""];
  return replacements.every((replacement) => typeof replacement === "string")
    ? undefined
    : '"replace" must be a string or an array of strings';
}

function addTermObject(out: ParsedList, position: number, item: TermObject): void {
  const given = typeof item.replace === "string" ? [item.replace] : (item.replace ?? []);
  const severity = readSeverity(out, position, item.severity ?? "");
  const details: EntryDetails = {
    ...(item.note && { note: item.note.trim() }),
    ...(item.link && { link: item.link.trim() }),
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

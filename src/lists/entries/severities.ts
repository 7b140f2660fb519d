import { type EntryDefaults, SEVERITIES, type Severity } from "../../matching/model";
import type { ParsedList } from "./parsed-list";
import { quote } from "../../base/wording";

const NAMES = new Map<string, Severity>([
  ...SEVERITIES.map((severity) => [severity, severity] as const),
  ["critical", "error"],
  ["high", "error"],
  ["warn", "warning"],
  ["medium", "warning"],
  ["info", "information"],
  ["suggestion", "information"],
  ["low", "information"],
]);

const SHARED_DEFAULTS = new Map(SEVERITIES.map((severity) => [severity, { severity }]));

/** Reads a severity as list files spell it, and warns of an unknown one. */
export function readSeverity(out: ParsedList, position: number, text = ""): Severity | undefined {
  const name = text.slice(0, 100).normalize("NFKC").trim().toLowerCase().replace(/\.$/, "");
  const severity = NAMES.get(name);
  if (!severity && name !== "") {
    out.warnOnce(
      position,
      `Ignored the severity ${quote(text)}: use one of ${SEVERITIES.join(", ")}.`,
    );
  }
  return severity;
}

export function isSeverityName(text: string): boolean {
  return NAMES.has(text.slice(0, 20).toLowerCase());
}

export function severityDefaults(severity: Severity | undefined): EntryDefaults | undefined {
  return severity && SHARED_DEFAULTS.get(severity);
}

import type { LocatedHit } from "../project/check/located-hits";
import type { Pieces, Report, ReportedProblem, ReportedSeverity } from "./model";
import { fullMessage, logSafe, oneLine, place, printable, withoutCommands } from "./plain-text";

const STYLES = { error: 31, warning: 33, information: 34, hint: 36, none: 35, bold: 1, dim: 2 };
/** Anything but printable ASCII, and the sign that starts a command within a line. */
const NEEDS_CARE = /[^ -"$-~]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE4F\uFF01-\uFF60\uFFE0-\uFFE6]/g;

/** Puts text in a terminal style, or leaves it as it is. */
export type Paint = (style: ReportedSeverity | "bold" | "dim", text: string) => string;

export function painter(useColor: boolean): Paint {
  return useColor ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** Each hit as `file:line:column`, with its line. */
export function* textReport({ files }: Report, paint: Paint): Pieces {
  const findings = new Map<LocatedHit["entry"], { hit: LocatedHit; text: string; shown: string }>();
  /** Most hits of an entry read alike, and making text safe is the larger part of a report. */
  const findingOf = (hit: LocatedHit, text: string): string => {
    const last = findings.get(hit.entry);
    if (last?.text === text && readAlike(last.hit, hit)) return last.shown;
    const shown = finding(hit, paint);
    findings.set(hit.entry, { hit, text, shown });
    return shown;
  };
  for (const { file, hits } of files) {
    const name = withoutCommands(`${printable(file)}:`);
    for (const hit of hits) {
      const where = paint("bold", `${name}${hit.line + 1}:${hit.column + 1}`);
      yield `${where}: ${findingOf(hit, hit.text)}\n${sourceLine(hit, paint)}`;
    }
  }
}

export function problemLine(problem: ReportedProblem, paint: Paint): string {
  const { severity, message } = problem;
  const line = `${printable(place(problem))}${paint(severity, severity)}: `;
  return `${withoutCommands(line + printable(oneLine(message)))}\n`;
}

function finding(hit: LocatedHit, paint: Paint): string {
  const { severity, link } = hit;
  const source = paint("dim", printable(`[${hit.source}]${link ? ` ${link}` : ""}`));
  const message = printable(oneLine(fullMessage(hit)));
  return withoutCommands(`${paint(severity, severity)}: ${message} ${source}`);
}

function readAlike(a: LocatedHit, b: LocatedHit): boolean {
  return (
    a.list === b.list &&
    a.source === b.source &&
    a.cell === b.cell &&
    a.in === b.in &&
    a.replacements.every((one, index) => one === b.replacements[index]) &&
    a.replacements.length === b.replacements.length
  );
}

function sourceLine(hit: LocatedHit, paint: Paint): string {
  let { before, text, after } = hit.preview();
  const isPlain = !NEEDS_CARE.test(before + text + after);
  if (!isPlain) [before, text, after] = [before, text, after].map(shown);
  const number = (hit.in ? "name" : String(hit.line + 1)).padStart(5);
  const source = `${paint("dim", `${number} |`)} ${before}${paint(hit.severity, text)}${after}`;
  const indent = " ".repeat(isPlain ? before.length : width(before));
  const marks = paint(hit.severity, "^".repeat(isPlain ? text.length : width(text)));
  const margin = paint("dim", `${" ".repeat(number.length)} |`);
  // That there are several replacements shows in the message.
  const reason = hit.replacements.length === 1 ? hit.fix?.reason : undefined;
  const remark = reason === undefined ? "" : ` ${paint("dim", `unsafe fix: ${logSafe(reason)}`)}`;
  return `${isPlain ? source : withoutCommands(source)}\n${margin} ${indent}${marks}${remark}\n`;
}

function shown(text: string): string {
  return printable(text).replaceAll("\t", " ");
}

/** In terminal cells. Emoji and rare ideographs are two cells wide and two units long. */
function width(text: string): number {
  return text.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "  ").length;
}

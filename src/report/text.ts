import type { LocatedHit } from "../workspace/located-hits";
import type { Pieces, Report, ReportedProblem, Severity } from "./model";
import { fullMessage, oneLine, place, printable, withoutCommands } from "./plain-text";

const STYLES = { error: 31, warning: 33, information: 34, hint: 36, none: 35, bold: 1, dim: 2 };
const BEYOND_ASCII = /[^ -~]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE4F\uFF01-\uFF60\uFFE0-\uFFE6]/g;

/** Puts text in a terminal style, or leaves it as it is. */
export type Paint = (style: Severity | "bold" | "dim", text: string) => string;

export function painter(useColor: boolean): Paint {
  return useColor ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** Each hit as `file:line:column`, with its line. */
export function* textReport({ files }: Report, paint: Paint): Pieces {
  for (const { file, hits } of files) {
    const name = printable(file);
    for (const hit of hits) {
      const { link } = hit;
      const heading = [
        `${paint("bold", `${name}:${hit.line + 1}:${hit.column + 1}`)}:`,
        `${paint(hit.severity, hit.severity)}:`,
        printable(oneLine(fullMessage(hit))),
        paint("dim", printable(`[${hit.list.name}]${link ? ` ${link}` : ""}`)),
      ];
      yield `${withoutCommands(heading.join(" "))}\n${sourceLine(hit, paint)}`;
    }
  }
}

export function problemLine(problem: ReportedProblem, paint: Paint): string {
  const { severity, message } = problem;
  const line = `${printable(place(problem))}${paint(severity, severity)}: `;
  return `${withoutCommands(line + printable(oneLine(message)))}\n`;
}

function sourceLine(hit: LocatedHit, paint: Paint): string {
  const preview = hit.preview();
  const before = shown(preview.before);
  const text = shown(preview.text);
  const after = shown(preview.after);
  const number = String(hit.line + 1).padStart(5);
  const source = `${paint("dim", `${number} |`)} ${before}${paint(hit.severity, text)}${after}`;
  const marks = " ".repeat(width(before)) + paint(hit.severity, "^".repeat(width(text)));
  return `${withoutCommands(source)}\n${paint("dim", `${" ".repeat(number.length)} |`)} ${marks}\n`;
}

function shown(text: string): string {
  return printable(text).replaceAll("\t", " ");
}

/** In terminal cells. Emoji and rare ideographs are two cells wide and two units long. */
function width(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.length;
  return text.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "  ").length;
}

import { describeSkip } from "../project/walk/skips";
import type { Pieces, Report } from "./model";
import { fullMessage, place, printable } from "./plain-text";

const COMMANDS = { error: "error", warning: "warning", information: "notice", hint: "notice" };

/** Workflow commands that GitHub Actions shows as annotations. */
export function* githubReport({ files, skipped, problems }: Report): Pieces {
  // A step shows only its first few annotations, and these explain a failure.
  for (const { severity, file, line, message } of problems) {
    const text = place({ file, line }) + message;
    yield annotation(COMMANDS[severity], { file, line, title: "Termlight" }, text);
  }
  for (const { file, hits } of files) {
    for (const hit of hits) {
      // As in the editor, these are highlights and not problems.
      if (hit.severity === "none") continue;
      const { line, endLine, link } = hit;
      // GitHub takes columns only within one line.
      const columns = line === endLine &&
        !hit.in && { col: hit.column + 1, endColumn: hit.endColumn + 1 };
      const title = `Termlight (${hit.source})`;
      const properties = { file, line: line + 1, endLine: endLine + 1, ...columns, title };
      yield annotation(
        COMMANDS[hit.severity],
        properties,
        // The log shows only the message, and past the tenth annotation there is only the log.
        `${file}:${line + 1}:${hit.column + 1}: ${fullMessage(hit)}` + (link ? `\n${link}` : ""),
      );
    }
  }
  for (const skip of skipped) {
    yield `::debug::${escapeData(`Skipped ${place(skip)}${describeSkip(skip)}`)}\n`;
  }
}

function annotation(
  command: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) => `${key}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
    );
  return `::${command} ${pairs.join(",")}::${escapeData(message)}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

import type { Pieces, Report, ReportedFile, ReportedProblem } from "./model";
import { fullMessage, oneLine, printable, unicodeEscape } from "./plain-text";

const SEVERITIES = { error: "error", warning: "warning", information: "info", hint: "info" };

/** Checkstyle's XML, which Jenkins, reviewdog and others read. */
export function* checkstyleReport({ files, problems }: Report): Pieces {
  const byFile = new Map<string, { hits: ReportedFile["hits"]; problems: ReportedProblem[] }>();
  for (const { file, hits } of files) byFile.set(file, { hits, problems: [] });
  for (const problem of problems) {
    if (problem.file === undefined) continue;
    if (!byFile.has(problem.file)) byFile.set(problem.file, { hits: [], problems: [] });
    byFile.get(problem.file)!.problems.push(problem);
  }
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n';
  for (const [name, own] of byFile) {
    yield `  <file ${attributes({ name })}>\n`;
    for (const hit of own.hits) {
      // As in the editor, these are highlights and not problems.
      if (hit.severity === "none") continue;
      yield error({
        line: hit.line + 1,
        column: hit.column + 1,
        severity: SEVERITIES[hit.severity],
        message: oneLine(fullMessage(hit)),
        source: `termlight.${hit.rule ?? hit.list.name}`,
      });
    }
    for (const { line = 1, severity, message } of own.problems)
      yield error({ line, severity: SEVERITIES[severity], message, source: "termlight" });
    yield "  </file>\n";
  }
  yield "</checkstyle>\n";
}

function error(values: Record<string, string | number>): string {
  return `    <error ${attributes(values)}/>\n`;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeXml(String(value))}"`)
    .join(" ");
}

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

/** XML has no way to write most control characters, and a CI runner acts on `##[`. */
function escapeXml(text: string): string {
  const escaped = text.replace(
    /[&<>"\t\r\n]|#(?=#(?:vso)?\[)/g,
    (sign) => `&${ENTITIES[sign] ?? `#${sign.charCodeAt(0)}`};`,
  );
  return printable(escaped).replace(/[\p{Cs}\ufffe\uffff]/gu, unicodeEscape);
}

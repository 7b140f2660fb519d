import { describeSkip } from "../project/walk/skips";
import type { Pieces, Report } from "./model";
import { countHits, fullMessage, logSafe, oneLine, place } from "./plain-text";

export function* markdownReport(report: Report): Pieces {
  const { files, skipped, problems } = report;
  yield `# Termlight hits\n\n${countHits(report)}.\n`;
  for (const { file, hits } of files) {
    if (hits.length === 0) continue;
    yield `\n## ${escapeMarkdownCell(file)}\n\n| Line | Column | Text | List | Severity | Message |\n`;
    yield "| ---: | ---: | --- | --- | --- | --- |\n";
    for (const hit of hits) {
      const texts = [hit.text, hit.source, hit.severity, fullMessage(hit)].map(escapeMarkdownCell);
      yield `| ${hit.line + 1} | ${hit.column + 1} | ${texts.join(" | ")} |\n`;
    }
  }
  if (skipped.length > 0) yield "\n## Skipped\n\n";
  for (const skip of skipped) yield `- ${escapeMarkdownCell(place(skip) + describeSkip(skip))}\n`;
  if (problems.length > 0) yield "\n## Problems\n\n";
  for (const problem of problems)
    yield `- ${escapeMarkdownCell(place(problem) + problem.message)}\n`;
}

/** Covers inline markup, HTML, tables, bare links, and what opens a block at the start of a line. */
export function escapeMarkdownCell(text: string): string {
  return logSafe(oneLine(text).trim()).replace(
    /[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\.|^[-+]|(?<=^\d+)[.)]/gi,
    "\\$&",
  );
}

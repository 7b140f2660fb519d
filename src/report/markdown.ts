import { describeSkip } from "../workspace/skips";
import type { Pieces, Report } from "./model";
import { counted, fullMessage, logSafe, oneLine, place } from "./plain-text";

export function* markdownReport({ files, skipped, problems }: Report): Pieces {
  const flagged = files.filter(({ hits }) => hits.length > 0);
  const total = flagged.reduce((sum, { hits }) => sum + hits.length, 0);
  yield `# Termlight hits\n\n${counted(total, "hit")} in ${counted(flagged.length, "file")}.\n`;
  for (const { file, hits } of flagged) {
    yield `\n## ${escape(file)}\n\n| Line | Column | Text | List | Severity | Message |\n`;
    yield "| ---: | ---: | --- | --- | --- | --- |\n";
    for (const hit of hits) {
      const texts = [hit.text, hit.list.name, hit.severity, fullMessage(hit)].map(escape);
      yield `| ${hit.line + 1} | ${hit.column + 1} | ${texts.join(" | ")} |\n`;
    }
  }
  if (skipped.length > 0) yield "\n## Skipped\n\n";
  for (const skip of skipped) yield `- ${escape(place(skip) + describeSkip(skip))}\n`;
  if (problems.length > 0) yield "\n## Problems\n\n";
  for (const problem of problems) yield `- ${escape(place(problem) + problem.message)}\n`;
}

/** Covers inline markup, HTML, tables, bare links, and what opens a block at the start of a line. */
function escape(text: string): string {
  return logSafe(oneLine(text).trim()).replace(
    /[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\.|^[-+]|(?<=^\d+)[.)]/gi,
    "\\$&",
  );
}

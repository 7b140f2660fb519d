import { counted } from "../base/wording";
import { escapeMarkdownCell } from "./markdown";
import type { Report } from "./model";
import { countHits, countKnown, fullMessage, place } from "./plain-text";

/** GitHub drops a step's summary that is larger. */
const MAX_BYTES = 1 << 20;
const ROOM_FOR_LAST_LINE = 100;
const HEADER = "\n| Place | Severity | Message | List |\n| --- | --- | --- | --- |\n";

/** Markdown for `GITHUB_STEP_SUMMARY`, of which `takenBytes` are in use already. */
export function stepSummary(report: Report, takenBytes = 0): string {
  const sentences = [countHits(report), countKnown(report)].filter(Boolean).join(". ");
  const rows = [...rowsOf(report)];
  let summary = `\n## Termlight\n\n${sentences}.\n${rows.length > 0 ? HEADER : ""}`;
  let room = MAX_BYTES - takenBytes - summary.length - ROOM_FOR_LAST_LINE;
  if (room < 0) return "";
  const encoder = new TextEncoder();
  for (const [index, cells] of rows.entries()) {
    const row = `| ${cells.map(escapeMarkdownCell).join(" | ")} |\n`;
    room -= encoder.encode(row).length;
    if (room < 0) return `${summary}\nThe log has ${counted(rows.length - index, "more row")}.\n`;
    summary += row;
  }
  return summary;
}

function* rowsOf({ files, problems }: Report): Generator<string[]> {
  for (const problem of problems) {
    if (problem.severity === "information") continue;
    yield [place(problem).slice(0, -2), problem.severity, problem.message, problem.list ?? ""];
  }
  for (const { file, hits } of files) {
    for (const hit of hits) {
      const where = hit.in ? file : `${file}:${hit.line + 1}:${hit.column + 1}`;
      yield [where, hit.severity, fullMessage(hit), hit.source];
    }
  }
}

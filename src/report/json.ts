import { jsonArray } from "./json-array";
import type { Pieces, Report } from "./model";
import type { TermCount } from "./statistics";

export function* jsonReport(report: Report, statistics?: readonly TermCount[]): Pieces {
  yield '{\n  "hits": ';
  yield* jsonArray(hits(report), "  ");
  yield ',\n  "skipped": ';
  yield* jsonArray(
    report.skipped.map(({ file, reason, detail }) => ({ file, reason, detail })),
    "  ",
  );
  yield ',\n  "problems": ';
  yield* jsonArray(report.problems, "  ");
  if (report.known !== undefined) yield `,\n  "known": ${report.known}`;
  if (statistics) {
    yield ',\n  "statistics": ';
    yield* jsonArray(statistics, "  ");
  }
  yield "\n}\n";
}

function* hits({ files }: Report): Generator<object> {
  for (const { file, hits } of files) {
    for (const hit of hits) {
      yield {
        file,
        line: hit.line + 1,
        column: hit.column + 1,
        endLine: hit.endLine + 1,
        endColumn: hit.endColumn + 1,
        cell: hit.cell,
        in: hit.in,
        text: hit.text,
        list: hit.list.name,
        rule: hit.rule,
        term: hit.entry.term,
        severity: hit.severity,
        replacements: hit.replacements,
        fix: hit.fix?.safety,
        fixReason: hit.fix?.reason,
        note: hit.entry.note,
        link: hit.link,
      };
    }
  }
}

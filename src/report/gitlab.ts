import { jsonArray } from "./json-array";
import type { Pieces, Report } from "./model";
import { fullMessage, oneLine } from "./plain-text";

const SEVERITIES = { error: "major", warning: "minor", information: "info", hint: "info" };

/** A GitLab Code Quality report. */
export function* gitlabReport(report: Report): Pieces {
  yield* jsonArray(issues(report), "");
  yield "\n";
}

function* issues({ files, problems }: Report): Generator<object> {
  for (const { file, hits } of files) {
    for (const hit of hits) {
      // As in the editor, these are highlights and not problems.
      if (hit.severity === "none") continue;
      yield {
        description: oneLine(fullMessage(hit)),
        check_name: hit.rule ?? hit.list.name,
        fingerprint: hit.fingerprint ?? `${file}:${hit.start}:${hit.source}`,
        severity: SEVERITIES[hit.severity],
        location: { path: file, lines: { begin: hit.line + 1, end: hit.endLine + 1 } },
      };
    }
  }
  // GitLab shows only one of the issues that share a fingerprint.
  const seen = new Map<string, number>();
  for (const { file, line = 1, severity, message } of problems) {
    if (file === undefined) continue;
    const key = `${file}:${message}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    yield {
      description: oneLine(message),
      check_name: "termlight",
      fingerprint: `${key}:${seen.get(key)}`,
      severity: SEVERITIES[severity],
      location: { path: file, lines: { begin: line } },
    };
  }
}

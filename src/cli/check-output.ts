import { version } from "../../package.json";
import { SEVERITIES } from "../matching/model";
import { csvReport } from "../report/csv";
import { githubReport } from "../report/github";
import { jsonReport } from "../report/json";
import { markdownReport } from "../report/markdown";
import type { Pieces } from "../report/model";
import { counted } from "../base/wording";
import { countHits, logSafe, place } from "../report/plain-text";
import { sarifReport } from "../report/sarif";
import { problemLine, textReport, type Paint } from "../report/text";
import { describeSkip, skipKind } from "../project/walk/skips";
import type { CheckArguments } from "./arguments";
import type { Findings } from "./findings";
import { stderr, type Output } from "./output";
import { hasErrors } from "./problems";

/** A style guide from elsewhere can have hundreds of rules that do not carry over. */
const MAX_LIST_WARNINGS = 10;

const REPORTS: Record<CheckArguments["format"], (findings: Findings, output: Output) => Pieces> = {
  text: (findings, { paint }) => textWithSummary(findings, paint),
  json: jsonReport,
  sarif: (findings) => sarifReport(findings, version),
  github: githubReport,
  csv: csvReport,
  markdown: markdownReport,
};

/** The report, then on standard error what a person watching must not miss. */
export async function printFindings(
  findings: Findings,
  args: CheckArguments,
  output: Output,
): Promise<void> {
  if (args.fix?.mode === "diff") {
    await stderr.writeAll(notices(findings, args));
    return stderr.write(diffSummary(findings) + unsafeLeft(findings, args));
  }
  await output.writeAll(REPORTS[args.format](findings, output));
  const left = unsafeLeft(findings, args);
  if (args.format === "text") await output.write(left);
  else if (output !== stderr) await stderr.write(left);
  // More text after the report would spoil it for a program that reads it there.
  if (output !== stderr || args.format === "text") await stderr.writeAll(notices(findings, args));
}

function diffSummary({ fixedHits, fixedFiles, checkedFiles, problems }: Findings): string {
  if (checkedFiles === 0 && hasErrors(problems)) return "";
  if (fixedFiles === 0) return "Nothing to fix.\n";
  return `Would fix ${counted(fixedHits, "hit")} in ${counted(fixedFiles, "file")}.\n`;
}

/** How many unsafe fixes a run that fixes has left, and how to see them. */
function unsafeLeft({ files }: Findings, { fix }: CheckArguments): string {
  if (!fix || fix.mode === "interactive") return "";
  let [total, inBulk] = [0, 0];
  for (const { hits } of files) {
    for (const hit of hits) {
      if (hit.fix?.safety !== "unsafe") continue;
      total++;
      if (hit.fix.isBulk && !fix.unsafe) inBulk++;
    }
  }
  if (total === 0) return "";
  const them = total === 1 ? "it" : "them";
  const how =
    inBulk === 0
      ? `Review ${them} with --interactive.`
      : `See ${inBulk === total ? them : `${inBulk} of them`} with --unsafe-fixes --diff, or review ${total === 1 ? "it" : "each"} with --interactive.`;
  return `${total === 1 ? "1 unsafe fix is" : `${total} unsafe fixes are`} left. ${how}\n`;
}

function* textWithSummary(findings: Findings, paint: Paint): Pieces {
  const { files, checkedFiles, fixedFiles, fixedHits, skipped } = findings;
  if (checkedFiles === 0 && hasErrors(findings.problems)) return;
  yield* textReport(findings, paint);
  const counts = new Map(SEVERITIES.map((severity) => [severity, 0]));
  for (const { hits } of files) {
    for (const { severity } of hits) counts.set(severity, counts.get(severity)! + 1);
  }
  const shares = [...counts]
    .filter(([, count]) => count > 0)
    .map(([severity, count]) => `${severity}: ${count}`);
  const sentences = [
    fixedFiles > 0 && `Fixed ${counted(fixedHits, "hit")} in ${counted(fixedFiles, "file")}`,
    countHits(findings) + (files.length > 0 ? ` (${shares.join(", ")})` : ""),
    `Checked ${counted(checkedFiles, "file")}${skipped.length > 0 ? `, skipped ${skipped.length}` : ""}`,
  ];
  yield `${files.length > 0 ? "\n" : ""}${paint("bold", `${sentences.filter(Boolean).join(". ")}.`)}\n`;
}

function* notices({ problems, skipped }: Findings, { format, verbose }: CheckArguments): Pieces {
  // The other formats hold skips and problems themselves.
  const showsAll = format === "text" || format === "csv";
  for (const skip of skipped) {
    // A failure is among the problems.
    if (skipKind(skip) === "failed") continue;
    const isNews = verbose || skip.isExpected || skip.reason !== "binary";
    if (isNews && (showsAll || format === "github"))
      yield `${logSafe(`${place(skip)}skipped: ${describeSkip(skip)}`)}\n`;
  }
  let listWarnings = 0;
  for (const problem of problems) {
    if (problem.severity !== "error") {
      if (!showsAll) continue;
      if (problem.list !== undefined && !verbose && ++listWarnings > MAX_LIST_WARNINGS) continue;
    }
    yield problemLine(problem, stderr.paint);
  }
  if (listWarnings > MAX_LIST_WARNINGS) {
    const more = counted(listWarnings - MAX_LIST_WARNINGS, "more list problem");
    yield `${more}: run "termlight lists" to see all.\n`;
  }
}

import { version } from "../../package.json";
import { SEVERITIES } from "../matching/model";
import type { Pieces } from "../report/model";
import { counted, reasonOf } from "../base/wording";
import { countHits, countKnown, logSafe, place } from "../report/plain-text";
import { painter, problemLine, textReport, type Paint } from "../report/text";
import { describeSkip, skipKind } from "../project/walk/skips";
import type { CheckArguments } from "./arguments";
import type { Findings } from "./findings";
import { stderr, type Output } from "./output";
import { hasErrors } from "./problems";

/** A style guide from elsewhere can have hundreds of rules that do not carry over. */
const MAX_LIST_WARNINGS = 10;

type Format = CheckArguments["format"];

/** Each is loaded when it is asked for. */
const REPORTS: Record<
  Format,
  (findings: Findings, args: CheckArguments, paint: Paint) => Promise<Pieces>
> = {
  text: async (findings, args, paint) =>
    textWithSummary(
      findings,
      args.statistics ? await statistics(findings) : textReport(findings, paint),
      paint,
    ),
  json: async (findings, args) =>
    (await import("../report/json")).jsonReport(
      findings,
      args.statistics ? (await import("../report/statistics")).countTerms(findings) : undefined,
    ),
  sarif: async (findings) => (await import("../report/sarif")).sarifReport(findings, version),
  github: async (findings) => (await import("../report/github")).githubReport(findings),
  gitlab: async (findings) => (await import("../report/gitlab")).gitlabReport(findings),
  checkstyle: async (findings) => (await import("../report/checkstyle")).checkstyleReport(findings),
  csv: async (findings) => (await import("../report/csv")).csvReport(findings),
  markdown: async (findings) => (await import("../report/markdown")).markdownReport(findings),
};

/** The report, then on standard error what a person watching must not miss. */
export async function printFindings(
  findings: Findings,
  args: CheckArguments,
  output: Output,
): Promise<void> {
  if (args.fix?.mode === "diff") {
    await stderr.writeAll(notices(findings, args.format, args.verbose));
    return stderr.write(diffSummary(findings) + unsafeLeft(findings, args));
  }
  await writeFiles(findings, args);
  const format = args.output === undefined ? args.format : "text";
  await output.writeAll(await REPORTS[format](findings, args, output.paint));
  // More text after the report would spoil it for a program that reads it there.
  if (format !== "text" && output === stderr) return;
  if (format !== "text") {
    if (args.statistics && format !== "json") await stderr.writeAll(await statistics(findings));
    if (findings.known) await stderr.write(`${countKnown(findings)}.\n`);
  }
  const advice = unsafeLeft(findings, args) + stagingAdvice(findings, args);
  await (format === "text" ? output : stderr).write(advice);
  await stderr.writeAll(notices(findings, format, args.verbose));
  if (args.format !== "sarif") return;
  const limit = (await import("../report/sarif")).sarifLimitProblem(findings);
  if (limit) await stderr.write(problemLine(limit, stderr.paint));
}

async function writeFiles(findings: Findings, args: CheckArguments): Promise<void> {
  const { format, output } = args;
  const summary = format === "github" && process.env.GITHUB_STEP_SUMMARY;
  if (output === undefined && !summary) return;
  const { appendStepSummary, writeReport } = await import("./report-files");
  try {
    if (summary) appendStepSummary(summary, findings);
  } catch (error) {
    const message = `The step summary was not written. ${reasonOf(error)}`;
    findings.problems.push({ severity: "warning", message });
  }
  try {
    if (output) writeReport(output, await REPORTS[format](findings, args, painter(false)));
  } catch (error) {
    findings.fail(`The report was not written. ${reasonOf(error)}`, output);
  }
}

async function statistics(findings: Findings): Promise<Pieces> {
  return (await import("../report/statistics")).statisticsReport(findings);
}

function stagingAdvice({ fixedFiles }: Findings, { changes }: CheckArguments): string {
  if (!changes?.staged || fixedFiles === 0) return "";
  return 'The fixes are in the working copy only. Stage them with "git add".\n';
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

function* textWithSummary(findings: Findings, body: Pieces, paint: Paint): Pieces {
  const { files, checkedFiles, fixedFiles, fixedHits, skipped } = findings;
  if (checkedFiles === 0 && hasErrors(findings.problems)) return;
  yield* body;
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
    countKnown(findings),
    findings.unusedDirectives > 0 && counted(findings.unusedDirectives, "unused directive"),
    `Checked ${counted(checkedFiles, "file")}${skipped.length > 0 ? `, skipped ${skipped.length}` : ""}`,
  ];
  yield `${files.length > 0 ? "\n" : ""}${paint("bold", `${sentences.filter(Boolean).join(". ")}.`)}\n`;
}

export function* notices(
  { problems, skipped }: Findings,
  format: Format,
  verbose: boolean,
): Pieces {
  // The other formats hold skips and problems themselves.
  const showsAll = ["text", "csv", "gitlab", "checkstyle"].includes(format);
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

import { formatCount } from "../base/wording";
import type { LineRange } from "../project/check/located-hits";
import { describeSkip } from "../project/walk/skips";
import { jsonArray, safeJson } from "./json-array";
import type { Pieces, Report, ReportedProblem } from "./model";
import { fullMessage } from "./plain-text";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** GitHub rejects a run with more results. */
const MAX_RESULTS = 25_000;
const HELP =
  "Reword the text as the message says. Where the term is right, put a comment with " +
  'termlight-disable-next-line above it, or add the phrase to the list\'s "allow".';
const LEVELS = {
  error: "error",
  warning: "warning",
  information: "note",
  hint: "note",
  none: "none",
};

/** SARIF 2.1.0, with one rule for each list or Vale rule that has hits. */
export function* sarifReport(report: Report, version: string): Pieces {
  const ruleIndexes = new Map<string, number>();
  const rules: object[] = [];
  for (const { hits } of report.files) {
    for (const hit of hits) {
      const id = hit.rule ?? hit.list.name;
      if (ruleIndexes.has(id)) continue;
      const subject = hit.rule === undefined ? "Terms" : `The rule "${id}"`;
      const shortDescription = message(`${subject} of the list "${hit.list.name}"`);
      const fullDescription = message(
        `The text holds a term that this project's list "${hit.list.name}" flags.`,
      );
      ruleIndexes.set(id, rules.length);
      rules.push({ id, shortDescription, fullDescription, help: message(HELP) });
    }
  }
  yield `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [{\n`;
  yield `    "tool": ${safeJson({ driver: { name: "termlight", version, rules } })},\n`;
  yield `    "invocations": ${safeJson([invocation(report)])},\n`;
  yield '    "columnKind": "utf16CodeUnits",\n    "newlineSequences": ["\\r\\n", "\\n", "\\r"],\n';
  yield '    "results": ';
  yield* jsonArray(results(report, ruleIndexes), "    ");
  yield "\n  }]\n}\n";
}

/** The warning for a report that GitHub would reject. */
export function sarifLimitProblem({ files }: Report): ReportedProblem | undefined {
  const count = files.reduce((sum, { hits }) => sum + hits.length, 0);
  if (count <= MAX_RESULTS) return undefined;
  const message =
    `The SARIF report has ${formatCount(count)} results, and GitHub rejects one with more than ` +
    `${formatCount(MAX_RESULTS)}. Run "termlight baseline", use --since, or check fewer paths.`;
  return { severity: "warning", message };
}

function* results({ files }: Report, ruleIndexes: ReadonlyMap<string, number>): Generator<object> {
  for (const { file, hits } of files) {
    const artifactLocation = artifact(file);
    for (const hit of hits) {
      const region = { ...regionOf(hit), snippet: hit.in ? undefined : { text: hit.text } };
      const fixes = (hit.fix?.edits ?? []).map((edit) => ({
        artifactChanges: [
          {
            artifactLocation,
            replacements: [{ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }],
          },
        ],
        properties: { fix: hit.fix?.safety, fixReason: hit.fix?.reason },
      }));
      yield {
        ruleId: hit.rule ?? hit.list.name,
        ruleIndex: ruleIndexes.get(hit.rule ?? hit.list.name),
        kind: hit.severity === "none" ? "informational" : undefined,
        level: LEVELS[hit.severity],
        message: message(fullMessage(hit)),
        locations: [{ physicalLocation: { artifactLocation, region } }],
        partialFingerprints: hit.fingerprint && {
          primaryLocationLineHash: hit.lineHash ?? (hit.in && `${hit.fingerprint.slice(0, 16)}:1`),
          "termlight/v1": hit.fingerprint,
        },
        fixes: fixes.length > 0 ? fixes : undefined,
        properties: { term: hit.entry.term, link: hit.link, cell: hit.cell, in: hit.in },
      };
    }
  }
}

function invocation(report: Report): object {
  const { skipped } = report;
  const problems = report.problems.concat(sarifLimitProblem(report) ?? []);
  const skips = skipped.map((skip): ReportedProblem => ({
    file: skip.file,
    severity: "information",
    message: `Skipped: ${describeSkip(skip)}`,
  }));
  return {
    executionSuccessful: problems.every(({ severity }) => severity !== "error"),
    toolExecutionNotifications: [...problems, ...skips].map(notification),
  };
}

function notification({ file, line, severity, message: text }: ReportedProblem): object {
  const region = line === undefined ? undefined : { startLine: line };
  const locations = file
    ? [{ physicalLocation: { artifactLocation: artifact(file), region } }]
    : [];
  return { level: LEVELS[severity], message: message(text), locations };
}

function regionOf({ line, column, endLine, endColumn }: LineRange): object {
  return {
    startLine: line + 1,
    startColumn: column + 1,
    endLine: endLine + 1,
    endColumn: endColumn + 1,
  };
}

function artifact(file: string): object {
  return { uri: file.split("/").map(encodeURIComponent).join("/") };
}

/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function message(text: string): object {
  const plain = text.replace(/[{}]/g, "$&$&");
  return { text: plain.includes("](") ? plain.replace(/[\\[\]]/g, "\\$&") : plain };
}

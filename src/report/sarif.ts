import type { Region } from "../project/check/located-hits";
import { describeSkip } from "../project/walk/skips";
import { jsonArray, safeJson } from "./json-array";
import type { Pieces, Report, ReportedProblem } from "./model";
import { fullMessage } from "./plain-text";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS = {
  error: "error",
  warning: "warning",
  information: "note",
  hint: "note",
  none: "none",
};

/** SARIF 2.1.0, with one rule for each list that has hits. */
export function* sarifReport(report: Report, version: string): Pieces {
  const ruleIndexes = new Map<string, number>();
  for (const { hits } of report.files) {
    for (const { list } of hits) {
      if (!ruleIndexes.has(list.name)) ruleIndexes.set(list.name, ruleIndexes.size);
    }
  }
  const rules = [...ruleIndexes.keys()].map((id) => ({
    id,
    shortDescription: message(`Terms of the list "${id}"`),
  }));
  yield `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [{\n`;
  yield `    "tool": ${safeJson({ driver: { name: "termlight", version, rules } })},\n`;
  yield `    "invocations": ${safeJson([invocation(report)])},\n`;
  yield '    "columnKind": "utf16CodeUnits",\n    "newlineSequences": ["\\r\\n", "\\n", "\\r"],\n';
  yield '    "results": ';
  yield* jsonArray(results(report, ruleIndexes), "    ");
  yield "\n  }]\n}\n";
}

function* results({ files }: Report, ruleIndexes: ReadonlyMap<string, number>): Generator<object> {
  for (const { file, hits } of files) {
    const artifactLocation = artifact(file);
    for (const hit of hits) {
      const region = { ...regionOf(hit), snippet: { text: hit.text } };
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
        ruleId: hit.list.name,
        ruleIndex: ruleIndexes.get(hit.list.name),
        kind: hit.severity === "none" ? "informational" : undefined,
        level: LEVELS[hit.severity],
        message: message(fullMessage(hit)),
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: fixes.length > 0 ? fixes : undefined,
        properties: { term: hit.entry.term, link: hit.link, cell: hit.cell },
      };
    }
  }
}

function invocation({ problems, skipped }: Report): object {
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

function regionOf({ line, column, endLine, endColumn }: Region): object {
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

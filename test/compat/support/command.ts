import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { openSet } from "./additions";
import { commandPath, type Files, folderWith } from "./product";

export interface CommandCase {
  readonly files?: Files;
  /** Written to `.vscode/settings.json`. */
  readonly settings?: object;
  /** The arguments, separated by spaces. */
  readonly run: string;
  readonly cwd?: string;
  readonly stdin?: string;
  /** Files whose bytes are part of the result. */
  readonly reads?: readonly string[];
  /** Pins these words of the output, where its wording is free to change. */
  readonly mentions?: readonly string[];
}

/** Problems and details are sentences for people, and a version is bound to change. */
function parseReport(json: string) {
  const report = JSON.parse(json);
  for (const problem of report.problems ?? []) problem.message = typeof problem.message;
  for (const file of report.skipped ?? []) file.detail &&= typeof file.detail;
  for (const { tool } of report.runs ?? []) tool.driver.version = typeof tool.driver.version;
  return report;
}

function parseOutput(run: string, output: string): unknown {
  if (/--format (json|sarif)/.test(run)) return parseReport(output);
  if (!run.includes("--format csv")) return output.split("\n");
  const { data, meta } = Papa.parse(output, { header: true, skipEmptyLines: true });
  return { columns: { ...meta.fields }, rows: data };
}

export function runCommand({ files, settings, run, cwd = ".", ...rest }: CommandCase): object {
  const settingsFile = settings && { ".vscode/settings.json": JSON.stringify(settings) };
  const folder = folderWith({ ...settingsFile, ...files });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [commandPath(), ...run.split(" ")],
    {
      cwd: join(folder, cwd),
      input: rest.stdin ?? "",
      encoding: "utf8",
      env: { HOME: join(folder, "home"), USERPROFILE: join(folder, "home") },
    },
  );
  const written = rest.reads?.map((name) => [name, readFileSync(join(folder, name), "latin1")]);
  const mentioned = (text: string) => openSet(rest.mentions!.filter((one) => text.includes(one)));
  return {
    status,
    ...(rest.mentions
      ? { stdoutMentions: mentioned(stdout), stderrMentions: mentioned(stderr) }
      : { stdout: parseOutput(run, stdout.replaceAll(folder, "<project>")) }),
    written: written && Object.fromEntries(written),
  };
}

import { isRecord } from "../base/records";
import type { Problem } from "../lists/model";
import { didYouMean } from "../base/wording";
import type { ReportedProblem } from "../report/model";
import { SETTING_NAMES, settingProblems } from "../project/config/settings";
import type { DiskFolder, DiskProject } from "../disk/disk-project";
import type { Checker } from "../project/checker";
import { lineAt } from "../project/config/settings-file";
import { displayPath, reportedProblem } from "./problems";

const KNOWN_KEYS = ["termlight.lists", ...SETTING_NAMES];
/** A bad value here does not change what a check finds. */
const EDITOR_SETTINGS = /^termlight\.(?:scanWorkspace|problems|maxProblemsPerFile)$/;

/** What is wrong with the settings and lists. Folders that share a problem report it once. */
export async function configProblems({
  folders,
  definitions,
}: DiskProject): Promise<ReportedProblem[]> {
  const problems = new Map<string, ReportedProblem>();
  const add = (problem: ReportedProblem): unknown => problems.set(JSON.stringify(problem), problem);
  for (const folder of folders) {
    valueProblems(folder).forEach(add);
    for (const checker of folder.resolver.checkers) {
      for (const problem of checker.lists.problems) {
        // A termlight.json can turn out to be the list file of a folder that was met later.
        const isMisread = !problem.list && definitions.listFiles.has(problem.file ?? "");
        if (!isMisread) add(await listProblem(folder, problem));
      }
      emptyLists(checker).forEach(add);
    }
  }
  return [...problems.values()];
}

function valueProblems({ values, files }: DiskFolder): ReportedProblem[] {
  const at = (key: string): Pick<ReportedProblem, "file" | "line"> => {
    const file = files.find(({ text }) => text.includes(`"${key}"`));
    if (!file) return { file: files[0] && displayPath(files[0].path) };
    return { file: displayPath(file.path), line: lineAt(file.text, file.text.indexOf(`"${key}"`)) };
  };
  const invalid = [
    ...settingProblems((key) => values.get(key)),
    ...values.languageIds.flatMap((id) =>
      settingProblems((key) => values.override(key, id)).map(({ key, message }) => ({
        key,
        message: `In "[${id}]", ${message}`,
      })),
    ),
  ];
  const section = values.get("termlight");
  const unknown = Object.keys(isRecord(section) ? section : {})
    .map((name) => `termlight.${name}`)
    .filter((key) => !KNOWN_KEYS.includes(key));
  return [
    ...invalid.map(({ key, message }): ReportedProblem => {
      return { ...at(key), severity: EDITOR_SETTINGS.test(key) ? "warning" : "error", message };
    }),
    ...unknown.map((key): ReportedProblem => {
      const message = `"${key}" is not a known setting.${didYouMean(key, KNOWN_KEYS)}`;
      return { ...at(key), severity: "warning", message };
    }),
  ];
}

async function listProblem({ files }: DiskFolder, problem: Problem): Promise<ReportedProblem> {
  const { file, severity, list, message, setting } = problem;
  if (file !== undefined) return reportedProblem(problem);
  const { locateSetting } = await import("../lists/schema/setting-locations");
  // A list from --list stands in no settings file.
  const holders = files.filter(({ text }) => !list || text.includes(JSON.stringify(list)));
  for (const { path, text } of holders) {
    const span = locateSetting(text, setting);
    if (!span) continue;
    return { file: displayPath(path), line: lineAt(text, span.start), severity, list, message };
  }
  return { severity, list, message };
}

function emptyLists({ lists: loaded }: Checker): ReportedProblem[] {
  const explained = new Set(loaded.problems.map(({ list }) => list));
  return loaded.lists
    .filter(({ name, entries }) => entries.length === 0 && !explained.has(name))
    .map(({ name }) => ({
      severity: "warning",
      list: name,
      message: `List "${name}" has no terms.`,
    }));
}

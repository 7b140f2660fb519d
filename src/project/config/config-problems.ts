import { isRecord } from "../../base/records";
import { didYouMean } from "../../base/wording";
import type { Problem } from "../../lists/model";
import type { Checker } from "../checker";
import type { DefinitionFiles } from "../resolver";
import type { SettingValues } from "./setting-values";
import { SETTING_NAMES, settingProblems } from "./settings";
import { lineAt, type SettingsFile } from "./settings-file";

/** A folder whose VS Code settings were read from files, with the checkers that were met in it. */
interface ReadFolder {
  readonly files: readonly SettingsFile[];
  readonly values: SettingValues;
  readonly resolver: { readonly checkers: readonly Checker[] };
}

const KNOWN_KEYS = ["termlight.lists", ...SETTING_NAMES];
/** A bad value here does not change what a check finds. */
const EDITOR_SETTINGS = /^termlight\.(?:scanWorkspace|problems|maxProblemsPerFile|inlayHints)$/;

/** What is wrong with the settings and lists. Folders that share a problem report it once. */
export async function configProblems({
  folders,
  definitions,
}: {
  folders: readonly ReadFolder[];
  definitions: DefinitionFiles;
}): Promise<Problem[]> {
  const problems = new Map<string, Problem>();
  const add = (problem: Problem): unknown => problems.set(JSON.stringify(problem), problem);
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

function valueProblems({ values, files }: ReadFolder): Problem[] {
  const at = (key: string): Pick<Problem, "file" | "line"> => {
    const file = files.find(({ text }) => text.includes(`"${key}"`));
    if (!file) return { file: files.at(0)?.path };
    return { file: file.path, line: lineAt(file.text, file.text.indexOf(`"${key}"`)) };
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
    ...invalid.map(({ key, message }): Problem => {
      return { ...at(key), severity: EDITOR_SETTINGS.test(key) ? "warning" : "error", message };
    }),
    ...unknown.map((key): Problem => {
      const message = `"${key}" is not a known setting.${didYouMean(key, KNOWN_KEYS)}`;
      return { ...at(key), severity: "warning", message };
    }),
  ];
}

async function listProblem({ files }: ReadFolder, problem: Problem): Promise<Problem> {
  const { file, severity, list, message, setting } = problem;
  if (file !== undefined) return { file, line: problem.line, severity, list, message };
  const { locateSetting } = await import("../../lists/schema/setting-locations");
  // A list from --list stands in no settings file.
  const holders = files.filter(({ text }) => !list || text.includes(JSON.stringify(list)));
  for (const { path, text } of holders) {
    const span = locateSetting(text, setting);
    if (!span) continue;
    return { file: path, line: lineAt(text, span.start), severity, list, message };
  }
  return { severity, list, message };
}

function emptyLists({ lists: loaded }: Checker): Problem[] {
  const explained = new Set(loaded.problems.map(({ list }) => list));
  return loaded.lists
    .filter(
      ({ name, entries, isConfigured }) =>
        entries.length === 0 && !isConfigured && !explained.has(name),
    )
    .map(({ name }) => ({
      severity: "warning",
      list: name,
      message: `List "${name}" has no terms.`,
    }));
}

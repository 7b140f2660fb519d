import { DiskProject } from "../disk/disk-project";
import { resolveNativePath } from "../disk/node-file-system";
import { launch } from "./cache/launch";
import { configProblems } from "../project/config/config-problems";
import { ConfigError } from "../project/config/settings-file";
import type { ReportedProblem } from "../report/model";
import type { ConfigArguments } from "./arguments";
import { displayPath, hasErrors, reportedProblem } from "./problems";

/** Opens what the arguments name, or tells why the settings cannot be used at all. */
export async function openNamedProject(
  args: ConfigArguments,
): Promise<DiskProject | ReportedProblem> {
  try {
    return await DiskProject.open({
      workingDirectory: resolveNativePath("."),
      config: args.config && resolveNativePath(args.config),
      store: launch?.store,
      usesBaseline: args.usesBaseline,
      listFiles: args.listFiles.map(resolveNativePath),
    });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return reportedProblem(error.problem);
  }
}

/** Judges the configurations that were resolved so far. Without terms there is an error. */
export async function reviewProject(
  project: DiskProject,
): Promise<{ problems: ReportedProblem[]; hasTerms: boolean }> {
  // A folder's own lists count even if no named file is theirs, as under a commit hook.
  if (!holdsTerms(project) || project.folders.length > 1) {
    for (const { folder } of project.folders) await project.checkerIn(folder);
  }
  const problems = (await configProblems(project)).map(reportedProblem);
  const hasTerms = holdsTerms(project);
  if (!hasTerms && !hasErrors(problems)) {
    problems.push({ severity: "error", message: `Nothing to check with. ${whyNoTerms(project)}` });
  }
  return { problems, hasTerms };
}

function holdsTerms({ checkers }: DiskProject): boolean {
  return checkers.some(({ lists }) =>
    lists.lists.some((list) => list.entries.length > 0 || list.isConfigured),
  );
}

function whyNoTerms({ checkers, folders }: DiskProject): string {
  const summaries = checkers.flatMap(({ lists }) => lists.summaries);
  if (summaries.some(({ enabled }) => enabled)) return "The lists hold no terms.";
  if (summaries.length > 0) return "Every list is switched off.";
  const configFile = checkers.find(({ config }) => config.file)?.config.file;
  if (configFile) return `There are no lists in "lists" of ${displayPath(configFile)}.`;
  const file = folders[0].files.at(-1);
  return file
    ? `There are no lists in "termlight.lists" of ${displayPath(file.path)}.`
    : "There are no lists: no termlight.json or .vscode/settings.json was found. " +
        'Run "termlight init", or use --config FILE or --list FILE.';
}

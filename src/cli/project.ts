import { isRecord } from "../base/records";
import { homedir } from "node:os";
import { escapeGlob } from "../base/globs";
import { ListLoader } from "../lists/loading/loader";
import { basename, extension } from "../base/paths";
import type { ReportedProblem } from "../report/model";
import { readSettings } from "../project/config/settings";
import type { ConfigArguments } from "./arguments";
import { readConfig, type FolderConfig, type ProjectFolder } from "./config";
import { configProblems } from "./config-problems";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import { ConfigError, displayPath, hasErrors } from "./problems";

export interface Project {
  readonly folders: readonly ProjectFolder[];
  readonly problems: readonly ReportedProblem[];
  /** Whether there is anything to check with. Without it, `problems` holds an error. */
  readonly hasTerms: boolean;
}

/** Reads the settings and the lists that the arguments name. */
export async function loadProject({ config, listFiles }: ConfigArguments): Promise<Project> {
  let configs: FolderConfig[];
  try {
    configs = await readConfig(config);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return { folders: [], problems: [error.problem], hasTerms: false };
  }
  const folders = await Promise.all(configs.map((folder) => loadFolder(folder, listFiles)));
  const problems = await configProblems(folders);
  const hasTerms = folders.some(({ loaded }) => loaded.lists.some((list) => list.entries.length));
  if (!hasTerms && !hasErrors(problems)) {
    problems.push({ severity: "error", message: `Nothing to check with. ${whyNoTerms(folders)}` });
  }
  return { folders, problems, hasTerms };
}

async function loadFolder(
  config: FolderConfig,
  listFiles: readonly string[],
): Promise<ProjectFolder> {
  const { folder, values } = config;
  const { settings } = readSettings((key, languageId) => values.get(key, languageId));
  const loader = new ListLoader({ fileSystem: nodeFileSystem, folder, home: home() });
  const lists = withListFiles(values.get("termlight.lists"), listFiles);
  const loaded = await loader.load(lists, { encoding: settings.encoding() });
  return { ...config, settings, loaded };
}

/** Each `--list` is named after its file: without the extension, unless that name is taken. */
function withListFiles(setting: unknown = {}, listFiles: readonly string[]): unknown {
  if (!isRecord(setting)) return setting;
  const lists = new Map(Object.entries(setting));
  for (const path of new Set(listFiles.map(resolveNativePath))) {
    const name = basename(path);
    const names = [name.slice(0, name.length - extension(path).length), name, displayPath(path)];
    lists.set(names.find((candidate) => !lists.has(candidate)) ?? path, {
      files: [escapeGlob(path)],
    });
  }
  return Object.fromEntries(lists);
}

function home(): string | undefined {
  try {
    return resolveNativePath(homedir());
  } catch {
    // A container may run as a user who has none.
    return undefined;
  }
}

function whyNoTerms(folders: readonly ProjectFolder[]): string {
  const summaries = folders.flatMap(({ loaded }) => loaded.summaries);
  if (summaries.some(({ enabled }) => enabled)) return "The lists hold no terms.";
  if (summaries.length > 0) return "Every list is switched off.";
  const file = folders[0].files.at(-1);
  return file
    ? `There are no lists in "termlight.lists" of ${displayPath(file.path)}.`
    : "There are no lists: no .vscode/settings.json was found. Use --config FILE or --list FILE.";
}

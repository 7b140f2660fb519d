import { resolve } from "node:path";
import { DiskProject, homeOnDisk } from "./disk/disk-project";
import { finish } from "./base/task";
import { nodeFileSystem, resolveNativePath, toNativePath } from "./disk/node-file-system";
import { inlineLists } from "./lists/loading/inline-lists";
import type { Problem } from "./lists/problem";
import type { ListsSetting } from "./lists/schema/setting-types";
import { buildDictionary, type CompiledDictionary } from "./matching/dictionary";
import type { FixerOptions } from "./matching/fixes/site";
import { Languages } from "./project/languages/languages";
import { plainHit } from "./matching/fixes/plain-hits";
import type { DocumentOptions, FixOptions, Hit } from "./matching/model";
import { checkFile } from "./project/check/file-check";
import { NameCheck } from "./project/check/name-hits";
import type { Checker } from "./project/checker";
import { ConfigError } from "./project/config/settings-file";
import { Resolver } from "./project/resolver";
import { describeSkip, hasCheckedName, skipKind, type Skip } from "./project/walk/skips";

export { Automaton, type AutomatonOptions } from "./automaton/automaton";
export type { Match } from "./automaton/match";
export type { TraceStep } from "./automaton/inspect";
export type { Problem } from "./lists/problem";
export type {
  FileSetting,
  ListSetting,
  ListsSetting,
  TermSetting,
} from "./lists/schema/setting-types";
export { LimitError } from "./matching/limits";
export type { DocumentOptions, FixOptions, FixSafety, Hit, Severity } from "./matching/model";

export interface Dictionary {
  /** Entries that were left out or are doubtful. Anything worse throws a `ListError`. */
  readonly problems: readonly Problem[];
  /** The hits by start. */
  scan(text: string, options?: DocumentOptions): Hit[];
  /** The text after Fix All, which takes the safe fixes. */
  fix(text: string, options?: FixOptions): string;
  open(text: string, options?: DocumentOptions): LiveDocument;
}

/** A text that is being edited. Its hits always equal a scan of the current text. */
export interface LiveDocument {
  /** Replaces the text from `start` to `end`. */
  edit(start: number, end: number, inserted: string): void;
  /** All hits, or those that overlap or adjoin a range. */
  hits(start?: number, end?: number): Hit[];
}

export interface LoadOptions {
  /** What relative paths start from. Defaults to the working directory. */
  readonly folder?: string;
}

export interface ProjectOptions extends LoadOptions {
  /** The only termlight.json, settings or workspace file to read, as with `--config`. */
  readonly config?: string;
}

/** Checks each file by its own configuration. It reads each configuration and list file once. */
export interface Project {
  /** Checks the file on disk, or `text` as if it were that file's. */
  check(file: string, text?: string): Promise<FileResult>;
  /** The lists in force for a file, which need not exist. If it is skipped, they find nothing. */
  dictionaryFor(file: string): Promise<Dictionary>;
}

export interface FileHit extends Hit {
  /** Marks a hit in a name, for a list with `fileNames`. Its offsets are those in that name. */
  readonly in?: "path";
}

export interface FileResult {
  /** Those in the file's name, then those in its text, each by start. */
  readonly hits: FileHit[];
  /** The folders that lead to the file and have hits in their names, if there are any. */
  readonly folders?: { readonly path: string; readonly hits: FileHit[] }[];
  /** Why the file is not checked, such as `excluded`, `list-file` or `binary`. */
  readonly skipped?: string;
  /** As those of a `Dictionary`. */
  readonly problems: readonly Problem[];
}

/** Thrown when a list cannot be used as configured. */
export class ListError extends Error {
  override readonly name = "ListError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describe).join("\n"));
  }
}

/** Compiles the value of `termlight.lists`. Lists with `files` need `load`. */
export function compile(lists: ListsSetting): Dictionary {
  const inline = inlineLists(lists);
  const unread = inline.lists
    .filter(({ name }) => lists[name].files?.length)
    .map(({ name }): Problem => {
      const message = `The list "${name}" has "files", which compile() does not read. Use load().`;
      return { list: name, severity: "error", message, setting: [name, "files"] };
    });
  const problems = checked([...inline.problems, ...unread]);
  return dictionaryOf(finish(buildDictionary(inline.lists)), problems);
}

/** As `compile`, and reads the `files` of the lists too. */
export async function load(lists: ListsSetting, options: LoadOptions = {}): Promise<Dictionary> {
  const checker = await new Resolver({
    fileSystem: nodeFileSystem,
    folder: resolveNativePath(options.folder ?? "."),
    home: homeOnDisk(),
    readSetting: () => undefined,
    lists,
  }).checkerIn(undefined);
  return dictionaryOf(checker.dictionary, problemsOf(checker));
}

/** Finds the configuration of each file as the command line does when it is run in `folder`. */
export async function openProject({ folder = ".", config }: ProjectOptions = {}): Promise<Project> {
  const pathOf = (file: string): string => resolveNativePath(resolve(folder, file));
  const project = await DiskProject.open({
    workingDirectory: await nodeFileSystem.realPath(pathOf(".")),
    config: config && pathOf(config),
  }).catch((error: unknown) => {
    throw error instanceof ConfigError ? new ListError([nativeProblem(error.problem)]) : error;
  });

  async function dictionaryFor(file: string): Promise<Dictionary> {
    const path = await project.locate(pathOf(file));
    const { checker, languageId, skip } = await project.resolve(path);
    const { selection } = checker;
    const inForce = dictionaryOf(checker.dictionary, problemsOf(checker));
    const nothing = compile({});
    const forFile =
      <Result>(use: (dictionary: Dictionary, text: string, options: DocumentOptions) => Result) =>
      (text: string, given?: DocumentOptions): Result => {
        const language =
          given?.languageId ?? languageId ?? selection.languages.byText(String(text));
        const options = { ...given, ...selection.documentOptions(path, language) };
        return use((skip ?? selection.skipDisabled(language)) ? nothing : inForce, text, options);
      };
    return {
      problems: inForce.problems,
      scan: forFile((dictionary, text, options) => dictionary.scan(text, options)),
      fix: forFile((dictionary, text, options) => dictionary.fix(text, options)),
      open: forFile((dictionary, text, options) => dictionary.open(text, options)),
    };
  }

  async function check(file: string, text?: string): Promise<FileResult> {
    const path = await project.locate(pathOf(file));
    const { checker, skip } = await project.resolve(path);
    const problems = problemsOf(checker);
    if (!skip && text !== undefined)
      return withNames(checker, path, { hits: (await dictionaryFor(file)).scan(text), problems });
    const result = skip ?? (await checkFile(checker.selection, checker.dictionary, path));
    if (!result) throw new Error(`${file} does not exist.`);
    if ("reason" in result) {
      const skipped = { hits: [], skipped: reasonToSkip(file, result), problems };
      return !skip && hasCheckedName(result) ? withNames(checker, path, skipped) : skipped;
    }
    const fixer = checker.dictionary.fixer(
      result.text.slice(0, result.text.length),
      result.options,
    );
    const hits = result.hits.map((hit) => plainHit(hit, fixer));
    return withNames(checker, path, { hits, problems });
  }

  return { check, dictionaryFor };
}

async function withNames(checker: Checker, file: string, result: FileResult): Promise<FileResult> {
  if (!checker.dictionary.lists.some(({ fileNames }) => fileNames)) return result;
  const names = new NameCheck();
  names.add(checker, file);
  const found = (await names.results()).map(({ path, hits }) => ({
    path,
    hits: hits.map((hit): FileHit => ({ ...plainHit(hit), in: "path" })),
  }));
  const own = found.find(({ path }) => path === file)?.hits ?? [];
  const folders = found
    .filter(({ path, hits }) => path !== file && hits.length > 0)
    .map(({ path, hits }) => ({ path: toNativePath(path), hits }));
  return { ...result, hits: [...own, ...result.hits], ...(folders.length > 0 && { folders }) };
}

function reasonToSkip(file: string, skip: Skip): string {
  if (skipKind(skip) === "failed") throw new Error(`${file} ${describeSkip(skip)}.`);
  return skip.reason;
}

function problemsOf({ lists, failure }: Checker): readonly Problem[] {
  if (failure) throw failure;
  return checked(lists.problems.map(nativeProblem));
}

function nativeProblem(problem: Problem): Problem {
  return problem.file ? { ...problem, file: toNativePath(problem.file) } : problem;
}

let languages: Languages | undefined;

function withGuess(options: FixOptions = {}): FixOptions & FixerOptions {
  if (options.path === undefined || options.languageId !== undefined) return options;
  languages ??= new Languages(new Map());
  return { ...options, guessedLanguageId: languages.byPath(options.path) };
}

function dictionaryOf(engine: CompiledDictionary, problems: readonly Problem[]): Dictionary {
  return {
    problems,
    scan: (text, options) => engine.scan(text, withGuess(options)),
    fix: (text, options) => engine.fix(text, withGuess(options)),
    open(text, options) {
      const live = engine.open(text, withGuess(options));
      return {
        edit: (start, end, inserted) => live.edit(start, end, inserted),
        hits: (start, end) => live.hits(start, end),
      };
    },
  };
}

function checked(problems: readonly Problem[]): readonly Problem[] {
  const errors = problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ListError(errors);
  return problems;
}

function describe({ file, line, message }: Problem): string {
  return file === undefined ? message : `${file}:${line ?? 1}: ${message}`;
}

import { homedir } from "node:os";
import { finish } from "./base/task";
import { nodeFileSystem, resolveNativePath, toNativePath } from "./disk/node-file-system";
import { inlineLists } from "./lists/loading/inline-lists";
import { ListLoader } from "./lists/loading/loader";
import type { Problem } from "./lists/problem";
import type { ListsSetting } from "./lists/schema/setting-types";
import { buildDictionary, type CompiledDictionary } from "./matching/dictionary";
import type { DocumentOptions, Hit } from "./matching/model";
import { finishInSlices } from "./base/time-slices";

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
export type { DocumentOptions, Hit, Severity } from "./matching/model";

export interface Dictionary {
  /** Entries that were left out or are doubtful. Anything worse throws a `ListError`. */
  readonly problems: readonly Problem[];
  /** The hits by start. */
  scan(text: string, options?: DocumentOptions): Hit[];
  /** The text after Fix All. */
  fix(text: string, options?: DocumentOptions): string;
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
  const loaded = await new ListLoader({
    fileSystem: nodeFileSystem,
    folder: resolveNativePath(options.folder ?? "."),
    home: resolveNativePath(homedir()),
  }).load(lists);
  const problems = checked(
    loaded.problems.map((one) => (one.file ? { ...one, file: toNativePath(one.file) } : one)),
  );
  return dictionaryOf(await finishInSlices(buildDictionary(loaded.lists)), problems);
}

function dictionaryOf(engine: CompiledDictionary, problems: readonly Problem[]): Dictionary {
  return {
    problems,
    scan: (text, options) => engine.scan(text, options),
    fix: (text, options) => engine.fix(text, options),
    open(text, options) {
      const live = engine.open(text, options);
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

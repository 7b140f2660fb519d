import { MAX_TERMS } from "../../matching/limits";
import type { List } from "../../matching/model";
import type { FileSystem } from "../../base/file-system";
import { finishInSlices } from "../../base/time-slices";
import { FileCache } from "./file-cache";
import { FileFinder } from "./file-finder";
import { formatCount } from "../../base/wording";
import { IncludeCheck } from "./include-check";
import { ListBuilder } from "./list-builder";
import { ListFiles } from "./list-files";
import { type CheckedList, checkLists, settingProblem } from "../schema/list-settings";
import type {
  KeyOrigin,
  KeyOrigins,
  ListHost,
  ListSource,
  ListSummary,
  LoadedLists,
  ListLoadOptions,
  Problem,
  WatchTarget,
} from "../model";
import type { FileVersion } from "./read-list-file";
import { StoredLists, type LoadedList } from "./stored-lists";

/** `setting` is a value of `termlight.lists`. Rejects only when the round's `signal` aborts. */
export type LoadRound = (
  setting: unknown,
  originOf?: (list: string, key: string) => KeyOrigin | undefined,
) => Promise<LoadedLists>;

/** Loads the lists of one folder. Each load does only the work that changes since the last ask for. */
export class ListLoader {
  private readonly cache: FileCache;
  private readonly stored: StoredLists | undefined;
  private readonly includes: IncludeCheck;
  private readonly builders = new Map<string, ListBuilder>();
  private readonly usedBuilders = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: ListHost) {
    this.stored = host.store && new StoredLists(host.store, host);
    this.cache = new FileCache((this.stored ?? host).fileSystem);
    this.includes = new IncludeCheck(host.fileSystem);
  }

  /** A round of one load. */
  async load(setting: unknown, options: ListLoadOptions = {}): Promise<LoadedLists> {
    const loaded = await this.startRound(options)(setting);
    this.prune();
    return loaded;
  }

  /** The loads of a round read each file once, and give the same object for the same list. */
  startRound(options: ListLoadOptions): LoadRound {
    const shared = { ...options };
    return (setting, originOf) => {
      // Loads share the caches, so they take turns.
      const loaded = this.queue.then(() => this.loadNow(setting, shared, originOf));
      this.queue = loaded.then(ignore, ignore);
      return loaded;
    };
  }

  /** Forgets what no load has used since the last call. */
  prune(): void {
    for (const key of this.builders.keys()) {
      if (!this.usedBuilders.has(key)) this.builders.delete(key);
    }
    this.usedBuilders.clear();
    this.cache.prune();
  }

  /** Folders that only adjust a list's options share the builder of its entries. */
  private builderOf({ name, setting }: CheckedList, originOf: KeyOrigins): ListBuilder {
    const sources = [originOf("terms")?.path, originOf("files")?.path];
    const { caseSensitive, ignoreAccents, kind } = setting;
    const key = JSON.stringify([name, sources, caseSensitive, ignoreAccents, kind]);
    if (!this.builders.has(key)) this.builders.set(key, new ListBuilder());
    this.usedBuilders.add(key);
    return this.builders.get(key)!;
  }

  private async loadNow(
    setting: unknown,
    options: ListLoadOptions,
    origins: Parameters<LoadRound>[1],
  ): Promise<LoadedLists> {
    options.signal?.throwIfAborted();
    const { lists: checkedLists, problems } = checkLists(setting);
    const lists: List[] = [];
    const summaries: ListSummary[] = [];
    const files = new Set<string>();
    const fileWatch = new Map<string, WatchTarget>();
    const watch: WatchTarget[] = [];
    let room = MAX_TERMS;
    for (const checked of checkedLists) {
      const originOf: KeyOrigins = (key) => origins?.(checked.name, key);
      const load = (fileSystem: FileSystem): Promise<LoadedList> =>
        this.loadList(checked, originOf, options, fileSystem);
      const { list, ...loaded } = await (this.stored?.get(checked, originOf, options, load) ??
        load(this.host.fileSystem));
      for (const path of loaded.files) files.add(path);
      for (const target of loaded.watch) fileWatch.set(JSON.stringify(target), target);
      for (const problem of loaded.problems) problems.push(problem);
      const origin = originOf("include");
      const folder = origin?.globFolder ?? this.host.folder;
      // A shared package and the user's settings serve many projects, and not each has the files.
      const isShared = origin
        ? origin.path.includes("/node_modules/")
        : options.isPersonal?.(checked.name, "include");
      if (list && folder !== undefined && !isShared) {
        const { include = [] } = checked.setting;
        problems.push(...(await this.includes.problems(checked.name, include, folder, watch)));
      }
      for (const problem of loaded.entryProblems) problems.push(problem);
      summaries.push(loaded.summary);
      if (list && list.entries.length > room) {
        problems.push(tooManyTerms(checked.name));
      } else if (list) {
        lists.push(list);
        room -= list.entries.length;
      }
    }
    options.signal?.throwIfAborted();
    return { lists, summaries, problems, files, watch: [...fileWatch.values(), ...watch] };
  }

  private async loadList(
    checked: CheckedList,
    originOf: KeyOrigins,
    options: ListLoadOptions,
    fileSystem: FileSystem,
  ): Promise<LoadedList> {
    const finder = new FileFinder({ ...this.host, fileSystem }, options);
    const files = new ListFiles(checked, finder, this.cache, options, originOf("files"));
    await files.gather();
    const entryProblems: Problem[] = [];
    let list: List | undefined;
    if (checked.enabled && checked.isValid) {
      const builder = this.builderOf(checked, originOf);
      const parsedLists = files.versions.map(({ parsedList }) => parsedList);
      const task = builder.build(checked, parsedLists, entryProblems, originOf);
      list = await finishInSlices(task, options.signal);
    }
    return {
      list,
      summary: summarize(checked, list, files.versions),
      problems: checked.problems.concat(files.problems),
      entryProblems,
      files: [...finder.files],
      watch: finder.watch,
    };
  }
}

function ignore(): void {}

function tooManyTerms(name: string): Problem {
  const limit = `the limit of ${formatCount(MAX_TERMS)} terms`;
  return settingProblem(name, [], `is left out, as with it the lists pass ${limit}.`);
}

function summarize(
  { name, enabled }: CheckedList,
  list: List | undefined,
  versions: readonly FileVersion[],
): ListSummary {
  const sources: ListSource[] = versions.map(({ format, parsedList }) => ({
    file: parsedList.file,
    format,
    termCount: parsedList.entries.length,
  }));
  const termCount = (list?.entries.findLastIndex(({ formOf }) => !formOf) ?? -1) + 1;
  const inline = sources.reduce((rest, source) => rest - source.termCount, termCount);
  if (inline > 0) sources.unshift({ format: "settings", termCount: inline });
  return { name, enabled, sources, termCount };
}

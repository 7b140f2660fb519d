import { MAX_TERMS } from "../../matching/limits";
import type { List } from "../../matching/model";
import { finishInSlices } from "../../base/time-slices";
import { FileCache } from "./file-cache";
import { FileFinder } from "./file-finder";
import { formatCount } from "../../base/wording";
import { ListBuilder } from "./list-builder";
import { ListFiles } from "./list-files";
import { type CheckedList, checkLists, settingProblem } from "../schema/list-settings";
import type {
  ListHost,
  ListSource,
  ListSummary,
  LoadedLists,
  ListLoadOptions,
  Problem,
} from "../model";
import type { FileVersion } from "./read-list-file";

/** Loads the lists of one folder. Each load does only the work that changes since the last ask for. */
export class ListLoader {
  private readonly cache: FileCache;
  private builders = new Map<string, ListBuilder>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: ListHost) {
    this.cache = new FileCache(host.fileSystem);
  }

  /** `setting` is the value of `termlight.lists`. Rejects only when `options.signal` aborts. */
  load(setting: unknown, options: ListLoadOptions = {}): Promise<LoadedLists> {
    // Loads share the caches, so they take turns.
    const loaded = this.queue.then(() => this.loadNow(setting, options));
    this.queue = loaded.then(ignore, ignore);
    return loaded;
  }

  private async loadNow(setting: unknown, options: ListLoadOptions): Promise<LoadedLists> {
    options.signal?.throwIfAborted();
    const { lists: checkedLists, problems } = checkLists(setting);
    const finder = new FileFinder(this.host, options);
    const builders = new Map<string, ListBuilder>();
    const lists: List[] = [];
    const summaries: ListSummary[] = [];
    let room = MAX_TERMS;
    for (const checked of checkedLists) {
      const files = new ListFiles(checked, finder, this.cache, options);
      await files.gather();
      for (const problem of checked.problems.concat(files.problems)) problems.push(problem);
      let list: List | undefined;
      if (checked.enabled && checked.isValid) {
        const builder = this.builders.get(checked.name) ?? new ListBuilder();
        builders.set(checked.name, builder);
        const parsedLists = files.versions.map(({ parsedList }) => parsedList);
        list = await finishInSlices(builder.build(checked, parsedLists, problems), options.signal);
      }
      summaries.push(summarize(checked, list, files.versions));
      if (list && list.entries.length > room) {
        problems.push(tooManyTerms(checked.name));
      } else if (list) {
        lists.push(list);
        room -= list.entries.length;
      }
    }
    options.signal?.throwIfAborted();
    this.builders = builders;
    this.cache.prune();
    return { lists, summaries, problems, files: finder.files, watch: finder.watch };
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
  const termCount = list?.entries.length ?? 0;
  const inline = sources.reduce((rest, source) => rest - source.termCount, termCount);
  if (inline > 0) sources.unshift({ format: "settings", termCount: inline });
  return { name, enabled, sources, termCount };
}

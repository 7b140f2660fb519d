// A long list is kept from run to run, with every question that its load put to the file system.
// It is used again only if each gets the same answer. Content decides, never a size or a time.
import type { FileSystem } from "../../base/file-system";
import { isPlainData, type Store } from "../../base/store";
import { reasonOf } from "../../base/wording";
import {
  MIN_STORED_ENTRIES,
  restoreEntries,
  storeEntries,
} from "../../matching/compile/stored-entries";
import type { Entry, List } from "../../matching/model";
import type { KeyOrigins, ListHost, ListLoadOptions, ListSummary, Problem } from "../model";
import type { WatchTarget } from "../model";
import { documentFilter } from "../schema/list-options";
import type { CheckedList } from "../schema/list-settings";

/** All that the load of one list gives. */
export interface LoadedList {
  readonly list?: List;
  readonly summary: ListSummary;
  /** Those of its setting and files, and those of its entries. */
  readonly problems: readonly Problem[];
  readonly entryProblems: readonly Problem[];
  readonly files: readonly string[];
  readonly watch: readonly WatchTarget[];
}

type Method = "stat" | "readDirectory" | "realPath" | "readFile";
type Exchange = readonly [method: Method, path: string, answer: string];

interface StoredList extends Omit<LoadedList, "list"> {
  readonly options: Omit<List, "entries" | "excludes">;
  readonly entriesId: string;
  readonly exchanges: readonly Exchange[];
}

export class StoredLists {
  /** Read the list files through this. Lists share a read, so its answer has to be remembered. */
  readonly fileSystem: FileSystem;
  private readonly contents = new Map<string, unknown[]>();
  private readonly digests = new Map<string, string>();
  private readonly restored = new Map<string, readonly Entry[] | undefined>();

  constructor(
    private readonly store: Store,
    private readonly host: ListHost,
  ) {
    this.fileSystem = overheard(host.fileSystem, (_, path, answer) =>
      this.contents.set(path, [...(this.contents.get(path) ?? []), answer]),
    );
  }

  /** @param load Finds the files through the file system that it is given. */
  async get(
    checked: CheckedList,
    originOf: KeyOrigins,
    options: ListLoadOptions,
    load: (fileSystem: FileSystem) => Promise<LoadedList>,
  ): Promise<LoadedList> {
    const { folder, home, fileSystem } = this.host;
    const { encoding, confineTo, openText } = options;
    if (confineTo || openText) return load(fileSystem);
    const origins = ["terms", "files"].map(originOf).map((one) => one && [one.path, one.folder]);
    const key = `list ${JSON.stringify([checked, origins, folder, home, encoding])}`;
    const stored = this.store.read<StoredList>(key)?.value;
    const entries = stored && (await this.isCurrent(stored)) && this.entriesOf(stored.entriesId);
    if (entries) {
      const excludes = documentFilter(checked.setting, originOf);
      return { ...stored, list: { ...stored.options, excludes, entries } };
    }
    const heard: [Method, string, unknown][] = [];
    const loaded = await load(overheard(fileSystem, (...exchange) => heard.push(exchange)));
    for (const path of loaded.files) {
      for (const answer of this.contents.get(path) ?? []) heard.push(["readFile", path, answer]);
    }
    this.save(key, loaded, heard);
    return loaded;
  }

  private save(
    key: string,
    { list, ...rest }: LoadedList,
    heard: [Method, string, unknown][],
  ): void {
    if (!list || list.entries.length < MIN_STORED_ENTRIES) return;
    const options = { ...list, entries: undefined, excludes: undefined };
    const entriesId = isPlainData([options, rest]) && storeEntries(this.store, list.entries);
    if (!entriesId) return;
    const exchanges = heard.map(([ask, path, answer]): Exchange => [ask, path, this.gist(answer)]);
    const value: StoredList = { ...rest, options, entriesId, exchanges };
    this.store.write(key, { value, blocks: [] });
  }

  private async isCurrent({ exchanges }: StoredList): Promise<boolean> {
    for (const [method, path, expected] of exchanges) {
      const question = `${method} ${path}`;
      if (!this.digests.has(question)) {
        const answer = await this.host.fileSystem[method]?.(path).catch(failure);
        this.digests.set(question, this.gist(answer));
      }
      if (this.digests.get(question) !== expected) return false;
    }
    return true;
  }

  /** Folders that only adjust a list's options share its entries. */
  private entriesOf(id: string): readonly Entry[] | undefined {
    if (!this.restored.get(id)) this.restored.set(id, restoreEntries(this.store, id));
    return this.restored.get(id);
  }

  /** A fresh checkout has other times, and the same lists. */
  private gist(answer: unknown): string {
    const timeless = (key: string, value: unknown): unknown => (key === "modified" ? 0 : value);
    return this.store.digest(
      answer instanceof Uint8Array ? answer : JSON.stringify([answer], timeless),
    );
  }
}

function failure(error: unknown): { failure: string } {
  return { failure: reasonOf(error) };
}

function overheard(
  fileSystem: FileSystem,
  hear: (method: Method, path: string, answer: unknown) => unknown,
): FileSystem {
  const tap =
    <Answer>(method: Method, ask: (path: string) => Promise<Answer>) =>
    async (path: string): Promise<Answer> => {
      const answer = ask(path);
      hear(method, path, await answer.catch(failure));
      return answer;
    };
  return {
    environment: fileSystem.environment,
    readFile: tap("readFile", (path) => fileSystem.readFile(path)),
    readDirectory: tap("readDirectory", (path) => fileSystem.readDirectory(path)),
    stat: tap("stat", (path) => fileSystem.stat(path)),
    realPath: fileSystem.realPath && tap("realPath", (path) => fileSystem.realPath!(path)),
  };
}

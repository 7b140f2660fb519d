import { realPathOf } from "../base/confinement";
import type { FileSystem } from "../base/file-system";
import { dirname, isInside, joinPath, relativePath } from "../base/paths";
import { ListLoader, type LoadRound } from "../lists/loading/loader";
import type { ListHost, ListLoadOptions, LoadedLists, WatchTarget } from "../lists/model";
import { LimitError } from "../matching/limits";
import type { List } from "../matching/model";
import { BaselineFinder } from "./baseline/location";
import { checkAlike, type Checker, type CheckerSource } from "./checker";
import { CONFIG_FILE_NAME } from "./config/config-file";
import { ConfigReader, type ConfigLayer } from "./config/config-reader";
import { MergedConfig, type BaseConfig } from "./config/merged-config";
import { DictionaryPool } from "./dictionary-pool";
import { FileSelection, type SelectionSetup } from "./walk/file-selection";
import type { Skip } from "./walk/skips";

/** The files that define lists, in which nothing is flagged. They grow as folders are resolved. */
export interface DefinitionFiles {
  readonly listFiles: Set<string>;
  readonly settingsFiles: Set<string>;
}

/** One workspace folder, as an adapter describes it. */
export interface ResolverHost extends ListHost, BaseConfig, Omit<ListLoadOptions, "encoding"> {
  /** `nearest` searches upward from each file. A path is the only one read. Absent, none is. */
  readonly configFile?: "nearest" | { readonly path: string };
  readonly definitions?: DefinitionFiles;
  /** Lists that no file states. Every checker has them after its own, and no summary of them. */
  readonly temporaryLists?: readonly List[];
  /** Gives each checker its `baseline`. */
  readonly usesBaseline?: boolean;
  /** What only the adapter knows about the choice of files. */
  readonly selection?: Partial<SelectionSetup>;
  /** Called once for each checker, when it is ready. */
  readonly onChecker?: (checker: Checker) => void;
}

export interface ResolvedFile {
  readonly checker: Checker;
  /** Absent when the name settles nothing, and the first line decides. */
  readonly languageId?: string;
  /** For a file without a byte order mark. */
  readonly encoding: string;
  /** What the path alone decides. Ignore files bind only a walk. */
  readonly skip?: Skip;
}

/** A configuration, with its lists and its checker once they are asked for. */
interface Governor {
  readonly config: MergedConfig;
  lists?: Promise<LoadedLists>;
  checker?: Promise<Checker>;
}

/** The top of a Windows drive or network share, or of all paths. */
const VOLUME = /^(?:\/|\/[a-z]:|\/\/[^/]+\/[^/]+)$/;

/**
 * Answers which lists apply to a path. It reads each file once, on first need, and keeps the
 * answer. After a change, make a new one from the old. It rejects only when `signal` aborts.
 */
export class Resolver implements CheckerSource {
  readonly definitions: DefinitionFiles;
  private readonly ready: Checker[] = [];
  private readonly governors = new Map<string, Promise<Governor>>();
  /** The folders whose termlight.json was read. */
  private readonly configFolders = new Set<string>();
  private readonly watchedAbove: WatchTarget[] = [];
  private readonly base: Promise<Governor>;
  private readonly reader: ConfigReader;
  private readonly baselines: BaselineFinder;
  private readonly loader: ListLoader;
  private readonly loadLists: LoadRound;
  private readonly dictionaries: DictionaryPool;

  /** @param previous Whatever has not changed since it is neither parsed nor compiled again. */
  constructor(
    private readonly host: ResolverHost,
    previous?: Resolver,
  ) {
    const { fileSystem, folder, home, configFile, confineTo, openText, isPersonal, signal } = host;
    this.definitions = host.definitions ?? { listFiles: new Set(), settingsFiles: new Set() };
    this.reader = new ConfigReader(host, previous?.reader);
    this.baselines = new BaselineFinder(host, previous?.baselines);
    this.loader =
      previous?.loader ?? new ListLoader({ fileSystem, folder, home, store: host.store });
    this.dictionaries = new DictionaryPool(previous?.dictionaries, host.store);
    const encoding = new MergedConfig(host, []).settings.encoding();
    this.loadLists = this.loader.startRound({ encoding, confineTo, openText, isPersonal, signal });
    const layers = typeof configFile === "object" ? this.reader.layersOf(configFile.path) : [];
    this.base = Promise.resolve(layers).then((given) => this.govern(given));
  }

  get fileSystem(): FileSystem {
    return this.host.fileSystem;
  }

  get findsConfigFiles(): boolean {
    return this.host.configFile === "nearest";
  }

  /** Those that were asked for so far. */
  get checkers(): readonly Checker[] {
    return this.ready;
  }

  /** What can change the answers so far, beside a termlight.json in the workspace folder. */
  get watch(): WatchTarget[] {
    const lists = this.ready.flatMap((checker) => checker.lists.watch);
    return [...lists, ...this.reader.watch, ...this.baselines.watch, ...this.watchedAbove];
  }

  /** @param languageId That of an open document, which wins over its name. */
  async resolve(path: string, languageId?: string): Promise<ResolvedFile> {
    const checker = await this.checkerIn(dirname(path));
    const { selection, config } = checker;
    const language = languageId ?? selection.languages.byPath(path);
    const skip = language ? selection.skipDocument(path, language) : selection.skipFile(path);
    return { checker, languageId: language, encoding: config.settings.encoding(language), skip };
  }

  /** The checker for the files directly in a folder. Without one, for the settings alone. */
  async checkerIn(folder: string | undefined): Promise<Checker> {
    const governor = await (folder === undefined ? this.base : this.governorOf(folder));
    return (governor.checker ??= this.createChecker(governor));
  }

  /** Adds the files that define a folder's lists to `definitions`, and compiles nothing. */
  async defineIn(folder: string): Promise<void> {
    await this.listsOf(await this.governorOf(folder));
  }

  /** Resolves `top` and all that `previous` has. Tells whether any hit may differ. */
  async takeOver(previous: Resolver | undefined, top: string | undefined): Promise<boolean> {
    let differs = !previous;
    const compare = async (folder: string | undefined): Promise<void> => {
      const [before, now] = [await previous?.checkerIn(folder), await this.checkerIn(folder)];
      differs ||= !before || !checkAlike(before, now);
    };
    await compare(top);
    // The array may grow meanwhile, since a scan can still be using the earlier resolver.
    for (const { config } of previous?.ready ?? []) {
      await compare(config.file && dirname(config.file));
    }
    this.loader.prune();
    this.dictionaries.dropEarlier();
    return differs;
  }

  /** Call this when a path came or went. Tells whether that calls for a new resolver. */
  forget(path: string): boolean {
    if (!this.governors.has(path)) return false;
    if ([...this.configFolders].some((folder) => isInside(path, folder))) return true;
    for (const folder of this.governors.keys()) {
      if (isInside(path, folder)) this.governors.delete(folder);
    }
    return false;
  }

  private governorOf(folder: string): Promise<Governor> {
    if (!this.findsConfigFiles) return this.base;
    if (!this.governors.has(folder)) this.governors.set(folder, this.search(folder));
    return this.governors.get(folder)!;
  }

  private async search(folder: string): Promise<Governor> {
    const { folder: workspace = "/", confineTo } = this.host;
    if (confineTo?.every((allowed) => !isInside(allowed, folder))) return this.base;
    const outer = await this.governorAbove(folder);
    // An installed package's file is there to be extended, not to govern.
    if (`/${relativePath(workspace, folder)}/`.includes("/node_modules/")) return outer;
    if (this.host.folder === undefined || !isInside(workspace, folder))
      this.watchedAbove.push({ base: folder, glob: CONFIG_FILE_NAME });
    const path = joinPath(folder, CONFIG_FILE_NAME);
    const stat = await this.fileSystem.stat(path).catch(() => undefined);
    if (!stat || stat.kind === "directory") return outer;
    await this.listsOf(outer);
    await this.listsOf(await this.base);
    if (this.definitions.listFiles.has(path)) return outer;
    this.configFolders.add(folder);
    const own = await this.reader.layersOf(path);
    return this.govern(own.at(-1)!.values.root ? own : [...outer.config.layers, ...own]);
  }

  /** The search ends at the top of a git repository. */
  private async governorAbove(folder: string): Promise<Governor> {
    if (VOLUME.test(folder)) return this.base;
    const parent = dirname(folder);
    // In a walk the parent is known, and if it has no file, the question can be spared.
    const known = await this.governors.get(parent);
    if (known?.config.layers.length === 0) return known;
    const git = await this.fileSystem.stat(joinPath(folder, ".git")).catch(() => undefined);
    return git ? this.base : this.governorOf(parent);
  }

  private async govern(layers: readonly ConfigLayer[]): Promise<Governor> {
    const paths = layers.map(({ path }) => path);
    await this.define(this.definitions.settingsFiles, paths);
    return { config: new MergedConfig(this.host, layers) };
  }

  private listsOf(governor: Governor): Promise<LoadedLists> {
    return (governor.lists ??= this.load(governor.config));
  }

  private async load(config: MergedConfig): Promise<LoadedLists> {
    const loaded = await this.loadLists(config.lists, (list, key) => config.originOf(list, key));
    await this.define(this.definitions.listFiles, loaded.files);
    const problems = config.layers.flatMap((layer) => layer.problems);
    for (const problem of loaded.problems) problems.push(config.locate(problem));
    return { ...loaded, lists: loaded.lists.concat(this.host.temporaryLists ?? []), problems };
  }

  /** A fix must not rewrite a list that it meets under another name. */
  private async define(known: Set<string>, paths: Iterable<string>): Promise<void> {
    for (const path of paths) {
      if (!known.has(path)) known.add(path).add((await realPathOf(this.fileSystem, path)) ?? path);
    }
  }

  private async createChecker(governor: Governor): Promise<Checker> {
    const { config } = governor;
    const { fileSystem, folder = "/", confineTo, signal } = this.host;
    let lists = await this.listsOf(governor);
    let failure: LimitError | undefined;
    const owner = config.file ?? "";
    const dictionary = await this.dictionaries.get(owner, lists.lists, signal).catch((error) => {
      if (!(error instanceof LimitError)) throw error;
      failure = error;
      const problem = { severity: "error", message: error.message, setting: [] } as const;
      lists = { ...lists, lists: [], problems: [...lists.problems, problem] };
      return this.dictionaries.get(owner, []);
    });
    const selection = new FileSelection({
      fileSystem,
      folder,
      restricted: confineTo !== undefined,
      ...this.host.selection,
      ...this.definitions,
      settings: config.settings,
      configGlobs:
        config.file === undefined
          ? undefined
          : {
              includeFolder: config.originOfSetting("include")?.globFolder,
              excluded: config.excluded,
            },
    });
    const start = config.file === undefined ? this.host.folder : dirname(config.file);
    const baseline = this.host.usesBaseline && start ? await this.baselines.find(start) : undefined;
    if (baseline?.problem) lists = { ...lists, problems: [...lists.problems, baseline.problem] };
    const checker = { config, lists, dictionary, selection, baseline, failure };
    this.ready.push(checker);
    this.host.onChecker?.(checker);
    return checker;
  }
}

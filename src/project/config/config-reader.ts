import { Confinement, realPathOf } from "../../base/confinement";
import type { FileSystem } from "../../base/file-system";
import { escapeGlob } from "../../base/globs";
import { basename, dirname, isAbsolute, isInside, joinPath } from "../../base/paths";
import { relativePath, resolvePath } from "../../base/paths";
import { quote } from "../../base/wording";
import type { KeyOrigin, ListLoadOptions, Problem, WatchTarget } from "../../lists/model";
import { checkConfigFile, CONFIG_FILE_NAME, type ConfigFile } from "./config-file";
import { ConfigError, lineOfKey, parseSettingsFile, readSettingsText } from "./settings-file";

/** A file in its place among those that are merged. */
export interface ConfigLayer extends ConfigFile, KeyOrigin {
  /** The termlight.json that brought it in, or its own path if it is that file. */
  readonly owner: string;
  /** Present when it is part of an installed package, which is never written to. */
  readonly packageFolder?: string;
}

interface Target {
  readonly path: string;
  readonly packageFolder?: string;
}

/** Files that extend each other twice over would double the work at every step. */
const MAX_LAYERS = 200;
const OUTSIDE = "In Restricted Mode, only files inside the workspace are read.";

/** Reads each configuration file once, and follows `extends`. */
export class ConfigReader {
  private readonly files = new Map<string, Promise<ConfigFile>>();
  private readonly lastGood: Map<string, ConfigFile>;
  private readonly targets = new Map<string, WatchTarget>();
  private readonly confinement: Confinement;

  constructor(
    private readonly host: ListLoadOptions & { fileSystem: FileSystem; folder?: string },
    previous?: ConfigReader,
  ) {
    this.lastGood = previous?.lastGood ?? new Map<string, ConfigFile>();
    this.confinement = new Confinement(host.fileSystem, host.confineTo);
  }

  /** The extended files, also those that are missing. */
  get watch(): WatchTarget[] {
    return [...this.targets.values()];
  }

  /** What a file extends, weakest first, and then the file itself. */
  async layersOf(owner: string): Promise<ConfigLayer[]> {
    const layers: ConfigLayer[] = [];
    let count = 0;
    const add = async (target: Target, chain: readonly string[]): Promise<void> => {
      const file = await this.read(target.path);
      const problems = [...file.problems];
      const written = file.values.extends ?? [];
      for (const [index, name] of [written].flat().entries()) {
        try {
          if (++count > MAX_LAYERS) throw new ConfigError(`It passes ${MAX_LAYERS} files.`);
          const found = await this.find(name.trim().replaceAll("\\", "/"), target);
          const next = [...chain, await this.realPath(found.path)];
          if (chain.includes(next.at(-1)!)) throw cycleError(next);
          await add(found, next);
        } catch (error) {
          if (!(error instanceof ConfigError)) throw error;
          const keys = typeof written === "string" ? ["extends"] : ["extends", index];
          const message = `Cannot extend ${quote(name)}. ${error.message}`;
          const line = lineOfKey(file.text, keys);
          problems.push({ severity: "error", message, file: file.path, line });
        }
      }
      const folders = { folder: dirname(file.path), globFolder: dirname(owner) };
      layers.push({ ...file, ...target, ...folders, problems, owner });
    };
    await add({ path: owner }, [await this.realPath(owner)]);
    return layers;
  }

  private read(path: string): Promise<ConfigFile> {
    if (!this.files.has(path)) this.files.set(path, this.readNow(path));
    return this.files.get(path)!;
  }

  private async readNow(path: string): Promise<ConfigFile> {
    const good = this.lastGood.get(path);
    try {
      if (!(await this.confinement.allows(path))) throw new ConfigError(OUTSIDE, path, 1);
      const { fileSystem, openText } = this.host;
      // Reading a pipe would never end.
      if ((await this.kindAt(path)) === "other")
        throw new ConfigError("The settings file is not a regular file.", path, 1);
      const text = openText?.(path) ?? (await readSettingsText(fileSystem, path));
      if (text === good?.text) return good;
      const file = checkConfigFile(await parseSettingsFile(path, text));
      this.lastGood.set(path, file);
      return file;
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const message = error.message + (good ? " The last good version stays in force." : "");
      const problems: Problem[] = [{ ...error.problem, message }];
      return { path, text: "", values: {}, enabledFor: new Map(), ...good, problems };
    }
  }

  private async find(name: string, from: Target): Promise<Target> {
    const folder = dirname(from.path);
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) {
      throw new ConfigError("Only paths and installed packages are read, not URLs.");
    }
    if (!/^\.\.?(?:\/|$)/.test(name) && !isAbsolute(name)) return this.findPackage(name, folder);
    const written = resolvePath(folder, name);
    if (!(await this.confinement.allows(written))) throw new ConfigError(OUTSIDE);
    const path = await this.fileAt(written);
    if (path === undefined) throw new ConfigError("The file does not exist.");
    // A workspace may itself lie in node_modules, so only the way from the stating file counts.
    const way = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(relativePath(folder, path));
    return { path, packageFolder: way ? resolvePath(folder, way[0]) : from.packageFolder };
  }

  /** As Node does: in `node_modules` of each folder upward, from where a link leads. */
  private async findPackage(name: string, from: string): Promise<Target> {
    const packageName = name.split("/", name.startsWith("@") ? 2 : 1).join("/");
    let isConfined = false;
    for (const folder of new Set([...upward(from), ...upward(await this.realPath(from))])) {
      const packageFolder = joinPath(folder, `node_modules/${packageName}`);
      const written = resolvePath(folder, `node_modules/${name}`);
      if (!(await this.confinement.allows(written))) {
        isConfined = true;
        continue;
      }
      if (!(await this.kindAt(packageFolder))) {
        this.watchFile(name === packageName ? joinPath(written, CONFIG_FILE_NAME) : written, false);
        continue;
      }
      const path = await this.fileAt(written);
      if (path !== undefined) return { path, packageFolder };
      const missing = name.slice(packageName.length + 1) || CONFIG_FILE_NAME;
      throw new ConfigError(`The package has no ${missing}.`);
    }
    const path = resolvePath(from, name);
    const isFile = (await this.confinement.allows(path)) && (await this.kindAt(path));
    const advice = isFile ? ` For the path, write ${quote(`./${name}`)}.` : "";
    throw new ConfigError(
      `No such package is installed.${advice || (isConfined ? ` ${OUTSIDE}` : "")}`,
    );
  }

  /** A folder stands for its termlight.json. */
  private async fileAt(written: string): Promise<string | undefined> {
    const isFolder = (await this.kindAt(written)) === "directory";
    const path = isFolder ? joinPath(written, CONFIG_FILE_NAME) : written;
    const exists = (await this.kindAt(path)) !== undefined;
    this.watchFile(path, (await this.kindAt(dirname(path))) !== undefined);
    return exists ? path : undefined;
  }

  /** When its folder is missing, only a watcher on the workspace sees a file arrive. */
  private watchFile(path: string, hasFolder: boolean): void {
    const base = hasFolder ? dirname(path) : this.host.folder;
    if (base === undefined || !isInside(base, path)) return;
    this.targets.set(path, { base, glob: escapeGlob(relativePath(base, path)) });
  }

  private async kindAt(path: string): Promise<string | undefined> {
    return (await this.host.fileSystem.stat(path).catch(() => undefined))?.kind;
  }

  private async realPath(path: string): Promise<string> {
    return (await realPathOf(this.host.fileSystem, path)) ?? path;
  }
}

function upward(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : upward(dirname(folder));
  return basename(folder) === "node_modules" ? above : [folder, ...above];
}

function cycleError(chain: readonly string[]): ConfigError {
  const cycle = chain.slice(chain.indexOf(chain.at(-1)!));
  const names = cycle.map((path) => relativePath(dirname(chain[0]), path));
  return new ConfigError(`The files extend each other in a cycle: ${names.join(" -> ")}.`);
}

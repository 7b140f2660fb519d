import { escapeGlob } from "../../base/globs";
import { basename, extension, relativePath } from "../../base/paths";
import { isRecord } from "../../base/records";
import type { Problem } from "../../lists/problem";
import type { ConfigLayer } from "./config-reader";
import { mergeValues } from "./setting-values";
import { readSettings, type SettingReader, type Settings } from "./settings";
import { lineOfKey } from "./settings-file";

/** Globs, with the folder that they are relative to. */
export interface AnchoredGlobs {
  readonly folder: string;
  readonly globs: readonly string[];
}

/** The settings of a workspace folder, under every termlight.json. */
export interface BaseConfig {
  readonly readSetting: SettingReader;
  /** The value of `termlight.lists`. */
  readonly lists: unknown;
  /** Files that each become a list with default options, as `--list` asks. */
  readonly listFiles?: readonly string[];
  readonly workingDirectory?: string;
}

type ScalarKey = "enabled" | "include" | "useIgnoreFiles" | "maxFileSize";

/** The settings with some configuration files merged over them, and where each part is from. */
export class MergedConfig {
  readonly settings: Settings;
  /** As a value of `termlight.lists`. */
  readonly lists: unknown;

  /** @param layers Weakest first. */
  constructor(
    private readonly base: BaseConfig,
    readonly layers: readonly ConfigLayer[],
  ) {
    this.settings = readSettings((key, languageId) => this.read(key, languageId)).settings;
    const lists = layers.flatMap(({ values }) => (values.lists ? [values.lists] : []));
    this.lists = withListFiles(lists.reduce(mergeValues, base.lists), base);
  }

  /** The nearest termlight.json. */
  get file(): string | undefined {
    return this.layers.at(-1)?.path;
  }

  /** What the files add to `settings.exclude`. */
  get excluded(): AnchoredGlobs[] {
    return this.layers.flatMap(({ globFolder: folder, values: { exclude: globs } }) =>
      globs ? { folder, globs } : [],
    );
  }

  /** The file whose value of a setting is in force. Absent when it is that of the settings. */
  originOfSetting(key: ScalarKey): ConfigLayer | undefined {
    return this.layers.findLast(({ values }) => values[key] !== undefined);
  }

  /** The same for a key of a list. Without a key, the strongest file that names the list. */
  originOf(list: string, key?: string): ConfigLayer | undefined {
    return this.layers.findLast(({ values: { lists = {} } }) => {
      if (!Object.hasOwn(lists, list)) return false;
      const setting = lists[list];
      return key === undefined || (isRecord(setting) && Object.hasOwn(setting, key));
    });
  }

  /** Gives a problem with a list's setting its file and line, if a configuration file states it. */
  locate(problem: Problem): Problem {
    const { file, setting = [] } = problem;
    if (file !== undefined || setting.length === 0) return problem;
    const layer = this.originOf(String(setting[0]), setting.at(1)?.toString());
    if (!layer) return problem;
    return { ...problem, file: layer.path, line: lineOfKey(layer.text, ["lists", ...setting]) };
  }

  private read(key: string, languageId: string | undefined): unknown {
    const inherited = this.base.readSetting(key, languageId);
    if (key === "termlight.enabled" && languageId !== undefined) {
      // As in VS Code, a value for one language wins over a general one of any level.
      const layer = this.layers.findLast(({ enabledFor }) => enabledFor.has(languageId));
      if (layer) return layer.enabledFor.get(languageId);
      if (inherited !== this.base.readSetting(key)) return inherited;
    }
    if (!key.startsWith("termlight.") || key === "termlight.exclude") return inherited;
    const name = key.slice("termlight.".length) as ScalarKey;
    return this.originOfSetting(name)?.values[name] ?? inherited;
  }
}

/** Each is named after its file: without the extension, unless that name is taken. */
function withListFiles(setting: unknown, base: BaseConfig): unknown {
  const { listFiles = [], workingDirectory = "/" } = base;
  if (listFiles.length === 0 || (setting !== undefined && !isRecord(setting))) return setting;
  const lists = new Map(Object.entries(setting ?? {}));
  for (const path of new Set(listFiles)) {
    const name = basename(path);
    const stem = name.slice(0, name.length - extension(path).length);
    const names = [stem, name, relativePath(workingDirectory, path)];
    lists.set(names.find((free) => !lists.has(free)) ?? path, { files: [escapeGlob(path)] });
  }
  return Object.fromEntries(lists);
}

import { Confinement } from "../../base/confinement";
import { chooseEncoding, decode } from "../../base/decoding";
import type { FileSystem } from "../../base/file-system";
import { dirname, isInside, joinPath } from "../../base/paths";
import { reasonOf } from "../../base/wording";
import type { WatchTarget } from "../../lists/model";
import { CONFIG_FILE_NAME } from "../config/config-file";
import { BASELINE_FILE_NAME, type Baseline } from "./model";

export interface BaselineHost {
  readonly fileSystem: FileSystem;
  readonly confineTo?: readonly string[];
  /** Only with `nearest` do the folders above a configuration count. */
  readonly configFile?: "nearest" | { readonly path: string };
}

/** Finds the baseline of each configuration, and reads each once. */
export class BaselineFinder {
  private readonly baselines = new Map<string, Promise<Baseline>>();
  private readonly searched = new Set<string>();
  private readonly earlier: ReadonlyMap<string, Promise<Baseline>>;

  constructor(
    private readonly host: BaselineHost,
    previous?: BaselineFinder,
  ) {
    this.earlier = previous?.baselines ?? new Map();
  }

  get watch(): WatchTarget[] {
    return [...this.searched].map((base) => ({ base, glob: BASELINE_FILE_NAME }));
  }

  /** The nearest one from a configuration's folder upward, or else the one of the top folder. */
  async find(start: string): Promise<Baseline> {
    let top = start;
    for (let folder: string | undefined = start; folder; folder = await this.above(folder)) {
      this.searched.add(folder);
      const path = joinPath(folder, BASELINE_FILE_NAME);
      if (await this.exists(path)) {
        if (!this.baselines.has(path)) this.baselines.set(path, this.read(path));
        return this.baselines.get(path)!;
      }
      if (folder !== start && (await this.holdsConfiguration(folder))) top = folder;
    }
    return { path: joinPath(top, BASELINE_FILE_NAME) };
  }

  private async above(folder: string): Promise<string | undefined> {
    const { configFile, confineTo } = this.host;
    const parent = dirname(folder);
    if (configFile !== "nearest" || parent === folder) return undefined;
    if (confineTo?.every((allowed) => !isInside(allowed, parent))) return undefined;
    return (await this.exists(joinPath(folder, ".git"))) ? undefined : parent;
  }

  private async holdsConfiguration(folder: string): Promise<boolean> {
    if (await this.exists(joinPath(folder, CONFIG_FILE_NAME))) return true;
    const settings = joinPath(folder, ".vscode/settings.json");
    if (!(await this.exists(settings))) return false;
    return (await this.readText(settings).catch(() => "")).includes('"termlight.lists"');
  }

  private async read(path: string): Promise<Baseline> {
    let text: string;
    try {
      text = await this.readText(path);
    } catch (error) {
      const message = `The baseline cannot be read. ${reasonOf(error)}`;
      return { path, problem: { severity: "error", message, file: path } };
    }
    const earlier = await this.earlier.get(path);
    if (earlier?.text === text) return earlier;
    return (await import("./reading")).baselineFrom(this.host.fileSystem, path, text);
  }

  private async readText(path: string): Promise<string> {
    const { fileSystem, confineTo } = this.host;
    if (!(await new Confinement(fileSystem, confineTo).allows(path)))
      throw new Error("In Restricted Mode, only files inside the workspace are read.");
    // Reading a pipe would never end.
    if ((await fileSystem.stat(path))?.kind !== "file")
      throw new Error("It is not a regular file.");
    const bytes = await fileSystem.readFile(path);
    return decode(bytes, chooseEncoding(bytes));
  }

  private async exists(path: string): Promise<boolean> {
    return (await this.host.fileSystem.stat(path).catch(() => undefined)) !== undefined;
  }
}

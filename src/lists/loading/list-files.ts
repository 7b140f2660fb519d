import { pause } from "../../base/time-slices";
import type { FileCache } from "./file-cache";
import { AbsenceError, type FileFinder } from "./file-finder";
import { limitError, MAX_IMPORT_DEPTH, MAX_LIST_FILES } from "../limits";
import { type CheckedList, settingProblem } from "../schema/list-settings";
import type { KeyOrigin, ListLoadOptions, Problem } from "../model";
import { basename, dirname } from "../../base/paths";
import { locateRemark, parsedListProblems } from "../entries/remarks";
import { unlikelyTerms } from "../entries/usefulness";
import type { FileVersion } from "./read-list-file";
import type { Import, ReadOptions } from "../entries/parsed-list";
import { quote, reasonOf } from "../../base/wording";

/** A path as a setting or an import writes it. */
interface Request extends Pick<Import, "fallbacks" | "whenAbsent"> {
  readonly written: string;
  readonly options: ReadOptions;
  /** The files that led here, the importing one last. */
  readonly importers: readonly string[];
  /** Grows with each file that is read for one file of the setting. */
  readonly overridden?: Set<string>;
  locate(message: string): Problem;
}

const FILES_BETWEEN_PAUSES = 8;
/** Nearly any file can be read in these formats, whether or not it is a list. */
const FREE_FORMATS = ["text", "pairs", "csv", "json", "markdown"];
const WHY_EMPTY: Record<string, string> = {
  cspell: ' Of a cspell file, "flagWords" and words that start with "!" are flagged.',
  typos: " Of the settings of typos, only corrections are flagged.",
};

/** Gathers the files of one list, with their imports, in one load. */
export class ListFiles {
  readonly versions: FileVersion[] = [];
  readonly problems: Problem[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly list: CheckedList,
    private readonly finder: FileFinder,
    private readonly cache: FileCache,
    private readonly load: ListLoadOptions,
    private readonly origin?: KeyOrigin,
  ) {}

  /** A list that is not in force has its files found, so that they stay unflagged, but not read. */
  async gather(): Promise<void> {
    const { name, setting } = this.list;
    for (const [index, item] of (setting.files ?? []).entries()) {
      const { path: written, ...options } = typeof item === "string" ? { path: item } : item;
      const given = Object.entries(options).filter(([, value]) => value !== null);
      await this.follow({
        written,
        options: Object.fromEntries(given),
        importers: [],
        locate: (message) => settingProblem(name, ["files", index], `: ${message}`),
      });
    }
    this.reportOtherRules();
  }

  private get isInForce(): boolean {
    return this.list.enabled && this.list.isValid;
  }

  private async follow(request: Request): Promise<void> {
    const { written, importers } = request;
    await this.attempt(request, written, async () => {
      if (importers.length > MAX_IMPORT_DEPTH) {
        throw limitError("The chain of imports passes", MAX_IMPORT_DEPTH, "files");
      }
      const importer = importers.at(-1);
      const paths = await this.finder.find(
        written,
        importer ? dirname(importer) : this.origin?.folder,
      );
      for (const path of paths) {
        // A glob such as `*.json` does not mean the file that states it.
        if (path === this.origin?.path && !written.endsWith(basename(path))) continue;
        await this.attempt(request, paths.length > 1 ? path : written, () =>
          this.read(path, request),
        );
      }
    });
  }

  private async attempt(request: Request, name: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.load.signal?.throwIfAborted();
      const { fallbacks = [], whenAbsent } = error instanceof AbsenceError ? request : {};
      const [written, ...rest] = fallbacks;
      if (written) return this.follow({ ...request, written, fallbacks: rest });
      if (!this.isInForce || whenAbsent === "pass") return;
      const message = whenAbsent?.error ?? `Cannot read ${quote(name)}. ${reasonOf(error)}`;
      this.problems.push(request.locate(message));
    }
  }

  private async read(path: string, request: Request): Promise<void> {
    const { name, setting } = this.list;
    const options = {
      ...request.options,
      caseSensitive: setting.caseSensitive,
      kind: setting.kind,
    };
    const key = JSON.stringify([path, options]);
    if (this.seen.has(key) || request.importers.includes(path) || this.seen.size > MAX_LIST_FILES)
      return;
    if (this.seen.add(key).size > MAX_LIST_FILES)
      throw limitError("The list passes", MAX_LIST_FILES, "files");
    if (this.seen.size % FILES_BETWEEN_PAUSES === 0) await pause();
    const stat = await this.finder.open(path);
    if (!this.isInForce) return;

    const { overridden = new Set<string>() } = request;
    const reading = overridden.size > 0 ? { ...options, overridden: [...overridden] } : options;
    const { version, notices } = await this.cache.read(path, stat, reading, this.load);
    const [firstVersion, firstProblem] = [this.versions.length, this.problems.length];
    this.problems.push(...notices.map((notice) => locateRemark(name, path, notice)));
    if (!version) return;
    this.versions.push(version);
    // The lines of a last good version are no longer those of the file.
    if (notices.every(({ severity }) => severity !== "error")) this.report(path, version);
    for (const name of version.parsedList.overrides) overridden.add(name);
    for (const { path: written, line, ...details } of version.parsedList.imports) {
      await this.follow({
        ...details,
        written,
        importers: [...request.importers, path],
        overridden,
        locate: (message) => ({ list: name, severity: "error", message, file: path, line }),
      });
    }
    // A Vale style or vocabulary is one list, whichever of its files hold the terms.
    const isPart = version.format === "vale" && !request.written.endsWith(basename(path));
    // Its imports may have been read for an earlier file.
    const importsKnown = version.parsedList.imports.length > 0 && firstVersion > 0;
    if (request.importers.length === 0 && !isPart && !importsKnown)
      this.reportIfEmpty(path, firstVersion, firstProblem);
  }

  private reportOtherRules(): void {
    const files = this.versions.map(({ parsedList }) => parsedList);
    const others = files.filter(({ vale }) => vale?.otherRule !== undefined);
    if (others.length === 0) return;
    const names = [...new Set(others.map(({ vale }) => vale?.otherRule))].join(", ");
    this.problems.push({
      list: this.list.name,
      severity: "information",
      message: `Only "existence" and "substitution" rules list terms, so these are left to Vale: ${names}.`,
      file: others[0].options.vale?.config ?? others[0].file,
      line: 1,
    });
  }

  private report(file: string, { format, parsedList }: FileVersion): void {
    const list = this.list.name;
    this.problems.push(...parsedListProblems(list, parsedList));
    const doubt = FREE_FORMATS.includes(format) && unlikelyTerms(parsedList);
    if (doubt) this.problems.push(locateRemark(list, file, doubt));
  }

  /** Judges a file of the setting together with its imports, unless a problem says why already. */
  private reportIfEmpty(file: string, firstVersion: number, firstProblem: number): void {
    const versions = this.versions.slice(firstVersion);
    if (versions.some(({ parsedList }) => parsedList.entries.length > 0)) return;
    if (this.problems.slice(firstProblem).some(({ severity }) => severity !== "information"))
      return;
    const [{ format, parsedList }] = versions;
    // A Vale setup may have no word rules, and rules of other kinds are named by themselves.
    if (parsedList.vocabulary.length > 0 || parsedList.vale) return;
    const message = `The file holds no terms to flag.${WHY_EMPTY[format] ?? ""}`;
    this.problems.push({ list: this.list.name, severity: "warning", message, file, line: 1 });
  }
}

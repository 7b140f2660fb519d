import type { FileSystem } from "../../base/file-system";
import { basename, isInside, joinPath, relativePath } from "../../base/paths";
import { fingerprintOf } from "../git/fingerprint";
import { GitFiles } from "../git/git-files";
import { fitsPattern, parseIgnoreFile, type IgnorePattern } from "../git/ignore-file";
import { repositoryTop } from "../git/locate";
import { openRepository, type Repository } from "../git/repository";
import { asBytes } from "../git/wildcards";
import type { Skip } from "./skips";

/** Not git's: it also binds tracked files and inner repositories. */
const OWN_FILE = ".ignore";
/** In one folder, a later file overrides an earlier one. */
const FILE_NAMES = [".gitignore", OWN_FILE];
/** No file has this name, so a pattern that fits it fits every name. */
const ANY_NAME = "\0";

export interface IgnoreSetup {
  readonly fileSystem: FileSystem;
  /** The workspace. */
  readonly folder: string;
  /** Stands in for it where a walk starts outside it. */
  readonly fallbackFolder?: string;
  /** Nothing outside the workspace is read. */
  readonly restricted?: boolean;
}

interface IgnoreFile {
  readonly name: string;
  readonly patterns: readonly IgnorePattern[];
  /** The way from its folder to the current one, with a closing slash, as `asBytes` gives it. */
  readonly way: string;
}

interface Place {
  readonly git: GitFiles;
  readonly folder: string;
  /** Those that override others come first. */
  readonly files: readonly IgnoreFile[];
  readonly repository?: Repository;
  /** The way from the top of the repository, with a closing slash. */
  readonly way: string;
  /** Set in an ignored folder that is walked only for the tracked files in it. */
  readonly untracked?: Skip;
  readonly fingerprint: number;
}

/** What is ignored in one folder: what git would not list there, and what `.ignore` files add. */
export class IgnoreRules {
  constructor(private readonly place: Place) {}

  /** Changes with anything that the rules were read from. */
  get fingerprint(): number {
    return this.place.fingerprint;
  }

  /** The rules in a subfolder, or in the folder that `rulesAbove` was given. */
  async enter(folder: string, names?: ReadonlySet<string>): Promise<IgnoreRules> {
    let { place } = folder === this.place.folder ? this : this.descend(folder);
    const { git } = place;
    const repository = names?.has(".git") === false ? undefined : await openRepository(git, folder);
    if (repository) place = atTopOf(repository, place);
    for (const name of FILE_NAMES.filter((name) => names?.has(name) ?? true)) {
      const path = joinPath(folder, name);
      // Git does not follow a link here either.
      if ((await git.stat(path))?.isSymbolicLink) continue;
      // An unreadable ignore file is reported when the walk comes to check it.
      place = withFile(place, name, (await git.text(path)) ?? "");
    }
    return new IgnoreRules(place);
  }

  /** Judges an entry of the folder. A link to a folder is no folder. */
  skip(name: string, isFolder: boolean): Skip | undefined {
    if (name === ".git") return { reason: "ignored", detail: "git's own" };
    const { files, untracked } = this.place;
    const skip = untracked ?? this.verdict(files, name, isFolder);
    if (!skip || !this.isTracked(name)) return skip;
    return this.verdict(files.filter(isOwnFile), name, isFolder);
  }

  /** Moves into a subfolder, without reading its files. */
  descend(folder: string, name = basename(folder)): IgnoreRules {
    const { files, way, untracked } = this.place;
    const step = `${this.spelling(name)}/`;
    const bytes = asBytes(step);
    return new IgnoreRules({
      ...this.place,
      folder,
      files: files.map((file) => ({ ...file, way: file.way + bytes })),
      way: way + step,
      untracked: untracked ?? this.verdict(files, name, true),
    });
  }

  /** For a workspace. If it is ignored it is no part of what lies around it, whose rules lapse. */
  asWorkspace(folder: string): IgnoreRules {
    const { files, untracked } = this.place;
    return new IgnoreRules({
      ...this.place,
      folder,
      files: untracked ? [] : files,
      untracked: undefined,
    });
  }

  /** For a folder that was asked for. If it is ignored, its entries count by their own names. */
  asNamedFolder(): IgnoreRules {
    if (!this.place.untracked) return this;
    const files = this.place.files.map((file) => ({
      ...file,
      patterns: file.patterns.filter(
        (pattern) => !fitsPattern(pattern, file.way + ANY_NAME, ANY_NAME, true),
      ),
    }));
    return new IgnoreRules({ ...this.place, files, untracked: undefined });
  }

  private verdict(files: readonly IgnoreFile[], name: string, isFolder: boolean): Skip | undefined {
    const bytes = asBytes(this.spelling(name));
    for (const file of files) {
      const path = file.way + bytes;
      const pattern = file.patterns.find((pattern) => fitsPattern(pattern, path, bytes, isFolder));
      if (pattern?.isNegated) return undefined;
      if (!pattern) continue;
      const fault = this.place.repository?.tracked.fault;
      const doubt = fault ? `; git's index could not be read: ${fault}` : "";
      return { reason: "ignored", detail: `${pattern.text} in ${file.name}${doubt}` };
    }
    return undefined;
  }

  private isTracked(name: string): boolean {
    const { repository, way } = this.place;
    const path = way + this.spelling(name);
    return !!repository?.tracked.paths.has(repository.ignoresCase ? path.toLowerCase() : path);
  }

  private spelling(name: string): string {
    return this.place.repository?.composesNames ? name.normalize() : name;
  }
}

/** The rules with which a walk starts: those from the top of the repository down to `folder`. */
export async function rulesAbove(setup: IgnoreSetup, folder: string): Promise<IgnoreRules> {
  const workspace =
    [setup.folder, setup.fallbackFolder].find((base) => base && isInside(base, folder)) ?? folder;
  const git = new GitFiles(setup.fileSystem, setup.restricted ? [workspace] : undefined);
  const real = await git.realPath(workspace);
  const top = (await repositoryTop(git, real)) ?? real;
  const atTop = new IgnoreRules({ git, folder: top, files: [], way: "", fingerprint: 0 });
  const atWorkspace = (await goDown(atTop, top, real)).asWorkspace(workspace);
  return (await goDown(atWorkspace, workspace, folder)).asNamedFolder();
}

async function goDown(start: IgnoreRules, from: string, to: string): Promise<IgnoreRules> {
  let rules = start;
  let folder = from;
  for (const name of from === to ? [] : relativePath(from, to).split("/")) {
    const inner = joinPath(folder, name);
    rules = (await rules.enter(folder)).descend(inner);
    folder = inner;
  }
  return rules;
}

function atTopOf(repository: Repository, outer: Place): Place {
  const top: Place = {
    ...outer,
    files: [],
    repository,
    way: "",
    untracked: undefined,
    fingerprint: fingerprintOf(`${repository.tracked.fingerprint}`, outer.fingerprint),
  };
  const place = repository.excludes.reduce((at, { name, text }) => withFile(at, name, text), top);
  return { ...place, files: [...outer.files.filter(isOwnFile), ...place.files] };
}

function withFile(place: Place, name: string, text: string): Place {
  if (text === "") return place;
  const patterns = parseIgnoreFile(text, place.repository?.ignoresCase ?? false);
  return {
    ...place,
    files: [{ name, patterns, way: "" }, ...place.files],
    fingerprint: fingerprintOf(name + text, place.fingerprint),
  };
}

function isOwnFile({ name }: IgnoreFile): boolean {
  return name === OWN_FILE;
}

import type { FileSystem } from "../../base/file-system";
import { globMatcher, splitGlob, treeMatcher, type PathMatcher } from "../../base/globs";
import { basename, isInside, normalizePath, relativePath } from "../../base/paths";
import type { ProjectDocument } from "../../lists/model";
import { Languages, type LanguageContribution } from "../languages/languages";
import { BASELINE_FILE_NAME } from "../baseline/model";
import { CONFIG_FILE_NAME } from "../config/config-file";
import type { AnchoredGlobs } from "../config/merged-config";
import type { Settings } from "../config/settings";
import type { Skip } from "./skips";

/** All paths are absolute and normalised, as `normalizePath` gives them. */
export interface SelectionSetup {
  readonly fileSystem: FileSystem;
  /** What globs are relative to. Use `/` when no folder is open. */
  readonly folder: string;
  /** Stands in for `folder` for the paths that lie in it but outside `folder`. */
  readonly fallbackFolder?: string;
  readonly settings: Settings;
  /** Present under a termlight.json, whose globs start from its own folder. */
  readonly configGlobs?: {
    readonly includeFolder?: string;
    readonly excluded: readonly AnchoredGlobs[];
  };
  /** `LoadedLists.files`. */
  readonly listFiles?: ReadonlySet<string>;
  /** Beyond `.vscode/settings.json` and `*.code-workspace`, which are known by name. */
  readonly settingsFiles?: ReadonlySet<string>;
  /** The workspace's folders. The others, nested ones above all, are left to their own scan. */
  readonly workspaceFolders?: readonly string[];
  /** Languages of installed extensions. They win a tie with the built-in ones. */
  readonly languages?: readonly LanguageContribution[];
  /** Restricted Mode: the scan follows no link to a file. Links to folders it never follows. */
  readonly restricted?: boolean;
}

const SETTINGS_FILE = /\/\.vscode\/settings\.json$|\.code-workspace$/;

/** Which files of one folder are checked. It never changes: make a new one for new settings. */
export class FileSelection {
  readonly languages: Languages;
  private readonly included: PathMatcher;
  private readonly excluded: readonly { folder?: string; matches: PathMatcher }[];
  private readonly includedBases: readonly string[];
  private readonly otherFolders: readonly string[];
  private readonly hidden: readonly { glob: string; when?: string; matches: PathMatcher }[];

  constructor(readonly setup: SelectionSetup) {
    const { folder, settings, workspaceFolders = [] } = setup;
    this.languages = new Languages(settings.associations, setup.languages);
    this.included = treeMatcher(settings.include);
    this.excluded = [{ globs: settings.exclude }, ...(setup.configGlobs?.excluded ?? [])].map(
      ({ globs, ...anchor }) => ({ ...anchor, matches: treeMatcher(globs) }),
    );
    this.includedBases = settings.include.map((glob) =>
      normalizePath(splitGlob(`/${glob.trim().replaceAll("\\", "/")}`.replace(/^\/+/, "/")).base),
    );
    this.otherFolders = workspaceFolders.filter((other) => !isInside(other, folder));
    this.hidden = settings.filesExclude.map((rule) => ({
      ...rule,
      matches: globMatcher([rule.glob]),
    }));
  }

  /** What to pass to the dictionary. `path` is absent for an untitled document. */
  documentOptions(path: string | undefined, languageId: string): ProjectDocument {
    return { languageId, path: path && this.globPath(path), absolutePath: path };
  }

  /** The same choice, as if `include` took every file. */
  includingAll(): FileSelection {
    return new FileSelection({
      ...this.setup,
      settings: { ...this.setup.settings, include: ["**"] },
    });
  }

  /**
   * Why a document is not checked even while it is open. Ignore files and `files.exclude` only
   * bind the scan. `path` is absent for an untitled document.
   */
  skipDocument(path: string | undefined, languageId: string): Skip | undefined {
    return (path === undefined ? undefined : this.skipFile(path)) ?? this.skipDisabled(languageId);
  }

  skipDisabled(languageId: string): Skip | undefined {
    if (this.setup.settings.isEnabled(languageId)) return undefined;
    return { reason: "disabled", detail: `language ${languageId}` };
  }

  /** The part of `skipDocument` that the path alone decides. */
  skipFile(path: string): Skip | undefined {
    const message = this.asCommitMessage(path);
    if (message) return this.skipFile(message);
    const skip = this.skipDefinition(path) ?? this.skipTree(path);
    return skip ?? (this.included(this.includePath(path)) ? undefined : { reason: "not-included" });
  }

  /** Nothing is flagged in the files that define the lists. */
  skipDefinition(path: string): Skip | undefined {
    const { listFiles, settingsFiles } = this.setup;
    if (SETTINGS_FILE.test(path) || settingsFiles?.has(path)) return { reason: "settings-file" };
    if (listFiles?.has(path)) return { reason: "list-file" };
    if (path.endsWith(`/${BASELINE_FILE_NAME}`)) return { reason: "baseline" };
    return path.endsWith(`/${CONFIG_FILE_NAME}`) ? { reason: "settings-file" } : undefined;
  }

  /** Why `skipFile` holds for everything in a folder. */
  skipFolder(path: string): Skip | undefined {
    if (isInside(path, this.setup.folder)) return undefined;
    const rooted = `/${this.includePath(path)}`;
    const mayHoldIncluded = this.includedBases.some(
      (base) => isInside(base, rooted) || isInside(rooted, base),
    );
    return this.skipTree(path) ?? (mayHoldIncluded ? undefined : { reason: "not-included" });
  }

  /** Applies `files.exclude` to one entry of a folder, given the names beside it. */
  skipHidden(path: string, name: string, siblings: ReadonlySet<string>): Skip | undefined {
    const globPath = this.globPath(path);
    const stem = (): string => name.replace(/(?<=.)\.[^.]*$/, "");
    const rule = this.hidden.find(
      ({ matches, when }) =>
        matches(globPath) &&
        (when === undefined || siblings.has(when.replace("$(basename)", stem))),
    );
    return rule && { reason: "hidden", detail: rule.glob };
  }

  /** Git keeps a message in `.git`, which is excluded. It counts as a file beside that folder. */
  private asCommitMessage(path: string): string | undefined {
    const gitFolder = path.indexOf("/.git/");
    if (gitFolder < 0 || this.languages.byPath(path) !== "git-commit") return undefined;
    return `${path.slice(0, gitFolder)}/${basename(path)}`;
  }

  private skipTree(path: string): Skip | undefined {
    if (this.otherFolders.some((nested) => isInside(nested, path))) {
      return { reason: "nested-folder" };
    }
    const isExcluded = this.excluded.some(({ folder, matches }) =>
      matches(this.globPath(path, folder)),
    );
    return isExcluded ? { reason: "excluded" } : undefined;
  }

  private includePath(path: string): string {
    return this.globPath(path, this.setup.configGlobs?.includeFolder);
  }

  /** Outside the folder, globs see the whole path, so those that start with `**` still work. */
  private globPath(path: string, folder = this.setup.folder): string {
    const { fallbackFolder = folder } = this.setup;
    if (isInside(folder, path)) return relativePath(folder, path);
    if (isInside(fallbackFolder, path)) return relativePath(fallbackFolder, path);
    return path.replace(/^\/+/, "");
  }
}

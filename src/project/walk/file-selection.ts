import type { FileSystem } from "../../base/file-system";
import { globMatcher, splitGlob, treeMatcher, type PathMatcher } from "../../base/globs";
import { isInside, normalizePath, relativePath } from "../../base/paths";
import type { DocumentOptions } from "../../matching/model";
import { Languages, type LanguageContribution } from "../languages/languages";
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
  private readonly excluded: PathMatcher;
  private readonly includedBases: readonly string[];
  private readonly otherFolders: readonly string[];
  private readonly hidden: readonly { glob: string; when?: string; matches: PathMatcher }[];

  constructor(readonly setup: SelectionSetup) {
    const { folder, settings, workspaceFolders = [] } = setup;
    this.languages = new Languages(settings.associations, setup.languages);
    this.included = treeMatcher(settings.include);
    this.excluded = treeMatcher(settings.exclude);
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
  documentOptions(path: string | undefined, languageId: string): DocumentOptions {
    return { languageId, path: path === undefined ? undefined : this.globPath(path) };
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
    const skip = this.skipDefinition(path) ?? this.skipTree(path);
    return skip ?? (this.included(this.globPath(path)) ? undefined : { reason: "not-included" });
  }

  /** Nothing is flagged in the files that define the lists. */
  skipDefinition(path: string): Skip | undefined {
    const { listFiles, settingsFiles } = this.setup;
    if (SETTINGS_FILE.test(path) || settingsFiles?.has(path)) return { reason: "settings-file" };
    return listFiles?.has(path) ? { reason: "list-file" } : undefined;
  }

  /** Why `skipFile` holds for everything in a folder. */
  skipFolder(path: string): Skip | undefined {
    if (isInside(path, this.setup.folder)) return undefined;
    const rooted = `/${this.globPath(path)}`;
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

  private skipTree(path: string): Skip | undefined {
    if (this.otherFolders.some((nested) => isInside(nested, path))) {
      return { reason: "nested-folder" };
    }
    return this.excluded(this.globPath(path)) ? { reason: "excluded" } : undefined;
  }

  /** Outside the folder, globs see the whole path, so those that start with `**` still work. */
  private globPath(path: string): string {
    const { folder, fallbackFolder = folder } = this.setup;
    if (isInside(folder, path)) return relativePath(folder, path);
    if (isInside(fallbackFolder, path)) return relativePath(fallbackFolder, path);
    return path.replace(/^\/+/, "");
  }
}

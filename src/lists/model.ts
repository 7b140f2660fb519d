import type { DocumentOptions, List } from "../matching/model";
import type { FileSystem } from "../base/file-system";
import type { Store } from "../base/store";
import type { Problem } from "./problem";

export type { Problem };

export interface ListSource {
  /** Absent for the `terms` in the settings. */
  readonly file?: string;
  /** A `format` name, or `settings`. */
  readonly format: string;
  readonly termCount: number;
}

/** One configured list, also when it is switched off or invalid. */
export interface ListSummary {
  readonly name: string;
  readonly enabled: boolean;
  readonly sources: readonly ListSource[];
  readonly termCount: number;
}

/** Changes to files that match `glob` under the folder `base` can change the lists. */
export interface WatchTarget {
  readonly base: string;
  readonly glob: string;
}

export interface LoadedLists {
  /** The enabled, valid lists, in the order of the settings. */
  readonly lists: readonly List[];
  readonly summaries: readonly ListSummary[];
  readonly problems: readonly Problem[];
  /** The absolute path of every list file, imports included. Nothing is flagged in these. */
  readonly files: ReadonlySet<string>;
  /** Also covers files that are named but missing. */
  readonly watch: readonly WatchTarget[];
}

/** The file that states a key of a list, when that is not the settings. */
export interface KeyOrigin {
  readonly path: string;
  /** What its `files` are relative to. */
  readonly folder: string;
  /** What its `include` and `exclude` are relative to. */
  readonly globFolder: string;
}

/** What `List.excludes` gets for a file of a project, whose globs may start from any folder. */
export interface ProjectDocument extends DocumentOptions {
  readonly absolutePath?: string;
}

/** For one list, by key. */
export type KeyOrigins = (key: string) => KeyOrigin | undefined;

export interface ListHost {
  readonly fileSystem: FileSystem;
  /** What relative paths start from. Absent when no folder is open. */
  readonly folder?: string;
  /** What `~/` stands for, where the host has one. */
  readonly home?: string;
  /** Keeps long lists for the next run. For a host that loads once and ends. */
  readonly store?: Store;
}

export interface ListLoadOptions {
  /** The value of `files.encoding`. */
  readonly encoding?: string;
  /** When given, no path, link or import may lead outside these folders (Restricted Mode). */
  readonly confineTo?: readonly string[];
  /** The text of an open editor, which overrides the file on disk. */
  readonly openText?: (path: string) => string | undefined;
  /** Whether the settings state a key of a list for all of the user's workspaces. */
  readonly isPersonal?: (list: string, key: string) => boolean;
  readonly signal?: AbortSignal;
}

import type { List } from "../matching/model";
import type { FileSystem } from "./file-system";

/** Something wrong with a list, located in a list file or in the settings. */
export interface Problem {
  /** Absent when `termlight.lists` as a whole is at fault. */
  readonly list?: string;
  /**
   * `error`: a list or a file could not be used as configured. `warning`: one entry or rule was
   * left out, or is doubtful. `information`: nothing was lost.
   */
  readonly severity: "error" | "warning" | "information";
  /** Plain text that stands alone: for a setting, it names the list and the key. */
  readonly message: string;
  /** The absolute path of the list file, when the problem is inside one. */
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** Otherwise the place inside `termlight.lists`, such as `["inclusive", "files", 0]`. */
  readonly setting?: readonly (string | number)[];
}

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

export interface ListHost {
  readonly fileSystem: FileSystem;
  /** What relative paths start from. Absent when no folder is open. */
  readonly folder?: string;
  /** What `~/` stands for, where the host has one. */
  readonly home?: string;
}

export interface LoadOptions {
  /** The value of `files.encoding`. */
  readonly encoding?: string;
  /** When given, no path, link or import may lead outside these folders (Restricted Mode). */
  readonly confineTo?: readonly string[];
  /** The text of an open editor, which overrides the file on disk. */
  readonly openText?: (path: string) => string | undefined;
  readonly signal?: AbortSignal;
}

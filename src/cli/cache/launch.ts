import type { Store } from "../../base/store";

export const CACHE_EXTENSION = ".termlight";

/** What the launcher tells the program. */
export interface Launch {
  /** The launcher's own file, which a thread starts from. */
  readonly path: string;
  readonly cacheFolder?: string;
  /** Absent with `--no-cache`. */
  readonly store?: Store;
}

/** The launcher passes it to each chunk. */
declare const LAUNCH: Launch | undefined;

/** Absent when the program runs from its source, which has no build to key a cache by. */
export const launch = typeof LAUNCH === "undefined" ? undefined : LAUNCH;

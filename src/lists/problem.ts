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

import type { LocatedHit } from "../project/check/located-hits";
import type { Skip } from "../project/walk/skips";

export type ReportedSeverity = LocatedHit["severity"];

export interface ReportedFile {
  /** As the reader should see it: relative, with `/`. */
  readonly file: string;
  /** By start. For an open document, `locateHits` makes them. */
  readonly hits: readonly LocatedHit[];
}

export interface ReportedSkip extends Skip {
  readonly file: string;
}

/** Something wrong with the settings, a list or a checked file. */
export interface ReportedProblem {
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** `error`: the check could not be done as configured. */
  readonly severity: "error" | "warning" | "information";
  readonly list?: string;
  readonly message: string;
}

/** Everything is written in the order given. */
export interface Report {
  readonly files: readonly ReportedFile[];
  readonly skipped: readonly ReportedSkip[];
  readonly problems: readonly ReportedProblem[];
  /** How many hits were left out because the baseline holds them. Absent without a baseline. */
  readonly known?: number;
}

/** The text of a report in small pieces, so that it never has to be one string. */
export type Pieces = Generator<string, void, void>;

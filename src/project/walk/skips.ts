/**
 * `excluded`: the settings ask for it. `unsuitable`: it is not something Termlight checks.
 * `failed`: it should have been checked.
 */
export type SkipKind = "excluded" | "unsuitable" | "failed";

const REASONS = {
  "not-included": ["excluded", "not matched by termlight.include"],
  excluded: ["excluded", "matched by termlight.exclude"],
  hidden: ["excluded", "matched by files.exclude"],
  ignored: ["excluded", "matched by an ignore file"],
  disabled: ["excluded", "termlight.enabled is false"],
  "no-list": ["excluded", "no list applies to it"],
  "settings-file": ["excluded", "a settings file"],
  "list-file": ["excluded", "a list file"],
  baseline: ["excluded", "the baseline"],
  output: ["excluded", "the file that --output names"],
  "nested-folder": ["excluded", "part of another workspace folder"],
  binary: ["unsuitable", "a binary file"],
  "too-large": ["unsuitable", "larger than termlight.maxFileSize"],
  "symbolic-link": ["unsuitable", "a symbolic link that is not followed"],
  "not-a-file": ["unsuitable", "not a regular file"],
  unreadable: ["failed", "could not be read"],
  "check-failed": ["failed", "could not be checked"],
} as const satisfies Record<string, readonly [SkipKind, string]>;

export type SkipReason = keyof typeof REASONS;

/** Why a file, or a folder with everything in it, is not checked. */
export interface Skip {
  readonly reason: SkipReason;
  /** Plain text, such as the rule that matched or the error. */
  readonly detail?: string;
}

export function skipKind({ reason }: Skip): SkipKind {
  return REASONS[reason][0];
}

/** Plain text in lower case, to follow a file name and a colon. */
export function describeSkip({ reason, detail }: Skip): string {
  return REASONS[reason][1] + (detail === undefined ? "" : ` (${detail})`);
}

/** Whether the name of a file counts, given what came of checking it. An image has a name too. */
export function hasCheckedName(result: Skip | { readonly hits: unknown }): boolean {
  return "hits" in result || result.reason === "binary" || result.reason === "too-large";
}

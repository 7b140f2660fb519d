import type { MatchMode, Scope, Severity } from "../../matching/model";

export const LIST_FORMATS = [
  "text",
  "csv",
  "json",
  "vale",
  "woke",
  "cspell",
  "codespell",
  "prh",
  "tbx",
] as const;
export type Format = (typeof LIST_FORMATS)[number];

export const COLUMN_ROLES = ["term", "replace", "note", "severity", "link"] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** The value of `termlight.lists`: lists by name. */
export type ListsSetting = Readonly<Record<string, ListSetting>>;

export interface ListSetting {
  readonly terms?: readonly TermSetting[];
  /** Paths or globs, relative to the workspace folder. */
  readonly files?: readonly (string | FileSetting)[];
  /** Phrases inside which nothing of this list is flagged. */
  readonly allow?: readonly string[];
  readonly enabled?: boolean;
  readonly severity?: Severity;
  readonly match?: MatchMode;
  readonly caseSensitive?: boolean;
  readonly ignoreAccents?: boolean;
  readonly ignoreUrls?: boolean;
  readonly scope?: readonly Scope[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** VS Code language ids. */
  readonly languages?: readonly string[];
  /** `{text}`, `{term}` and `{replacement}` are filled in. */
  readonly message?: string;
  readonly link?: string;
  /** A CSS colour or a theme colour id. */
  readonly color?: string;
}

interface TermDetails {
  readonly replace?: string | readonly string[];
  readonly note?: string;
  readonly link?: string;
  readonly severity?: Severity;
}

/** `"term"`, `"term -> a, b"`, a literal term, or a regular expression with finitely many matches. */
export type TermSetting =
  string | (TermDetails & { readonly term: string }) | (TermDetails & { readonly pattern: string });

export interface FileSetting {
  readonly path: string;
  /** By default recognised from the name and the content. */
  readonly format?: Format;
  /** For a file that is not valid UTF-8. */
  readonly encoding?: string;
  /** Tables: for each role, a header name or a number from 1. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string | number>>>;
  /** Tables: whether there is a header row. */
  readonly header?: boolean;
  /** CSV: the character between cells. */
  readonly delimiter?: string;
  /** Workbooks: a sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  /** TBX: the one language to read, such as `en` or `de-CH`. */
  readonly language?: string;
}

import { encodingName, isKnownEncoding } from "../../base/decoding";

/** The value of a setting by its full name, with the override for a language if one is given. */
export type SettingReader = (key: string, languageId?: string) => unknown;

/** A glob from `files.exclude`. With `when`, it only hides a file that has that sibling. */
export interface HiddenFiles {
  readonly glob: string;
  readonly when?: string;
}

/** The settings of one folder, except `termlight.lists`, which the list loader validates. */
export interface Settings {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly useIgnoreFiles: boolean;
  readonly scanWorkspace: boolean;
  readonly problems: "openFiles" | "workspace";
  readonly maxProblemsPerFile: number;
  /** In MB of 1,048,576 bytes. */
  readonly maxFileSize: number;
  readonly filesExclude: readonly HiddenFiles[];
  /** `files.associations`, from glob to language id. */
  readonly associations: ReadonlyMap<string, string>;
  isEnabled(languageId?: string): boolean;
  /** `files.encoding`. */
  encoding(languageId?: string): string;
}

/** An invalid value, for which the default is used. The message names the key. */
export interface SettingProblem {
  readonly key: string;
  readonly message: string;
}

export const DEFAULT_SETTINGS = {
  "termlight.enabled": true,
  "termlight.include": ["**"],
  "termlight.exclude": [
    "**/.git",
    "**/node_modules",
    "**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,packages.lock.json,go.sum}",
    "**/*.{lock,lockb,lockfile}",
    "**/*.min.{js,mjs,cjs,css}",
    "**/*.{js,mjs,cjs,css}.map",
  ],
  "termlight.useIgnoreFiles": true,
  "termlight.scanWorkspace": true,
  "termlight.problems": "openFiles" as Settings["problems"],
  "termlight.maxProblemsPerFile": 400,
  "termlight.maxFileSize": 50,
  "files.exclude": {
    "**/.git": true,
    "**/.svn": true,
    "**/.hg": true,
    "**/.DS_Store": true,
    "**/Thumbs.db": true,
  } as Record<string, unknown>,
  "files.associations": {} as Record<string, unknown>,
  "files.encoding": "utf8",
};

export type SettingKey = keyof typeof DEFAULT_SETTINGS;

type Rule = readonly [expected: string, isValid: (value: unknown) => boolean];

const BOOLEAN: Rule = ["true or false", (value) => typeof value === "boolean"];
const OBJECT: Rule = ["an object", isObject];
const GLOBS: Rule = [
  'an array of globs, none of which starts with "!"',
  (value) =>
    Array.isArray(value) && value.every((glob) => typeof glob === "string" && glob[0] !== "!"),
];

const RULES: Record<SettingKey, Rule> = {
  "termlight.enabled": BOOLEAN,
  "termlight.include": GLOBS,
  "termlight.exclude": GLOBS,
  "termlight.useIgnoreFiles": BOOLEAN,
  "termlight.scanWorkspace": BOOLEAN,
  "termlight.problems": [
    '"openFiles" or "workspace"',
    (value) => value === "openFiles" || value === "workspace",
  ],
  "termlight.maxProblemsPerFile": [
    "a whole number, 0 or more",
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  "termlight.maxFileSize": [
    "a number of MB above 0",
    (value) => typeof value === "number" && value > 0,
  ],
  "files.exclude": OBJECT,
  "files.associations": OBJECT,
  "files.encoding": [
    'an encoding such as "utf8" or "windows1252"',
    (value) => typeof value === "string" && isKnownEncoding(value),
  ],
};

/** Validates the settings. Overrides for a language are read when they are first needed. */
export function readSettings(read: SettingReader): {
  settings: Settings;
  problems: SettingProblem[];
} {
  const valid = <Key extends SettingKey>(
    key: Key,
    languageId?: string,
  ): (typeof DEFAULT_SETTINGS)[Key] => {
    const value = read(key, languageId);
    return RULES[key][1](value) ? (value as (typeof DEFAULT_SETTINGS)[Key]) : DEFAULT_SETTINGS[key];
  };
  const settings: Settings = {
    include: valid("termlight.include"),
    exclude: valid("termlight.exclude"),
    useIgnoreFiles: valid("termlight.useIgnoreFiles"),
    scanWorkspace: valid("termlight.scanWorkspace"),
    problems: valid("termlight.problems"),
    maxProblemsPerFile: valid("termlight.maxProblemsPerFile"),
    maxFileSize: valid("termlight.maxFileSize"),
    filesExclude: hiddenFiles({ ...DEFAULT_SETTINGS["files.exclude"], ...valid("files.exclude") }),
    associations: new Map(
      Object.entries(valid("files.associations")).filter(
        (pair): pair is [string, string] => typeof pair[1] === "string",
      ),
    ),
    isEnabled: perLanguage((languageId) => valid("termlight.enabled", languageId)),
    encoding: perLanguage((languageId) => encodingName(valid("files.encoding", languageId))),
  };
  return { settings, problems: settingProblems(read) };
}

export function settingProblems(read: SettingReader): SettingProblem[] {
  return Object.entries(RULES).flatMap(([key, [expected, isValid]]) => {
    const value = read(key);
    return value === undefined || isValid(value)
      ? []
      : [{ key, message: `"${key}" must be ${expected}.` }];
  });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function hiddenFiles(setting: Record<string, unknown>): HiddenFiles[] {
  return Object.entries(setting).flatMap(([glob, value]) => {
    if (isObject(value) && typeof value.when === "string") return [{ glob, when: value.when }];
    return value ? [{ glob }] : [];
  });
}

function perLanguage<Value>(read: (languageId?: string) => Value): (languageId?: string) => Value {
  const values = new Map<string | undefined, Value>();
  return (languageId) => {
    if (!values.has(languageId)) values.set(languageId, read(languageId));
    return values.get(languageId)!;
  };
}

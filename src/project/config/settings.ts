import { encodingName, isKnownEncoding } from "../../base/decoding";
import { isRecord } from "../../base/records";
import { valueType, type ShapeOf, type ValueType } from "../../lists/schema/value-types";
import { SETTING_KEYS } from "./setting-keys";

/** The value of a setting by its full name, with the override for a language if one is given. */
export type SettingReader = (key: string, languageId?: string) => unknown;

/** A glob from `files.exclude`. With `when`, it only hides a file that has that sibling. */
export interface HiddenFiles {
  readonly glob: string;
  readonly when?: string;
}

type OwnSettings = Required<ShapeOf<typeof SETTING_KEYS>>;

/** The settings of one folder, except `termlight.lists`, which the list loader validates. */
export interface Settings extends Omit<OwnSettings, "enabled"> {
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

const OBJECT = valueType<Record<string, unknown>>({ default: {} }, "an object", isRecord);
const HIDDEN_BY_DEFAULT = Object.fromEntries(
  [".git", ".svn", ".hg", ".DS_Store", "Thumbs.db"].map((name) => [`**/${name}`, true]),
);

/** The settings of VS Code that decide which files are read, and how. */
const FILES_KEYS = {
  exclude: OBJECT,
  associations: OBJECT,
  encoding: valueType<string>(
    { default: "utf8" },
    'an encoding such as "utf8" or "windows1252"',
    (value) => typeof value === "string" && isKnownEncoding(value),
  ),
};

const BY_FULL_NAME = Object.entries({ termlight: SETTING_KEYS, files: FILES_KEYS }).flatMap(
  ([section, keys]) =>
    Object.entries<ValueType<unknown>>(keys).map(([name, type]) => ({
      key: `${section}.${name}`,
      type,
    })),
);

export const SETTING_NAMES = BY_FULL_NAME.map(({ key }) => key);

/** Validates the settings. Overrides for a language are read when they are first needed. */
export function readSettings(read: SettingReader): {
  settings: Settings;
  problems: SettingProblem[];
} {
  const valid = <Value>(key: string, type: ValueType<Value>, languageId?: string): Value => {
    const value = read(key, languageId);
    return type.check(value, [], () => {}) ? value : (type.schema.default as Value);
  };
  const own = Object.entries<ValueType<unknown>>(SETTING_KEYS).map(([name, type]) => [
    name,
    valid(`termlight.${name}`, type),
  ]);
  const settings: Settings = {
    ...(Object.fromEntries(own) as OwnSettings),
    filesExclude: hiddenFiles({ ...HIDDEN_BY_DEFAULT, ...valid("files.exclude", OBJECT) }),
    associations: new Map(
      Object.entries(valid("files.associations", OBJECT)).filter(
        (pair): pair is [string, string] => typeof pair[1] === "string",
      ),
    ),
    isEnabled: perLanguage((id) => valid("termlight.enabled", SETTING_KEYS.enabled, id)),
    encoding: perLanguage((id) => encodingName(valid("files.encoding", FILES_KEYS.encoding, id))),
  };
  return { settings, problems: settingProblems(read) };
}

export function settingProblems(read: SettingReader): SettingProblem[] {
  return BY_FULL_NAME.flatMap(({ key, type }) => {
    const value = read(key);
    return value === undefined || type.check(value, [], () => {})
      ? []
      : [{ key, message: `"${key}" must be ${type.wanted ?? "as the schema says"}.` }];
  });
}

function hiddenFiles(setting: Record<string, unknown>): HiddenFiles[] {
  return Object.entries(setting).flatMap(([glob, value]) => {
    if (isRecord(value) && typeof value.when === "string") return [{ glob, when: value.when }];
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

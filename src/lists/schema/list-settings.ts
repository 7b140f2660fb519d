import { MATCH_MODES, SCOPES, SEVERITIES } from "../../matching/model";
import { isKnownEncoding } from "../../base/decoding";
import { globMatcher } from "../../base/globs";
import type { Problem } from "../model";
import { termFault } from "../entries/parsed-list";
import { COLUMN_ROLES, type FileSetting, LIST_FORMATS, type ListSetting } from "./setting-types";
import { isRecord } from "../entries/term-items";
import { describe, didYouMean, quote, quoteAll, reasonOf } from "../../base/wording";

type KeyPath = readonly (string | number)[];

export interface CheckedList {
  readonly name: string;
  /** The keys that are valid. The items of `terms` are checked as they are read. */
  readonly setting: ListSetting;
  readonly enabled: boolean;
  readonly isValid: boolean;
  readonly problems: readonly Problem[];
}

/** Tells whether a value is usable, and reports what is wrong with it. */
type Check = (value: unknown, path: KeyPath, report: Report) => boolean;
type Report = (path: KeyPath, message: string, severity?: Problem["severity"]) => void;

function expect(
  wanted: string,
  test: (value: unknown) => boolean,
  known: readonly string[] = [],
): Check {
  return (value, path, report) => {
    if (test(value)) return true;
    const hint = typeof value === "string" ? didYouMean(value, known) : "";
    report(path, `must be ${wanted}, not ${describe(value)}.${hint}`);
    return false;
  };
}

const oneOf = (names: readonly string[]): Check =>
  expect(`one of ${quoteAll(names)}`, (value) => names.includes(value as string), names);
const isText = (value: unknown): value is string =>
  typeof value === "string" && value.trim() !== "";
const array = expect("an array", Array.isArray);
const object = expect("an object", isRecord);
const flag = expect("true or false", (value) => typeof value === "boolean");
const string = expect("a string", (value) => typeof value === "string");
const text = expect("a string that is not empty", isText);
const nameOrNumber = expect(
  "a name or a number from 1",
  (value) => isText(value) || (Number.isInteger(value) && (value as number) >= 1),
);

function arrayOf(check: Check): Check {
  return (value, path, report) =>
    array(value, path, report) &&
    [...(value as unknown[])].every((item, index) => check(item, [...path, index], report));
}

/** The keys of an object that pass their checks. A key that is `null` counts as unset. */
function validKeys(
  checks: Record<string, Check>,
  value: Record<string, unknown>,
  path: KeyPath,
  report: Report,
): { valid: Record<string, unknown>; isValid: boolean } {
  const valid: Record<string, unknown> = {};
  let isValid = true;
  for (const [key, item] of Object.entries(value)) {
    if (!Object.hasOwn(checks, key)) {
      // A misspelt key changes what is checked, so a pipeline must not pass over it.
      const hint = didYouMean(key, Object.keys(checks));
      report([...path, key], `is not a known key.${hint}`, hint ? "error" : "warning");
    } else if (item !== undefined && item !== null) {
      if (checks[key](item, [...path, key], report)) valid[key] = item;
      else isValid = false;
    }
  }
  return { valid, isValid };
}

function objectOf(checks: Record<string, Check>): Check {
  return (value, path, report) =>
    object(value, path, report) &&
    validKeys(checks, value as Record<string, unknown>, path, report).isValid;
}

const glob: Check = (value, path, report) => {
  if (!text(value, path, report)) return false;
  try {
    globMatcher([value as string]);
    return true;
  } catch (error) {
    report(path, `is not a valid glob: ${reasonOf(error)}`);
    return false;
  }
};

const phrase: Check = (value, path, report) => {
  if (!string(value, path, report)) return false;
  const fault = termFault(value as string);
  if (fault !== undefined) report(path, `is skipped: ${fault}.`, "warning");
  return true;
};

const fileObject = objectOf({
  path: text,
  format: oneOf(LIST_FORMATS),
  encoding: expect(
    'an encoding such as "windows1252" or "shiftjis"',
    (value) => isText(value) && isKnownEncoding(value),
  ),
  columns: objectOf(Object.fromEntries(COLUMN_ROLES.map((role) => [role, nameOrNumber]))),
  header: flag,
  delimiter: expect(
    "one character other than a quote or a line break",
    (value) => typeof value === "string" && /^[^"\r\n\uFEFF]$/.test(value),
  ),
  sheet: nameOrNumber,
  language: text,
} satisfies Record<keyof FileSetting, Check>);

const file: Check = (value, path, report) => {
  if (!isRecord(value)) return expect("a path or an object", isText)(value, path, report);
  if (value.path !== undefined && value.path !== null) return fileObject(value, path, report);
  report(path, 'needs a "path".');
  return false;
};

const LIST_CHECKS = {
  terms: array,
  files: arrayOf(file),
  allow: arrayOf(phrase),
  enabled: flag,
  severity: oneOf(SEVERITIES),
  match: oneOf(MATCH_MODES),
  caseSensitive: flag,
  ignoreAccents: flag,
  ignoreUrls: flag,
  scope: arrayOf(oneOf(SCOPES)),
  include: arrayOf(glob),
  exclude: arrayOf(glob),
  languages: arrayOf(text),
  message: string,
  link: string,
  color: string,
} satisfies Record<keyof ListSetting, Check>;

export const LIST_KEYS = Object.keys(LIST_CHECKS);

/** A problem at a place inside one list's setting. `predicate` follows the name of that place. */
export function settingProblem(
  list: string,
  path: KeyPath,
  predicate: string,
  severity: Problem["severity"] = "error",
): Problem {
  const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  const place = `List ${quote(list)}${key && `, ${quote(key.slice(1))}`}`;
  const message = place + (predicate.startsWith(":") ? "" : " ") + predicate;
  return { list, severity, message, setting: [list, ...path] };
}

/** Checks the value of `termlight.lists`. A list that is switched off gets no problems. */
export function checkLists(setting: unknown): { lists: CheckedList[]; problems: Problem[] } {
  if (setting === undefined || setting === null) return { lists: [], problems: [] };
  if (!isRecord(setting)) {
    const message = `"termlight.lists" must be an object of lists by name, not ${describe(setting)}.`;
    return { lists: [], problems: [{ severity: "error", message, setting: [] }] };
  }
  const lists = Object.entries(setting).map(([name, value]) => checkList(name, value));
  return { lists, problems: [] };
}

function checkList(name: string, value: unknown): CheckedList {
  const problems: Problem[] = [];
  const report: Report = (...details) => problems.push(settingProblem(name, ...details));
  if (!isRecord(value)) {
    report([], `must be an object such as { "terms": ["…"] }, not ${describe(value)}.`);
    return { name, setting: {}, enabled: true, isValid: false, problems };
  }
  const { valid, isValid } = validKeys(LIST_CHECKS, value, [], report);
  const enabled = valid.enabled !== false;
  return { name, setting: valid, enabled, isValid, problems: enabled ? problems : [] };
}

import { isRecord } from "../../base/records";
import { describe, quote } from "../../base/wording";
import type { Problem } from "../model";
import { LIST_KEYS } from "./list-keys";
import type { ListSetting } from "./setting-types";
import { validKeys, type ReportFault, type ValuePath } from "./value-types";

export interface CheckedList {
  readonly name: string;
  /** The keys that are valid. The items of `terms` are checked as they are read. */
  readonly setting: ListSetting;
  readonly enabled: boolean;
  readonly isValid: boolean;
  readonly problems: readonly Problem[];
}

/** A problem at a place inside one list's setting. `predicate` follows the name of that place. */
export function settingProblem(
  list: string,
  path: ValuePath,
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
  const report: ReportFault = (...details) => problems.push(settingProblem(name, ...details));
  if (!isRecord(value)) {
    report([], `must be an object such as { "terms": ["…"] }, not ${describe(value)}.`);
    return { name, setting: {}, enabled: true, isValid: false, problems };
  }
  const { valid, isValid } = validKeys(LIST_KEYS, value, [], report);
  const enabled = valid.enabled !== false;
  return { name, setting: valid, enabled, isValid, problems: enabled ? problems : [] };
}

import { isRecord } from "../../base/records";
import { quote } from "../../base/wording";
import type { Problem } from "../../lists/problem";
import { validKeys, type ReportFault, type ShapeOf } from "../../lists/schema/value-types";
import { CONFIG_KEYS, SETTING_KEYS } from "./setting-keys";
import { lineOfKey, type SettingsFile } from "./settings-file";
import { languageBlocks } from "./setting-values";

export const CONFIG_FILE_NAME = "termlight.json";

/** One termlight.json, or a file that one extends. */
export interface ConfigFile {
  readonly path: string;
  readonly text: string;
  /** The keys that are valid. The lists are checked once they are merged. */
  readonly values: ShapeOf<typeof CONFIG_KEYS>;
  /** `enabled` by language id. */
  readonly enabledFor: ReadonlyMap<string, boolean>;
  readonly problems: readonly Problem[];
}

/** Tells a termlight.json from a file of VS Code settings, whatever its name. */
export function isConfigFile({ path, content }: SettingsFile): boolean {
  if (Object.keys(content).some((key) => /^termlight(?:\.|$)/.test(key))) return false;
  return path.endsWith(`/${CONFIG_FILE_NAME}`) || "lists" in content || "extends" in content;
}

export function checkConfigFile({ path, text, content }: SettingsFile): ConfigFile {
  const faults: Parameters<ReportFault>[] = [];
  const report: ReportFault = (...fault) => faults.push(fault);
  const own = new Map(Object.entries(content));
  const enabledFor = new Map<string, boolean>();
  for (const { key, languageIds, block } of languageBlocks(content)) {
    own.delete(key);
    if (!isRecord(block)) {
      report([key], 'must be an object such as { "enabled": false }.');
      continue;
    }
    const { enabled } = validKeys({ enabled: CONFIG_KEYS.enabled }, block, [key], report).valid;
    if (enabled !== undefined) for (const id of languageIds) enabledFor.set(id, enabled);
  }
  for (const key of own.keys()) {
    if (key.startsWith("termlight.")) {
      report([key], 'is written without "termlight." in this file.');
    } else if (Object.hasOwn(SETTING_KEYS, key) && !Object.hasOwn(CONFIG_KEYS, key)) {
      report([key], `concerns only the editor. Set "termlight.${key}" there.`, "warning");
    } else continue;
    own.delete(key);
  }
  const { valid: values } = validKeys(CONFIG_KEYS, Object.fromEntries(own), [], report);
  const problems: Problem[] = [];
  for (const [keys, predicate, severity = "error"] of faults) {
    const message = `${quote(keys.join("."))} ${predicate}`;
    problems.push({ severity, message, file: path, line: lineOfKey(text, keys) });
  }
  return { path, text, values, enabledFor, problems };
}

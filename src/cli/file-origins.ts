// What `termlight lists FILE` adds: what is in force for one file, and where each part is set.
import { dirname } from "../base/paths";
import { isRecord } from "../base/records";
import type { DiskFolder, DiskProject } from "../disk/disk-project";
import { nodeFileSystem, resolveNativePath } from "../disk/node-file-system";
import type { ListSummary } from "../lists/model";
import { checkFile } from "../project/check/file-check";
import type { Checker } from "../project/checker";
import { SettingValues } from "../project/config/setting-values";
import { describeSkip } from "../project/walk/skips";
import { displayPath } from "./problems";

interface StatedValue {
  readonly key: string;
  readonly value: unknown;
  readonly from: string;
}

export interface FileDescription {
  readonly path: string;
  /** Absent for a folder, and for a file that is missing and has no telling name. */
  readonly languageId?: string;
  readonly encoding?: string;
  readonly skipped?: string;
  /** Weakest first. */
  readonly configuration: readonly { readonly file: string; readonly extendedBy?: string }[];
  readonly settings: readonly StatedValue[];
}

export interface ListOrigins {
  /** The file that holds its `terms`. */
  readonly termsFrom?: string;
  /** The key that keeps the list out of this file. */
  readonly excludedBy?: string;
  /** Every key but `terms`. */
  readonly keys: readonly StatedValue[];
}

export async function describeFile(
  project: DiskProject,
  nativePath: string,
): Promise<{ file: FileDescription; lists: (ListSummary & ListOrigins)[] }> {
  const path = await project.locate(resolveNativePath(nativePath));
  const stat = await nodeFileSystem.stat(path);
  if (!stat) throw new Error(`${displayPath(path)}: No such file or folder.`);
  const resolved = stat.kind === "directory" ? undefined : await project.resolve(path);
  const checker = resolved?.checker ?? (await project.checkerIn(path));
  const { config, selection, dictionary } = checker;
  const result = resolved && (resolved.skip ?? (await checkFile(selection, dictionary, path)));
  const skip = resolved ? result && "reason" in result && result : selection.skipFolder(path);
  const checked = result && "hits" in result ? result : undefined;
  const languageId =
    resolved?.languageId ??
    (checked &&
      selection.languages.byText(checked.text.slice(0, Math.min(checked.text.length, 1000))));
  const folder = project.folderOf(resolved ? dirname(path) : path);
  const file: FileDescription = {
    path: displayPath(path),
    languageId,
    encoding: resolved?.encoding,
    skipped: skip ? describeSkip(skip) : undefined,
    configuration: [
      ...folder.files.toReversed().map((one) => ({ file: displayPath(one.path) })),
      ...config.layers.map(({ path, owner }) => ({
        file: displayPath(path),
        extendedBy: owner === path ? undefined : displayPath(owner),
      })),
    ],
    settings: statedSettings(folder, checker),
  };
  const options = resolved && selection.documentOptions(path, languageId ?? "plaintext");
  const lists = checker.lists.summaries.map((summary) => {
    const { name } = summary;
    const from = (key: string): string => {
      const layer = config.originOf(name, key);
      return layer ? displayPath(layer.path) : settingsOrigin(folder, ["lists", name, key]);
    };
    const setting = valueAt(config.lists, [name]);
    const stated = Object.entries(isRecord(setting) ? setting : {});
    const list = checker.lists.lists.find((one) => one.name === name);
    return {
      ...summary,
      termsFrom: stated.some(([key]) => key === "terms") ? from("terms") : undefined,
      excludedBy: options && list?.excludes?.(options),
      keys: stated.flatMap(([key, value]) =>
        key === "terms" ? [] : { key, value, from: from(key) },
      ),
    };
  });
  return { file, lists };
}

export function fileHeading(file: FileDescription): string[] {
  const { path, languageId, encoding, skipped, configuration, settings } = file;
  const facts = [languageId, encoding, skipped && `skipped: ${skipped}`].filter(Boolean);
  return [
    facts.length > 0 ? `${path}: ${facts.join(", ")}` : path,
    ...(configuration.length > 0 ? ["Configuration, weakest first:"] : []),
    ...configuration.map(({ file, extendedBy }) =>
      extendedBy ? `  ${file} (through ${extendedBy})` : `  ${file}`,
    ),
    ...(settings.length > 0 ? ["Settings:"] : []),
    ...settings.map((setting) => `  ${statedLine(setting)}`),
  ];
}

export function listDetails({ keys = [], excludedBy }: Partial<ListOrigins>): string[] {
  const verdict = excludedBy ? [`Not used for this file, because of "${excludedBy}".`] : [];
  return [...keys.map(statedLine), ...verdict];
}

function statedLine({ key, value, from }: StatedValue): string {
  return `${key}: ${JSON.stringify(value)} (from ${from})`;
}

function statedSettings(folder: DiskFolder, { config }: Checker): StatedValue[] {
  const inSettings = (key: string): StatedValue[] => {
    const value = folder.values.get(`termlight.${key}`);
    return value === undefined ? [] : [{ key, value, from: settingsOrigin(folder, [key]) }];
  };
  const replaced = (["enabled", "include", "useIgnoreFiles", "maxFileSize"] as const).flatMap(
    (key) => {
      const layer = config.originOfSetting(key);
      return layer
        ? { key, value: layer.values[key], from: displayPath(layer.path) }
        : inSettings(key);
    },
  );
  const added = config.layers.flatMap(({ path, values: { exclude }, enabledFor }) => {
    const from = displayPath(path);
    const languages = [...enabledFor].map(([id, value]) => ({
      key: `[${id}] enabled`,
      value,
      from,
    }));
    return exclude ? [{ key: "exclude", value: exclude, from }, ...languages] : languages;
  });
  return [...replaced, ...inSettings("exclude"), ...added];
}

function settingsOrigin({ files }: DiskFolder, keys: readonly string[]): string {
  const holder = files.find(({ content }) => {
    const level = isRecord(content.settings) ? content.settings : content;
    return valueAt(new SettingValues([level]).get("termlight"), keys) !== undefined;
  });
  return holder ? displayPath(holder.path) : "--list";
}

function valueAt(value: unknown, keys: readonly string[]): unknown {
  return keys.reduce((node, key) => (isRecord(node) ? node[key] : undefined), value);
}

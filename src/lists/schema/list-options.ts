import type { List } from "../../matching/model";
import { treeMatcher } from "../../base/globs";
import { normalizeRelativePath } from "../../base/paths";
import { type ParsedList, termFault } from "../entries/parsed-list";
import { compileExpression } from "../patterns/expression";
import type { ListSetting } from "./setting-types";

/** These are used up in loading. Every other key reaches the `List` under its own name. */
const LOADER_KEYS = ["terms", "files", "enabled", "include", "exclude", "languages"];

/** Everything of a list but its entries. Its `files` can add exceptions. */
export function listOptions(
  name: string,
  setting: ListSetting,
  files: readonly ParsedList[],
): Omit<List, "entries"> {
  const options = Object.entries(setting).filter(([key]) => !LOADER_KEYS.includes(key));
  const { allow = [], caseSensitive = false } = setting;
  const phrases = allow.filter((item) => typeof item === "string").filter((one) => !termFault(one));
  const patterns = allow
    .filter((item) => typeof item !== "string")
    .map(({ pattern }) => compileExpression(pattern, { caseSensitive }));
  return {
    ...Object.fromEntries(options),
    name,
    scope: copyUnlessEmpty(setting.scope),
    message: setting.message || undefined,
    link: setting.link || undefined,
    color: setting.color || undefined,
    allow: copyUnlessEmpty(phrases.concat(files.flatMap((file) => file.allow))),
    allowPatterns: copyUnlessEmpty(patterns.concat(files.flatMap((file) => file.allowPatterns))),
    excludes: documentFilter(setting),
  };
}

function documentFilter(setting: ListSetting): List["excludes"] {
  const [isIncluded, isExcluded] = [setting.include, setting.exclude].map((globs) =>
    globs?.length ? treeMatcher(globs) : undefined,
  );
  const languages = copyUnlessEmpty(setting.languages);
  if (!isIncluded && !isExcluded && !languages) return undefined;
  return ({ path: given, languageId = "plaintext" }) => {
    const path = given && normalizeRelativePath(given);
    if (path !== undefined && isIncluded?.(path) === false) return "include";
    if (path !== undefined && isExcluded?.(path)) return "exclude";
    return languages?.includes(languageId) === false ? "languages" : undefined;
  };
}

function copyUnlessEmpty<Item>(items: readonly Item[] | undefined): Item[] | undefined {
  return items?.length ? [...items] : undefined;
}

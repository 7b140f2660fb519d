import type { List } from "../../matching/model";
import { treeMatcher } from "../../base/globs";
import { isInside, normalizeRelativePath, relativePath } from "../../base/paths";
import type { KeyOrigins, ProjectDocument } from "../model";
import { type ParsedList, termFault } from "../entries/parsed-list";
import { compileExpression } from "../patterns/expression";
import type { ListSetting } from "./setting-types";

/** These are used up in loading. Every other key reaches the `List` under its own name. */
const LOADER_KEYS = ["terms", "files", "enabled", "inflect", "include", "exclude"];

/** Everything of a list but its entries. Its `files` can add exceptions. */
export function listOptions(
  name: string,
  setting: ListSetting,
  files: readonly ParsedList[],
  originOf?: KeyOrigins,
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
    ...(setting.kind === "glossary" && { severity: "none" }),
    scope: copyUnlessEmpty(setting.scope),
    message: setting.message || undefined,
    link: setting.link || undefined,
    color: setting.color || undefined,
    allow: copyUnlessEmpty(phrases.concat(files.flatMap((file) => file.allow))),
    allowPatterns: copyUnlessEmpty(patterns.concat(files.flatMap((file) => file.allowPatterns))),
    excludes: documentFilter(setting, originOf),
  };
}

export function documentFilter(setting: ListSetting, originOf?: KeyOrigins): List["excludes"] {
  const [isIncluded, isExcluded] = (["include", "exclude"] as const).map((key) =>
    setting[key]?.length ? documentMatcher(setting[key], originOf?.(key)?.globFolder) : undefined,
  );
  const languages = copyUnlessEmpty(setting.languages);
  if (!isIncluded && !isExcluded && !languages) return undefined;
  return (document) => {
    if (isIncluded?.(document) === false) return "include";
    if (isExcluded?.(document)) return "exclude";
    const { languageId = "plaintext" } = document;
    return languages?.includes(languageId) === false ? "languages" : undefined;
  };
}

/** Gives no answer for a document without a path. */
function documentMatcher(
  globs: readonly string[],
  folder: string | undefined,
): (document: ProjectDocument) => boolean | undefined {
  const matches = treeMatcher(globs);
  return ({ path, absolutePath }) => {
    if (folder && absolutePath && isInside(folder, absolutePath))
      return matches(relativePath(folder, absolutePath));
    return path === undefined ? undefined : matches(normalizeRelativePath(path));
  };
}

function copyUnlessEmpty<Item>(items: readonly Item[] | undefined): Item[] | undefined {
  return items?.length ? [...items] : undefined;
}

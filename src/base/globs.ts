// One glob dialect, that of VS Code: `*`, `?`, `**`, `{a,b}`, `[a-z]` and `[!a-z]`.
// Wildcards match dot files, and every other character stands for itself. A path matches
// if VS Code says so or picomatch does, which adds `**.md`, `{1..3}` and `[[:alpha:]]`.
import picomatch from "picomatch/posix";
import { editorGlobExpression } from "./editor-globs";

export type PathMatcher = (relativePath: string) => boolean;

const OPTIONS = { dot: true, nonegate: true, noextglob: true, posix: true };
const SIMPLE_GLOB = /^([\w.*?/-]{1,200})(?:\{([\w.,-]{1,200})\}([\w.*?/-]{0,200}))?$/;

export function isGlob(text: string): boolean {
  return /[*?[{]/.test(text);
}

/** Tells whether a relative path matches one of the globs. */
export function globMatcher(globs: readonly string[]): PathMatcher {
  const matchers = globs
    .map(plainGlob)
    .filter((glob) => glob !== "")
    .map(matcherOf);
  return matchers.length === 1 ? matchers[0] : (path) => matchers.some((matches) => matches(path));
}

/** Most globs hold a word that few paths do, and are then never compiled. */
function matcherOf(glob: string): PathMatcher {
  const compile = (): (RegExp | undefined)[] => [
    picomatch.makeRe(toPicomatch(glob), OPTIONS),
    editorGlobExpression(glob),
  ];
  const words = wordsOf(glob);
  let expressions = words ? undefined : compile();
  return (path) =>
    (words?.some((word) => path.includes(word)) ?? true) &&
    (expressions ??= compile()).some((one) => one?.test(path));
}

/** A path that matches holds one of these. Nothing, unless the glob is simple. */
function wordsOf(glob: string): string[] | undefined {
  const parts = glob.includes("..") ? null : SIMPLE_GLOB.exec(glob);
  if (!parts) return undefined;
  const [, before, choices = "", after = ""] = parts;
  return choices.split(",").map((choice) => {
    const words = `${before} ${choice} ${after}`.match(/\w+/g) ?? [];
    return words.reduce((best: string, word) => (word.length > best.length ? word : best), "");
  });
}

/** Tells whether a relative path, or a folder above it, matches one of the globs. */
export function treeMatcher(globs: readonly string[]): PathMatcher {
  const matches = globMatcher(globs);
  const matchesAbove = (path: string): boolean => {
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      if (matches(path.slice(0, end))) return true;
    }
    return false;
  };
  // A walk asks about the files of one folder in a row.
  let [lastFolder, folderMatches] = ["", false];
  return (path) => {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    if (folder !== lastFolder) [lastFolder, folderMatches] = [folder, matchesAbove(folder)];
    return folderMatches || (path !== "" && matches(path));
  };
}

/** A glob that matches exactly this text. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[{}]/g, "[$&]");
}

/** Separates the leading folders that hold no wildcard from the rest. */
export function splitGlob(glob: string): { base: string; glob: string } {
  const slash = glob.lastIndexOf("/", glob.search(/[*?[{]|$/));
  return { base: glob.slice(0, slash === 0 ? 1 : Math.max(0, slash)), glob: glob.slice(slash + 1) };
}

function plainGlob(glob: string): string {
  const plain = glob
    .trim()
    .replaceAll("\\", "/")
    .replace(/^(?:\.?\/)+|\/$/g, "");
  return plain === "." ? "**" : plain;
}

function toPicomatch(glob: string): string {
  // Outside a class, picomatch would read these as parts of a regular expression.
  return glob.replace(/\[[^\]]+\]|[()|+"]/g, (part) => (part.length === 1 ? `\\${part}` : part));
}

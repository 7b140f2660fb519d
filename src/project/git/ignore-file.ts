import { compileWildcards } from "./wildcards";

/** One line of a file in the format of `.gitignore`. */
export interface IgnorePattern {
  readonly text: string;
  readonly isNegated: boolean;
  readonly isForFolders: boolean;
  /** Without a slash, a pattern is compared with the name alone, at any depth. */
  readonly isForNames: boolean;
  readonly expression: RegExp;
}

/** Those that override others come first. */
export function parseIgnoreFile(text: string, ignoresCase: boolean): IgnorePattern[] {
  return text
    .split(/\r?\n|\r$/)
    .filter((line) => !line.startsWith("#"))
    .flatMap((line) => parsePattern(trimSpaces(line), ignoresCase) ?? [])
    .reverse();
}

/** `path` leads from the file's folder to `name`. Both are as `asBytes` gives them. */
export function fitsPattern(
  { isForFolders, isForNames, expression }: IgnorePattern,
  path: string,
  name: string,
  isFolder: boolean,
): boolean {
  return (isFolder || !isForFolders) && expression.test(isForNames ? name : path);
}

function parsePattern(text: string, ignoresCase: boolean): IgnorePattern | undefined {
  const isNegated = text.startsWith("!");
  const isForFolders = text.endsWith("/");
  const body = text.slice(Number(isNegated), text.length - Number(isForFolders));
  const expression = body && compileWildcards(body.replace(/^\//, ""), ignoresCase);
  if (!expression) return undefined;
  return { text, isNegated, isForFolders, isForNames: !body.includes("/"), expression };
}

/** A backslash keeps a trailing space. */
function trimSpaces(line: string): string {
  let end = 0;
  for (let index = 0; index < line.length; index++) {
    if (line[index] === " ") continue;
    if (line[index] === "\\") index++;
    end = index + 1;
  }
  return line.slice(0, end);
}

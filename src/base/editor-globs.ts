/** A class, a brace, a comma, a star, or any other character. */
const TOKEN = /\[(?:[!^][^\]]*|[^][^\]]*)\]|[^]/g;

/**
 * The expression for a glob as VS Code reads it. There, each alternative in braces is a glob of
 * its own, so it may start with `**` or be the only one. Absent if the glob is malformed.
 */
export function editorGlobExpression(glob: string): RegExp | undefined {
  try {
    return new RegExp(`^${translate(glob.match(TOKEN) ?? [])}$`, "s");
  } catch {
    // A range is out of order, or a brace has no partner.
    return undefined;
  }
}

function translate(tokens: readonly string[]): string {
  const names = splitOutsideBraces(tokens, "/");
  if (names.at(-1)?.length === 0) names.pop();
  const isGlobstar = names.map((name) => name.join("") === "**");
  const lastName = isGlobstar.lastIndexOf(false);
  if (lastName < 0) return names.length > 0 ? ".*" : "";
  const sources = names.slice(0, lastName + 1).map((name, index) => {
    if (isGlobstar[index]) return isGlobstar[index - 1] ? "" : "(?:[^/]*/)*";
    return translateName(name) + (index < lastName ? "/" : "");
  });
  // VS Code lets a last `**` also run up to a slash, which shows only before a closing brace.
  return sources.join("") + (lastName < names.length - 1 ? "(?:/.*|.*/)?" : "");
}

function translateName(tokens: readonly string[]): string {
  let source = "";
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === "{") {
      const [inner] = splitOutsideBraces(tokens.slice(index + 1), "}");
      index += inner.length + 1;
      if (index >= tokens.length) throw new SyntaxError("A brace is not closed.");
      source += `(?:${splitOutsideBraces(inner, ",").map(translate).join("|")})`;
    } else if (token === "*") source += tokens[index - 1] === "*" ? "" : "[^/]*";
    else if (token === "?") source += "[^/]";
    else source += token.length > 1 ? translateClass(token.slice(1, -1)) : escape(token);
  }
  return source;
}

function translateClass(members: string): string {
  const isNegated = /^[!^]/.test(members);
  return `[${isNegated ? "^" : ""}${escape(members.slice(Number(isNegated)).replaceAll("/", ""))}]`;
}

function splitOutsideBraces(tokens: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token === separator && depth === 0) {
      parts.push([]);
      continue;
    }
    if (token === "{") depth++;
    if (token === "}" && depth > 0) depth--;
    parts[parts.length - 1].push(token);
  }
  return parts;
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

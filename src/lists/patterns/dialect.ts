/**
 * Whose patterns these are. `go` also covers regexp2, which Vale uses. In `own`, a space and an
 * apostrophe match what they match in a term.
 */
export type Dialect = "own" | "javascript" | "go";

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`\\{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};
const TEXT_EDGES: Readonly<Record<string, string>> = {
  "\\A": "(?-m:^)",
  "\\z": "(?-m:$)",
  "\\Z": "(?-m:$)",
};
/** An escape, the opening of a special group, or anything else. */
const TOKEN = new RegExp(
  [
    String.raw`\\Q[^]*?(?:\\E|$)|\\[pPxu]\{\^?[\w=]{1,40}\}|\\[pP][A-Z]|\\[^]`,
    String.raw`\(\?#[^)]*\)|\(\?(?=[imsx-])[imsx]*(?:-[imsx]+)?[:)]|\(\?P<|\(\?>`,
    String.raw`\[:[a-z]{4,6}:\]|\[\^?|\{\d+(?:,\d*)?\}|[^]`,
  ].join("|"),
  "uy",
);

/** Matches nothing, and says that the element before it gives nothing back. */
export const ATOMIC_MARK = "(?:){0,0}?";
const REPEAT = /^(?:[*+?]|\{\d+(?:,\d*)?\})$/;

interface OpenGroup {
  readonly isAtomic?: boolean;
  /** Flags in mid-group become groups of their own, which each alternative has to open anew. */
  readonly flagGroups: string[];
  isSpaced: boolean;
}

/**
 * Rewrites what other engines accept as JavaScript's Unicode mode has it: POSIX classes, flags
 * anywhere, `\pL`, `\p{Han}`, `\x{263a}`, `\A`, `\Q…\E`, and signs with or without a backslash.
 */
export function toJavaScript(source: string, dialect: Dialect = "own"): string {
  const groups: OpenGroup[] = [{ flagGroups: [], isSpaced: false }];
  let result = "";
  let classStart = -1;
  for (let index = 0; index < source.length;) {
    TOKEN.lastIndex = index;
    const token = TOKEN.exec(source)![0];
    const group = groups.at(-1)!;
    const closing = ")".repeat(group.flagGroups.length);
    const start = index;
    index += token.length;
    if (classStart >= 0) {
      const isMember = token !== "]" || (dialect === "go" && start === classStart);
      result += isMember ? classMember(token, source, start) : token;
      if (!isMember) classStart = -1;
    } else if (token.startsWith("[")) {
      result += token.length > 2 ? `[${classMember(token, source, start)}]` : token;
      if (token.length <= 2) classStart = index;
    } else if (group.isSpaced && /^[\s#]/.test(token)) {
      if (token === "#") index = source.indexOf("\n", index) + 1 || source.length;
    } else if (/^\(\?[imsx-]/.test(token)) {
      const [on, off = ""] = token.slice(2, -1).split("-");
      const isSpaced = on.includes("x") || (group.isSpaced && !off.includes("x"));
      const opening = `(?${on}-${off}:`.replaceAll("x", "").replace("-:", ":");
      result += opening;
      if (token.endsWith(":")) groups.push({ flagGroups: [], isSpaced });
      else {
        group.flagGroups.push(opening);
        group.isSpaced = isSpaced;
      }
    } else if (token === "(" || token === "(?P<") {
      groups.push({ flagGroups: [], isSpaced: group.isSpaced });
      result += token.replace("P", "");
    } else if (token === "(?>") {
      groups.push({ flagGroups: [], isSpaced: group.isSpaced, isAtomic: true });
      result += "(?:(?:";
    } else if (token === ")" && groups.length > 1) {
      groups.pop();
      result += group.isAtomic ? `${closing})${ATOMIC_MARK})` : `${closing})`;
    } else if (source[index] === "+" && REPEAT.test(token)) {
      index++;
      result += token + ATOMIC_MARK;
    } else if (token === "|") {
      result += `${closing}|${group.flagGroups.join("")}`;
    } else if (!token.startsWith("(?#")) {
      result += TEXT_EDGES[token] ?? (/^[\]{}]$/.test(token) ? `\\${token}` : escaped(token));
    }
  }
  return result + ")".repeat(groups[0].flagGroups.length);
}

function classMember(token: string, source: string, index: number): string {
  if (token === "]") return "\\]";
  if (token.startsWith("[:")) return POSIX_CLASSES[token.slice(2, -2)] ?? token;
  // `[\w-.]` has no range.
  const before = source.slice(Math.max(0, index - 2), index);
  const after = source.slice(index + 1, index + 3);
  if (token === "-" && [before, after].some((side) => /^\\[dsw]$/i.test(side))) return "\\-";
  return escaped(token);
}

function escaped(token: string): string {
  if (!token.startsWith("\\") || token.length === 1) return token;
  if (token.startsWith("\\Q")) {
    return Array.from(token.slice(2).replace(/\\E$/, ""), literal).join("");
  }
  if (token.startsWith("\\x{")) return `\\u${token.slice(2)}`;
  const [, letter, negation, name] = /^\\([pP])\{?(\^?)([\w=]+)\}?$/.exec(token) ?? [];
  if (name === undefined) return /^\\[a-z\d]/i.test(token) ? token : literal(token.slice(1));
  const escape = (letter === "P") === (negation === "") ? "\\P" : "\\p";
  return isProperty(name) ? `${escape}{${name}}` : `${escape}{Script=${name}}`;
}

function literal(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  return /[\\^$.|?*+()[\]{}]/.test(character)
    ? `\\${character}`
    : `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function isProperty(name: string): boolean {
  try {
    return new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}

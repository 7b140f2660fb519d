// Git's wildcards, as gitignore(5) describes them. They compare bytes, so `?` is not an `é`.

/** Bytes beyond ASCII are moved here, where no character has another case. */
const HIGH_BYTES = 0xe000;

const NAMED_CLASSES = new Map(
  Object.entries({
    alnum: "a-zA-Z0-9",
    alpha: "a-zA-Z",
    blank: " \\t",
    cntrl: "\\x00-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-/:-@\\[-`{-~",
    space: " \\t\\n\\r",
    upper: "A-Z",
    xdigit: "0-9a-fA-F",
  }),
);

const STAR = "*";
const SLASH = "/";
const encoder = new TextEncoder();

/** The form of a path that a compiled pattern is tested against. */
export function asBytes(text: string): string {
  return text.replace(/[\u0080-\uffff]+/g, (run) =>
    Array.from(encoder.encode(run), (byte) => String.fromCharCode(HIGH_BYTES + byte)).join(""),
  );
}

/** Matches whole paths. Nothing comes of a malformed pattern, which git lets match nothing. */
export function compileWildcards(pattern: string, ignoresCase: boolean): RegExp | undefined {
  const atoms = readAtoms(asBytes(pattern));
  if (!atoms) return undefined;
  let groups = 0;

  // What lies between two stars is best taken at its first fit, so that choice is never undone.
  const joinAtStars = (parts: readonly string[], star: string): string =>
    parts.reduce((source, part, index) => {
      if (index === parts.length - 1) return source + star + part;
      const name = `g${groups++}`;
      return `${source}(?=(?<${name}>${star}?${part}))\\k<${name}>`;
    });

  const names = splitAt(atoms, (atom) => atom === SLASH);
  if (isGlobstar(names[names.length - 1])) names.push([STAR]);
  const runs = splitAt(names, isGlobstar).map((run) =>
    run
      .map((name) => splitAt(name, (atom) => atom === STAR).map((part) => part.join("")))
      .map((parts) => `${joinAtStars(parts, "[^/]*")}(?:/|$)`)
      .join("(?!$)"),
  );
  const source = joinAtStars(
    runs.map((run) => run && `(?!$)${run}`),
    "(?:[^/]*/)*",
  );
  return new RegExp(`^${source}$`, ignoresCase ? "i" : "");
}

function isGlobstar(name: readonly string[]): boolean {
  return name.length > 1 && name.every((atom) => atom === STAR);
}

function splitAt<Item>(items: readonly Item[], isSeparator: (item: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

/** Stars, slashes, and expressions that each match one byte. */
function readAtoms(pattern: string): string[] | undefined {
  const atoms: string[] = [];
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === STAR) atoms.push(STAR);
    else if (character === "?") atoms.push("[^/]");
    else if (character === "[") {
      const set = readClass(pattern, index + 1);
      if (!set) return undefined;
      atoms.push(set.source);
      index = set.closer;
    } else {
      if (character === "\\" && ++index === pattern.length) return undefined;
      atoms.push(pattern[index] === SLASH ? SLASH : exactly(pattern[index]));
    }
  }
  return atoms;
}

function readClass(pattern: string, from: number): { source: string; closer: number } | undefined {
  const isNegated = pattern[from] === "!" || pattern[from] === "^";
  const first = from + Number(isNegated);
  let members = "";
  let rangeStart: string | undefined;
  for (let index = first; index < pattern.length; index++) {
    if (pattern[index] === "]" && index > first) {
      return { source: `(?!/)[${isNegated ? "^" : ""}${members}]`, closer: index };
    }
    const named =
      pattern[index] === "[" && /^\[:([^\]]*):\]/.exec(pattern.slice(index, index + 20));
    if (named) {
      if (!NAMED_CLASSES.has(named[1])) return undefined;
      members += NAMED_CLASSES.get(named[1]);
      index += named[0].length - 1;
      rangeStart = undefined;
      continue;
    }
    const low = pattern[index] === "-" && pattern[index + 1] !== "]" ? rangeStart : undefined;
    if (low !== undefined) index++;
    if (pattern[index] === "\\") index++;
    if (index >= pattern.length) return undefined;
    const character = pattern[index];
    if (low === undefined) members += exactly(character);
    else if (low <= character) members += `${exactly(low)}-${exactly(character)}`;
    rangeStart = low === undefined ? character : undefined;
  }
  return undefined;
}

function exactly(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

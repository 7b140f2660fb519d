/** A key such as `core.excludesfile`, in lower case but for its subsection, and its value. */
export type ConfigEntry = readonly [key: string, value: string];

const SECTION = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]/y;
const NAME = /([A-Za-z][A-Za-z\d-]*)[ \t]*(=?)/y;
const BLANK = /\s+|[#;].*/y;
const ESCAPES: Partial<Record<string, string>> = { n: "\n", t: "\t", b: "\b", "\n": "" };

/** Reads the format of git-config(1), up to its first fault. */
export function parseGitConfig(source: string): ConfigEntry[] {
  const text = source.replaceAll("\r\n", "\n");
  const entries: ConfigEntry[] = [];
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    position += match?.[0].length ?? 0;
    return match;
  };

  const takeValue = (): string => {
    let value = "";
    let spaces = "";
    for (let isQuoted = false; position < text.length && text[position] !== "\n"; position++) {
      const character = text[position];
      if (!isQuoted && /[#;]/.test(character)) break;
      if (!isQuoted && /\s/.test(character)) {
        if (value) spaces += character;
        continue;
      }
      value += spaces;
      spaces = "";
      if (character === '"') isQuoted = !isQuoted;
      else if (character === "\\") value += ESCAPES[text[++position]] ?? text.charAt(position);
      else value += character;
    }
    return value;
  };

  for (let section = ""; position < text.length;) {
    if (take(BLANK)) continue;
    const header = take(SECTION);
    if (header) {
      const subsection = header[2] ? `.${header[2].replace(/\\(.)/g, "$1")}` : "";
      section = header[1].toLowerCase() + subsection;
      continue;
    }
    const name = take(NAME);
    if (!name) break;
    entries.push([`${section}.${name[1].toLowerCase()}`, name[2] ? takeValue() : "true"]);
  }
  return entries;
}

export function isTrue(value: string | undefined): boolean {
  return /^(?:true|yes|on|-?0*[1-9]\d*)$/i.test(value ?? "");
}

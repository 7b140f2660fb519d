/** Lines of the new side, from 0, with `end` excluded. */
export interface ChangedRange {
  readonly start: number;
  readonly end: number;
}

const HUNK = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/;
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The added and changed lines of each file, from a patch without context lines. */
export function changedLines(patch: Buffer): Map<string, ChangedRange[]> {
  const files = new Map<string, ChangedRange[]>();
  let ranges: ChangedRange[] = [];
  let isHeader = false;
  // A patch can be longer than a string, and only its headers are of use.
  for (let start = 0, end; start < patch.length; start = end + 1) {
    end = patch.indexOf("\n", start);
    if (end < 0) end = patch.length;
    if (!isHeader && "+-".includes(String.fromCharCode(patch[start]))) continue;
    const line = patch.toString("utf8", start, end);
    const hunk = HUNK.exec(line);
    if (hunk) {
      isHeader = false;
      const [first, count] = [Number(hunk[1]) - 1, Number(hunk[2] ?? 1)];
      if (count > 0) ranges.push({ start: first, end: first + count });
    } else if (line.startsWith("diff --git ")) isHeader = true;
    else if (isHeader && line.startsWith("+++ "))
      files.set(unquoted(line.slice(4).replace(/\t$/, "")).slice("b/".length), (ranges = []));
  }
  return files;
}

/** Git writes a name with quotes or control characters as C does. */
function unquoted(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

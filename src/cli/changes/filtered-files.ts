import * as fs from "node:fs";
import { join } from "node:path";
import type { GitProgram } from "./git-program";

const STAT = / {2}mtime: (\d+):(\d+)\n[^]*? {2}size: (\d+)\t[^\n]*\n/;
const NANOSECONDS = 1_000_000_000n;

/** Which of these files pass through a filter, such as Git LFS, on their way into the index. */
export function filteredAmong(git: GitProgram, names: readonly string[]): Set<string> {
  const filtered = new Set<string>();
  if (git.filters.length === 0 || names.length === 0) return filtered;
  const input = names.map((name) => `${name}\0`).join("");
  const fields = String(git.run(["check-attr", "-z", "--stdin", "filter"], input)).split("\0");
  for (let at = 0; at + 2 < fields.length; at += 3)
    if (git.filters.includes(fields[at + 2])) filtered.add(fields[at]);
  return filtered;
}

/**
 * Which files have the size and the time that the index notes. Git distrusts a time from the second
 * in which it wrote the index, as after a checkout, and without its filter the content differs.
 */
export function untouchedAmong(git: GitProgram, names: ReadonlySet<string>): Set<string> {
  const untouched = new Set<string>();
  if (names.size === 0) return untouched;
  // Each field holds the notes on one file, and then the name of the next.
  const [first, ...fields] = String(git.run(["ls-files", "--debug", "-z"])).split("\0");
  let name = first;
  for (const field of fields) {
    const noted = STAT.exec(field);
    if (!noted) break;
    if (names.has(name)) {
      const [seconds, fraction, size] = noted.slice(1).map(BigInt);
      const stat = fs.statSync(join(git.folder, name), { bigint: true, throwIfNoEntry: false });
      if (stat?.size === size && stat.mtimeNs === seconds * NANOSECONDS + fraction)
        untouched.add(name);
    }
    name = field.slice(noted.index + noted[0].length);
  }
  return untouched;
}

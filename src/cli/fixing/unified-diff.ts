const CONTEXT_LINES = 3;
/** A fix adds or removes a line or two, so the files agree again within this many. */
const RESYNC_REACH = 8;

interface Row {
  readonly sign: " " | "-" | "+";
  readonly line: string;
}

/**
 * A diff that `git apply` and `patch -p1` take. It compares bytes, so it holds in any encoding.
 * Time is linear, since no shortest diff is sought.
 */
export function unifiedDiff(path: string, before: Uint8Array, after: Uint8Array): Buffer {
  const rows = rowsOf(linesOf(before), linesOf(after));
  const parts = [`--- ${headerName(`a/${path}`)}\n+++ ${headerName(`b/${path}`)}\n`];
  let [oldLine, newLine, counted] = [1, 1, 0];
  for (const [from, to] of hunksOf(rows)) {
    oldLine += from - counted;
    newLine += from - counted;
    const hunk = rows.slice(from, to);
    const oldCount = hunk.filter(({ sign }) => sign !== "+").length;
    const newCount = hunk.filter(({ sign }) => sign !== "-").length;
    parts.push(`@@ -${range(oldLine, oldCount)} +${range(newLine, newCount)} @@\n`);
    for (const { sign, line } of hunk) {
      parts.push(sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"));
    }
    [oldLine, newLine, counted] = [oldLine + oldCount, newLine + newCount, to];
  }
  return Buffer.from(parts.join(""), "latin1");
}

/** One character for each byte. */
function linesOf(bytes: Uint8Array): string[] {
  return (
    Buffer.from(bytes)
      .toString("latin1")
      .match(/[^\n]*\n|[^\n]+/g) ?? []
  );
}

function rowsOf(before: readonly string[], after: readonly string[]): Row[] {
  const rows: Row[] = [];
  let added: string[] = [];
  let [old, now] = [0, 0];
  while (old < before.length || now < after.length) {
    if (before[old] === after[now]) {
      for (const line of added) rows.push({ sign: "+", line });
      added = [];
      rows.push({ sign: " ", line: before[old] });
      [old, now] = [old + 1, now + 1];
      continue;
    }
    const [gone, come] =
      before.length - old === after.length - now ? [1, 1] : resync(before, old, after, now);
    for (const line of before.slice(old, old + gone)) rows.push({ sign: "-", line });
    added.push(...after.slice(now, now + come));
    [old, now] = [Math.min(old + gone, before.length), Math.min(now + come, after.length)];
  }
  for (const line of added) rows.push({ sign: "+", line });
  return rows;
}

/** How many lines of each side to pass until they agree again. */
function resync(
  before: readonly string[],
  old: number,
  after: readonly string[],
  now: number,
): [number, number] {
  for (let total = 1; total <= RESYNC_REACH; total++) {
    for (let gone = total; gone >= 0; gone--) {
      const come = total - gone;
      if (old + gone < before.length && before[old + gone] === after[now + come])
        return [gone, come];
    }
  }
  return [1, 1];
}

/** The ranges of rows that hold the changes with their context. */
function hunksOf(rows: readonly Row[]): [from: number, to: number][] {
  const hunks: [number, number][] = [];
  rows.forEach(({ sign }, index) => {
    if (sign === " ") return;
    const last = hunks.at(-1);
    const to = Math.min(rows.length, index + CONTEXT_LINES + 1);
    if (last && index - CONTEXT_LINES <= last[1]) last[1] = to;
    else hunks.push([Math.max(0, index - CONTEXT_LINES), to]);
  });
  return hunks;
}

function range(first: number, count: number): string {
  return `${count === 0 ? first - 1 : first},${count}`;
}

/** As Git writes it: a tab ends a name with a space, and other odd bytes are quoted. */
function headerName(path: string): string {
  const name = Buffer.from(path).toString("latin1");
  const quoted = name.replace(
    /[^ !#-[\]-~\x80-\xff]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (quoted !== name) return `"${quoted}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

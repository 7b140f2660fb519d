const MAX_QUOTED_LENGTH = 80;

/** The user's text as it appears in a message: in quotes, on one line, and shortened visibly. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, " ").replace(/\p{Cs}/gu, "")}"`;
}

export function quoteAll(texts: readonly string[]): string {
  return texts.slice(0, 10).map(quote).join(", ") + (texts.length > 10 ? ", …" : "");
}

/** A value of the wrong kind, for a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** ` Did you mean "…"?` when one of the known names is close, else nothing. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (name.length > MAX_QUOTED_LENGTH) return "";
  const typed = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = typed.length > 4 ? 3 : 2;
  for (const candidate of known) {
    const wanted = candidate.toLowerCase();
    const sharesStart = typed.length > 2 && (wanted.startsWith(typed) || typed.startsWith(wanted));
    const distance = Math.min(editDistance(typed, wanted), sharesStart ? 1 : Infinity);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, substitution, swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** Such as "1 hit" or "1,200 hits". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

import type { Task } from "../../base/task";
import type { Span } from "../model";

const TOKENS_PER_STEP = 4096;

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** Visits each string value of valid JSON, with its span inside the quotes. */
export function* visitStrings(json: string, visit: (path: JsonPath, span: Span) => void): Task {
  const path: (string | number)[] = [];
  const tokens = /["{}[\],]/g;
  let expectsKey = false;
  for (let count = 1, match; (match = tokens.exec(json)); count++) {
    const [token] = match;
    const last = path.length - 1;
    const place = path[last];
    if (token === '"') {
      const span = { start: match.index + 1, end: closingQuote(json, match.index) };
      tokens.lastIndex = span.end + 1;
      if (expectsKey) path[last] = jsonStringAt(json, span);
      else visit(path, span);
    } else if (token === "{") path.push("");
    else if (token === "[") path.push(0);
    else if (token !== ",") path.pop();
    else if (typeof place === "number") path[last] = place + 1;
    expectsKey = token === "{" || (token === "," && typeof place === "string");
    if (count % TOKENS_PER_STEP === 0) yield;
  }
}

export function jsonStringAt(json: string, { start, end }: Span): string {
  const written = json.slice(start, end);
  return written.includes("\\") ? (JSON.parse(`"${written}"`) as string) : written;
}

function closingQuote(json: string, opening: number): number {
  for (let quote = opening; ;) {
    quote = json.indexOf('"', quote + 1);
    let backslashes = 0;
    while (json[quote - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
}

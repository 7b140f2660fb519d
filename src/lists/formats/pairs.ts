// Lines such as `old||new`, `old=new|other` and `old: new`.
import type { Task } from "../../base/task";
import { quote } from "../../base/wording";
import type { ParsedList } from "../entries/parsed-list";
import { addPlainEntry } from "../entries/plain-entries";
import { addTermLine, fitsEntry, splitReplacements } from "../entries/term-line";
import { roleOf } from "./column-names";
import { addValued, chooseValueShape } from "./json-values";
import { isLooseComment, readLines, sampleLines } from "./lines";
import { switchState } from "./value-kinds";

/** The trimmed sides of a line. At `:` and `=`, both have to be words: `node:14` stays whole. */
export function splitPair(line: string, delimiter: string): [string, string] | undefined {
  const at = line.indexOf(delimiter);
  if (at <= 0) return undefined;
  const [left, right] = [line.slice(0, at).trim(), line.slice(at + delimiter.length).trim()];
  if (delimiter !== ":" && delimiter !== "=") return [left, right];
  const isValue = switchState(left, right) !== undefined || /^(?:null|none|nil)$/i.test(right);
  const areWords = /\p{L}/u.test(left) && /\p{L}/u.test(right) && !/^[:=>/]/.test(right);
  return areWords && !isValue ? [left, right] : undefined;
}

export function* readPairLines(text: string, out: ParsedList, delimiter = "="): Task {
  const sample = sampleLines(text).flatMap((line) => {
    const sides = splitPair(line.split("\t", 1)[0], delimiter);
    return sides ? [sides] : [];
  });
  const shape = chooseValueShape(out, 1, sample);
  const split = (value: string): string[] => splitReplacements(value, /[,|]/).map(unquote);
  let isFirst = true;
  yield* readLines(text, out, (_, position, whole) => {
    if (/^(?:#|[;!](?: |$)|\[[\w .-]+\]$)/.test(whole) || isLooseComment(whole)) return;
    if (!fitsEntry(out, position, whole)) return;
    const [line, ...notes] = unescape(whole).split(/\t(?<=[^\s=:|>]\t)(?![\s=:|>])| # /);
    const sides = splitPair(line, delimiter);
    const isHeader =
      isFirst && sides && roleOf(sides[0]) === "term" && roleOf(sides[1]) === "replace";
    isFirst = false;
    if (isHeader) return;
    if (!sides) {
      const isOpen = line.endsWith(delimiter);
      if (!isOpen && line.includes(delimiter))
        out.inform(position, `Read ${quote(line)} as one term, as its sides are not both words.`);
      return addTermLine(out, position, isOpen ? line.slice(0, -delimiter.length) : line);
    }
    const note = notes.join(" ").trim();
    for (const term of termsIn(sides[0], out)) {
      if (note) addPlainEntry(out, position, term, split(sides[1]), { note });
      else addValued(out, position, [term, sides[1]], shape, split);
    }
  });
}

/** In a pattern, the bar is its own. */
function termsIn(left: string, out: ParsedList): string[] {
  const isWhole = out.options.shape === "patterns" || /[([]/.test(left);
  return (isWhole ? [left] : splitReplacements(left, "|")).map(unquote);
}

function unquote(text: string): string {
  return text.replace(/^"([^"]+)"$|^'([^']+)'$/, "$1$2");
}

/** As in Java's properties files. */
function unescape(line: string): string {
  return line.replace(/\\u([\da-f]{4})|\\ /gi, (_, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : " ",
  );
}

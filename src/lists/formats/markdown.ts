// A page of a style guide: its tables, or else its bullet lists.
import type { Task } from "../../base/task";
import { quote } from "../../base/wording";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { addPlainEntry, splitRemark, withNotes } from "../entries/plain-entries";
import { fitsEntry, splitAtArrow } from "../entries/term-line";
import { hintOf, roleOf } from "./column-names";
import { readGlossaryPage } from "./markdown-glossary";
import { chooseReading, shareOf } from "./readings";
import { readRows } from "./table";
import type { TableRow } from "./table-header";
import { replacementsIn } from "./table-replacements";
import { isSentence } from "./value-kinds";

interface Bullet {
  readonly line: number;
  readonly text: string;
  readonly depth: number;
  readonly heading: string;
}

interface Page {
  /** The first row of each is its header. */
  readonly tables: TableRow[][];
  readonly bullets: Bullet[];
}

const BULLET = /^(\s{0,40})(?:[-*+•]|\d{1,4}[.)])\s+(?:\[[ xX]\] )?(\S.*)/;
const RULE_CELL = /^\s*:?-+:?\s*$/;
/** What stands under such a heading is not to be flagged. */
const OTHER_SECTION =
  /^(?:(?:table of )?contents|see also|references|links|resources|sources|further reading|exceptions?|(?:(?:words|terms) (?:to|we) )?(?:use|prefer|keep)(?: instead)?$|(?:allowed|approved|preferred|accepted|recommended|good|ok)\b)/i;
const MARKED_TERM = /^(?:\*\*(.+?)\*\*|__(.+?)__|`([^`]+)`|["“]([^"”]+)["”])(.*)/;
const ADVISED = /^(?:use|say|write|prefer|try|replace with):? (.{1,60}?)(?: instead)?\.?$/i;

export function* readMarkdown(text: string, out: ParsedList): Task {
  const { tables, bullets } = yield* parsePage(text, out);
  const named = tables.filter((table) => holdsTerms(table[0], out));
  const items = bullets.filter(
    ({ heading, text }) => !OTHER_SECTION.test(heading) && !/^\[.*\]\(#/.test(text),
  );
  const rows = tables.reduce((sum, table) => sum + table.length - 1, 0);
  if (
    out.options.kind === "glossary" &&
    named.length === 0 &&
    rows <= (text.match(/^(?:#+|[-*+:]) /gm)?.length ?? 0)
  )
    return yield* readGlossaryPage(text, out, plainText);
  if (named.length > 0 || rows > items.length) {
    const read = named.length > 0 ? named : tables;
    for (const [header, ...body] of read) yield* readRows(body, out, header);
    const left = tables.find((table) => !read.includes(table));
    if (left) out.warn(left[0].line, "Did not read this table: its header names no term column.");
    if (items.length > 0) out.inform(items[0].line, "Read the tables, and not the bullet lists.");
    return;
  }
  const depth = items.reduce((least, item) => Math.min(least, item.depth), Infinity);
  const outer = items.filter((item) => item.depth === depth);
  const score = shareOf(outer, ({ text }) => !isSentence(splitItem(text)[0]));
  if (score < 0.5) {
    throw new ReadError(
      'The page holds no table or bullet list of terms. For one term a line, set "format": "text" for this file.',
    );
  }
  if (out.options.format === undefined) {
    const description = "the items of the bullet lists as terms";
    chooseReading(out, outer[0].line, [{ score, description, options: { format: "markdown" } }]);
  }
  const skipped = bullets.find(({ heading }) => OTHER_SECTION.test(heading));
  if (skipped) out.inform(skipped.line, `Did not read the items under ${quote(skipped.heading)}.`);
  yield* out.each(items, (item, index) => {
    // An item with only short items below it is their category.
    const next = items.at(index + 1);
    const isLabel =
      next && next.depth > item.depth && !isDetail(next.text) && splitItem(item.text)[1] === "";
    if (item.depth > depth && isDetail(item.text)) return;
    if (!isLabel) readItem(item, out);
  });
}

function isDetail(text: string): boolean {
  return (
    isSentence(text) ||
    /^(?:\*\*)?(?:use|say|prefer|instead|why|reason|note|example|e\.g)\b/i.test(text)
  );
}

function holdsTerms({ cells }: TableRow, out: ParsedList): boolean {
  const chosen = out.options.columns?.term;
  if (typeof chosen === "string")
    return cells.some((cell) => cell.toLowerCase() === chosen.toLowerCase());
  return (
    cells.some((cell) => roleOf(cell) === "term") ||
    cells.slice(0, 3).every((cell) => roleOf(cell) ?? hintOf(cell))
  );
}

function readItem({ line, text }: Bullet, out: ParsedList): void {
  const [written, rest] = splitItem(text);
  if (isSentence(written)) return out.warn(line, `Skipped ${quote(written)}: it is a sentence.`);
  const split = splitRemark(written, "");
  const term = split?.text ?? written;
  const notes = split ? [split.remark] : [];
  const after = rest.replace(/^(?:[:–—-](?!>)\s*)/, "").replace(/^\((.*)\)$/, "$1");
  const given = /^(?:->|→|=>)\s*(.*)/.exec(after)?.[1] ?? ADVISED.exec(after)?.[1];
  const replacements = replacementsIn(
    given?.replace(/["“”]/g, "").replaceAll(" or ", ", ") ?? "",
    term,
    notes,
    true,
  );
  if (given === undefined && after !== "") notes.push(after);
  addPlainEntry(out, line, term, replacements, withNotes(undefined, notes));
}

/** The term of an item, and what follows it. */
function splitItem(source: string): [term: string, rest: string] {
  const marked = MARKED_TERM.exec(source.slice(0, 1000));
  if ((marked && /^\s*(?:$|[:(–—→=-])/.test(marked[5])) || marked?.[1]?.endsWith(":")) {
    const term = marked[3] ?? plainText(marked[1] ?? marked[2] ?? marked[4]).replace(/:$/, "");
    return [term, plainText(marked[5])];
  }
  const text = plainText(source);
  const at = splitAtArrow(text)?.[0].length ?? text.search(/: | [–—-] | => /);
  return at < 0
    ? [text.replace(/[:,;]$/, ""), ""]
    : [text.slice(0, at).trim(), text.slice(at).trim()];
}

/** Code spans stay as they are; around them, links, emphasis and escapes go. */
function plainText(source: string): string {
  const parts = source.split(/`([^`]+)`/).map((part, index) => {
    if (index % 2 === 1) return part.replace(/[*_~\\<[]/g, "\\$&");
    return part.replace(/<(?:br ?\/?|\/?(?:li|[uo]l|p))>/gi, "\n");
  });
  return parts
    .join("")
    .replace(/(?<!\\)\[([^[\]]{1,300})\]\([^()]{0,500}\)/g, "$1")
    .replace(/(?<!\\)<\/?(?:b|i|em|strong|code|s|del|kbd|a|span|nobr)(?: [^<>]{0,300})?>/g, "")
    .replace(
      /(?<![\\\p{L}\d])(\*{1,3}|_{1,3}|~~)(?=\S)(.{1,300}?)(?<![\\\s])\1(?![\p{L}\d])/gu,
      "$2",
    )
    .replace(/\\([^\p{L}\d\s])/gu, "$1")
    .replaceAll("&nbsp;", " ")
    .replaceAll("&amp;", "&")
    .trim();
}

function cellsOf(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/);
}

function* parsePage(text: string, out: ParsedList): Task<Page> {
  const page: Page = { tables: [], bullets: [] };
  const lines = text.split("\n");
  let table: TableRow[] | undefined;
  let heading = "";
  /** What ends the front matter, code block or comment that is being passed over. */
  let closer: string | undefined;
  const rowAt = (index: number): TableRow => ({
    line: index + 1,
    hasItemLines: true,
    cells: cellsOf(lines[index]).map((cell) =>
      plainText(cell.replaceAll("\\|", "|")).replace(
        /^[✅❌✔✗✘🚫]\ufe0f? +|^["“]([^"”]+)["”]$/u,
        "$1",
      ),
    ),
  });
  yield* out.each(lines, (raw, index) => {
    const line = raw.trim();
    if (closer !== undefined) {
      if (closer === "-->" ? line.includes(closer) : line.startsWith(closer)) closer = undefined;
      return;
    }
    if (!fitsEntry(out, index + 1, line)) return;
    closer = /^(?:```|~~~)/.exec(line)?.[0] ?? (index === 0 && line === "---" ? line : undefined);
    if (line.startsWith("<!--") && !line.includes("-->")) closer = "-->";
    const bullet = BULLET.exec(raw.trimEnd());
    if (!line.includes("|")) table = undefined;
    if (table) {
      const row = rowAt(index);
      if (row.cells.some(Boolean)) table.push(row);
    } else if (
      index > 0 &&
      line.includes("|") &&
      cellsOf(line).every((cell) => RULE_CELL.test(cell))
    ) {
      page.tables.push((table = [rowAt(index - 1)]));
    } else if (/^#{1,6} /.test(line)) {
      heading = plainText(line.replace(/^#+ /, "")).replace(/^\P{L}+/u, "");
    } else if (bullet && /[\p{L}\d]/u.test(bullet[2])) {
      page.bullets.push({ line: index + 1, text: bullet[2], depth: bullet[1].length, heading });
    }
  });
  return page;
}

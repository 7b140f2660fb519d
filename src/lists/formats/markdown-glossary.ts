// A glossary page without a table. It names its terms in headings, at the start of items or
// paragraphs, or in a definition list; the way that gives the most terms is taken.
import type { Task } from "../../base/task";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { splitRemark } from "../entries/plain-entries";
import { fitsEntry } from "../entries/term-line";
import { isSentence } from "./value-kinds";

/** A heading, an item or a paragraph, on one line. */
interface Block {
  readonly line: number;
  /** `#` for each level of a heading, `-` for an item, `:` for a definition, or nothing. */
  readonly marker: string;
  readonly isIndented: boolean;
  text: string;
}

type Defined = readonly [line: number, term: string, definition: string];

const MARKER = /^(?:(#{1,6}|:)|[-*+]|\d{1,4}[.)])\s+/;
const BOLD_TERM = /^(?:\*\*|__)(.{1,200}?)(?:\*\*|__)\s*(?:[:–—-]\s*)?(.*)/;
const PLAIN_TERM = /^(.{1,200}?)(?:: | [–—-] | -> | → )(.*)/;

/** @param plainText Takes the markup out of a term. */
export function* readGlossaryPage(
  text: string,
  out: ParsedList,
  plainText: (source: string) => string,
): Task {
  const blocks = yield* blocksOf(text, out);
  const readings = [
    byLeadingTerm(blocks, BOLD_TERM),
    byLeadingTerm(
      blocks.filter(({ marker }) => marker === "-"),
      PLAIN_TERM,
    ),
    byNextBlock(blocks, (_, next) => next.marker === ":"),
    ...["######", "#####", "####", "###", "##", "#"].map((level) =>
      byNextBlock(blocks, ({ marker }, next) => marker === level && next.marker[0] !== "#"),
    ),
  ];
  const best = readings.reduce((most, one) => (one.length > most.length ? one : most));
  if (best.length === 0) {
    throw new ReadError(
      'The page defines no term. Write each as a heading above its definition, or as "- **term**: definition".',
    );
  }
  yield* out.each(best, ([line, written, definition]) => {
    const name = plainText(written.replace(/ \{#[\w-]+\}$/, "")).replace(/:$/, "");
    const split = splitRemark(name, "");
    const note = [split?.remark, withoutLinks(definition)].filter(Boolean).join("\n");
    // `Application binary interface (ABI)` defines both.
    const both = split ? undefined : /^(.+) \((\p{Lu}[\p{L}\d.]+)\)$/u.exec(name)?.slice(1);
    for (const term of both ?? [split?.text ?? name]) out.add(line, term, [], { note });
  });
}

function byLeadingTerm(blocks: readonly Block[], shape: RegExp): Defined[] {
  return blocks.flatMap(({ line, marker, isIndented, text }, index) => {
    const match = isIndented || marker[0] === "#" ? null : shape.exec(text);
    const definition = match && (match[2] || blocks.at(index + 1)?.text);
    return definition && !isSentence(match[1]) ? [[line, match[1], definition] as const] : [];
  });
}

function byNextBlock(
  blocks: readonly Block[],
  isTerm: (block: Block, next: Block) => boolean,
): Defined[] {
  return blocks.flatMap((block, index) => {
    const next = blocks.at(index + 1);
    const defines = next && block.marker !== ":" && isTerm(block, next);
    return defines ? [[block.line, block.text, next.text] as const] : [];
  });
}

/** A hover shows no links, and their addresses would only be in the way. */
function withoutLinks(source: string): string {
  return source.replace(
    /`[^`]{1,500}`|!?\[([^[\]]{0,300})\](?:\([^()]{0,500}\)|\[[^[\]]{0,100}\])/g,
    (whole, text?: string) => text ?? whole,
  );
}

function* blocksOf(text: string, out: ParsedList): Task<Block[]> {
  const blocks: Block[] = [];
  let open: Block | undefined;
  /** What ends the front matter, code block or comment that is being passed over. */
  let closer: string | undefined;
  yield* out.each(text.split("\n"), (raw, index) => {
    const line = raw.trim();
    const earlier = open;
    open = undefined;
    if (closer !== undefined) {
      if (line.includes(closer)) closer = undefined;
      return;
    }
    closer = /^(?:```|~~~)/.exec(line)?.[0] ?? (index === 0 && line === "---" ? line : undefined);
    if (line.startsWith("<!--") && !line.includes("-->")) closer = "-->";
    const isMarkup =
      /^(?:<!--|:::|<\/?(?:a|div|p)\b[^>]*>(?:<\/a>)?$|\[[^\]]+\]: |[-=*_]{3,}$)/.test(line);
    if (closer !== undefined || line === "" || isMarkup || !fitsEntry(out, index + 1, line)) return;
    const start = MARKER.exec(line);
    const startsTerm = /^\*\*[^*]{1,200}(?::\*\*|\*\*:)/.test(line);
    const isIndented = /^(?: {2}|\t)/.test(raw);
    // As in a glossary of Sphinx, an indented line defines the one above it.
    const defines = isIndented && earlier?.marker === "" && !earlier.isIndented;
    if (earlier && !start && !startsTerm && !defines && earlier.marker[0] !== "#") {
      (open = earlier).text += ` ${line}`;
      return;
    }
    const marker = start ? (start[1] ?? "-") : defines ? ":" : "";
    blocks.push(
      (open = { line: index + 1, marker, isIndented, text: line.slice(start?.[0].length) }),
    );
  });
  return blocks;
}

import type { Span } from "../syntax/scope";

export interface DocumentLine extends Span {
  /** Without its line end. */
  readonly text: string;
}

export interface Lines {
  before(line: DocumentLine): DocumentLine | undefined;
  after(line: DocumentLine): DocumentLine | undefined;
}

type Rule = (lines: Lines, line: DocumentLine, indent: number) => boolean;

const ITEM = /^\s*(?:[-+•]|\*(?<=\s\*)|(?:\d+|[a-z#])[.)])\s/;
const REST_ITEM = /^\s*(?:[-+*•]|\(?(?:\d+|[a-z#])[.)])(?:\s|$)/;
const REST_FIELD = /^\s*(?::[^:`]+:(?:\s|$)|--?\w\S*(?: \S+){0,3}(?: {2}|$))/;
/** Directives whose body must be one list, table or caption. */
const STRICT_DIRECTIVE = /^\s*\.\. (?:[\w-]*table|glossary|hlist|figure|toctree|tabs?|tab-set)::/;

/** Where a comment line is valid by itself, but would cut in two what has to stay whole. */
const RULES: Partial<Record<string, Rule>> = {
  restructuredtext: (lines, line, indent) =>
    partsItems(lines, line, indent, (one) => REST_ITEM.test(one.text)) ||
    partsItems(lines, line, indent, (one) => isDefinedTerm(lines, one)) ||
    STRICT_DIRECTIVE.test(nearestAbove(lines, line, indent - 1)?.text ?? ""),
  org(lines, line, indent) {
    const above = lines.before(line)?.text.trim() ?? "";
    if (/^\*+ /.test(line.text)) return false;
    if (partsItems(lines, line, indent, (one) => ITEM.test(one.text))) return true;
    if (above === "" || line.text.trim() === "" || /^#\+end_|^:END:/i.test(above)) return false;
    return !/^\*+ /.test(above) || /^\s*(?::\w+:|SCHEDULED:|DEADLINE:|CLOSED:)/.test(line.text);
  },
  po: isInsideEntry,
  pot: isInsideEntry,
  gettext: isInsideEntry,
  diff: (lines, line) => line.start > 0 && !line.text.startsWith("diff ") && !!lines.after(line),
  makefile(lines, line) {
    for (let above = lines.before(line); above; above = lines.before(above)) {
      const keyword = /^(?:(?:override|export) +)?(define|endef)\b/.exec(above.text)?.[1];
      if (keyword) return keyword === "define";
    }
    return false;
  },
};

/** Whether a comment on a new line above this one would split a block. */
export function splitsBlock(
  languageId: string,
  lines: Lines,
  line: DocumentLine,
  indent: string,
): boolean {
  return RULES[languageId]?.(lines, line, indent.length) ?? false;
}

function isInsideEntry(lines: Lines, line: DocumentLine): boolean {
  return line.text.trim() !== "" && /^(?:msg|")/.test(lines.before(line)?.text ?? "");
}

/** Whether an item follows, and the comment would stand between it and the item before. */
function partsItems(
  lines: Lines,
  line: DocumentLine,
  indent: number,
  isItem: (line: DocumentLine) => boolean,
): boolean {
  let next: DocumentLine | undefined = line;
  while (next?.text.trim() === "") next = lines.after(next);
  if (!next) return false;
  const depth = next.text.search(/\S/);
  if (depth < indent || (depth === indent && !isItem(next))) return false;
  const above = nearestAbove(lines, line, indent);
  return above?.text.search(/\S/) === indent && isItem(above);
}

/** A field, an option, or a term with its definition indented right below it. */
function isDefinedTerm(lines: Lines, line: DocumentLine): boolean {
  if (REST_FIELD.test(line.text)) return true;
  if (/^\s*\.\. /.test(line.text) || REST_ITEM.test(line.text)) return false;
  return (lines.after(line)?.text.search(/\S/) ?? -1) > line.text.search(/\S/);
}

/** The nearest line of text above that is indented by at most `indent`. */
function nearestAbove(lines: Lines, line: DocumentLine, indent: number): DocumentLine | undefined {
  for (let above = lines.before(line); above && indent >= 0; above = lines.before(above)) {
    const depth = above.text.search(/\S/);
    if (depth >= 0 && depth <= indent) return above;
  }
  return undefined;
}

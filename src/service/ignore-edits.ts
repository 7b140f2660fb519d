import { directiveText } from "../matching/directives/directives";
import type { TextEdit } from "../matching/model";
import type { Task } from "../base/task";
import { CommentPlaces, MARKDOWN_LANGUAGES } from "./comment-places";
import type { DocumentLine } from "./unbroken-blocks";

export interface IgnoreRequest {
  readonly text: string;
  readonly languageId: string;
  /** Where the hit starts. */
  readonly offset: number;
  readonly listName: string;
  readonly reach: "line" | "file";
}

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n((?:[^]*?\n)??)(?:\1|\.\.\.)[ \t]*(?:\r?\n|$)/;
/** Another tool's directive for the next line, which must stay right above that line. */
const BINDS_NEXT_LINE = /next-?line|@ts-(expect-error|ignore)|prettier-ignore|shellcheck disable/i;

/**
 * The comments that switch a list off for a line or a file, with `\n` line ends. Where the line
 * can hold none, as inside a string, they enclose the nearest lines that can. Empty if none can.
 */
export function* ignoreEdits(request: IgnoreRequest): Task<TextEdit[]> {
  const { text, languageId, offset, listName, reach } = request;
  const front = MARKDOWN_LANGUAGES.has(languageId) ? FRONT_MATTER.exec(text) : null;
  if (front && offset < front[0].length && reach === "line") {
    const shift = text.indexOf("\n") + 1;
    const inner = { text: front[2], languageId: front[1] === "---" ? "yaml" : "toml" };
    const edits = yield* ignoreEdits({ ...request, ...inner, offset: Math.max(0, offset - shift) });
    return edits.map((edit) => insertion(edit.start + shift, edit.text));
  }
  const places = new CommentPlaces(text, languageId);
  const edits =
    reach === "file"
      ? yield* ignoreFile(places, front?.[0].length ?? 0, listName)
      : ((yield* ignoreLine(places, places.lineAt(offset), listName)) ??
        (yield* ignoreLinesAround(places, places.lineAt(offset), listName)));
  return edits ?? [];
}

function* ignoreFile(
  places: CommentPlaces,
  from: number,
  listName: string,
): Task<TextEdit[] | undefined> {
  const edit = yield* firstPlaceFrom(
    places,
    places.lineAt(from).start < from ? undefined : places.lineAt(from),
    "",
    directiveText("file", [listName]),
  );
  if (!edit) return undefined;
  // Apart from what follows, so that it is not taken for that code's documentation.
  const needsGap = /\S/.test(places.lineAt(edit.start).text) && /[^\n]\n$/.test(edit.text);
  return [needsGap ? insertion(edit.start, `${edit.text}\n`) : edit];
}

function* ignoreLine(
  places: CommentPlaces,
  line: DocumentLine,
  listName: string,
): Task<TextEdit[] | undefined> {
  if (places.setsCommentsApart) return undefined;
  const previous = places.before(line);
  const extended =
    extend(line, "line", listName) ?? (previous && extend(previous, "next-line", listName));
  if (extended) return [extended];

  const nextLine = directiveText("next-line", [listName]);
  if (!places.hasDocstrings && (yield* places.startsInComment(line))) {
    return [insertion(line.start, `${/^\s*(\* )?/.exec(line.text)?.[0]}${nextLine}\n`)];
  }
  const { isMarkdown } = places;
  // A comment line would split a Markdown paragraph, list or table.
  const prefersEnd = isMarkdown
    ? !/^[\s>]*(#|\[[^\]]*\]:)/.test(line.text)
    : BINDS_NEXT_LINE.test(previous?.text ?? "");
  const end =
    line.start + (isMarkdown ? markdownContentEnd(line.text) : line.text.trimEnd().length);
  const atEnd = yield* places.commentAtEnd(line, end, directiveText("line", [listName]));
  if (atEnd && prefersEnd) return [insertion(end, atEnd)];
  const above = yield* places.commentAbove(line, indentOf(places, line), nextLine);
  if (above) return [insertion(line.start, `${above}\n`)];
  return atEnd ? [insertion(end, atEnd)] : undefined;
}

function* ignoreLinesAround(
  places: CommentPlaces,
  line: DocumentLine,
  listName: string,
): Task<TextEdit[] | undefined> {
  const names = namesIn(listName);
  const nearest = places.setsCommentsApart ? line : places.before(line);
  for (let first = nearest; first; first = places.before(first)) {
    if (BINDS_NEXT_LINE.test(places.before(first)?.text ?? "")) continue;
    const indent = indentOf(places, first);
    const disable = yield* places.commentAbove(first, indent, `termlight-disable ${names}`);
    if (!disable) continue;
    const enable = yield* firstPlaceFrom(
      places,
      places.after(line),
      indent,
      `termlight-enable ${names}`,
    );
    return [insertion(first.start, `${disable}\n`), ...(enable ? [enable] : [])];
  }
  return undefined;
}

/** A comment above the first line that can have one, or else on a new last line. */
function* firstPlaceFrom(
  places: CommentPlaces,
  from: DocumentLine | undefined,
  indent: string,
  content: string,
): Task<TextEdit | undefined> {
  for (let line = from; line; line = places.after(line)) {
    const comment = yield* places.commentAbove(line, indent, content);
    if (comment) return insertion(line.start, `${comment}\n`);
  }
  const { text, languageId } = places;
  const longer = new CommentPlaces(`${text}\n`, languageId);
  const comment = yield* longer.commentAbove(longer.lineAt(text.length + 1), indent, content);
  return comment ? insertion(text.length, `\n${comment}`) : undefined;
}

/** Adds the list to a directive that a line already has for other lists. */
function extend(
  line: DocumentLine,
  kind: "line" | "next-line",
  listName: string,
): TextEdit | undefined {
  const found = new RegExp(`termlight-disable-${kind}[ \\t]+(?=[\\p{L}\\p{N}_."])`, "u").exec(
    line.text,
  );
  return found
    ? insertion(line.start + found.index + found[0].length, `${namesIn(listName)}, `)
    : undefined;
}

/** The name as a directive writes it. */
function namesIn(listName: string): string {
  return directiveText("line", [listName]).replace(/^\S+ /, "");
}

function indentOf({ isMarkdown, languageId }: CommentPlaces, { text }: DocumentLine): string {
  // After a tab, make would echo the comment and hand it to the shell.
  if (languageId === "makefile" && text.startsWith("\t")) return "";
  return (isMarkdown ? /^[\s>]*/ : /^\s*/).exec(text)?.[0] ?? "";
}

/** Before a hard line break, and before the bar that closes a table row. */
function markdownContentEnd(line: string): number {
  const content = line.trimEnd();
  return (/(?<!\\)[\\|]$/.test(content) ? content.slice(0, -1).trimEnd() : content).length;
}

function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

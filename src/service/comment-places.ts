import type { Task } from "../base/task";
import { commentSyntaxAt, type CommentSyntax } from "../syntax/comment-syntax";
import { createScopeTracker, hasGrammar } from "../syntax/languages";
import { ROLE, rolesOf } from "../syntax/marks";
import type { Scope, ScopeTracker, TextSource } from "../syntax/scope";
import { splitsBlock, type DocumentLine } from "./unbroken-blocks";

/** Lines that mean something only at the very top of a file. */
const PREAMBLE = /^(#!|<\?(xml|php)|<!doctype|@charset|@echo off|#\s*(syntax|escape|check)=)/i;
const CODING_LINE = /^#.*\bcoding[:=]/;
const CONTINUED = /\\$/;
const CONTINUED_IN: Partial<Record<string, RegExp>> = { powershell: /`$/, bat: /\^$/, vb: / _$/ };
/** Here a comment marker after other text is more of that text, or keeps the space before it. */
const WHOLE_LINE_COMMENTS_ONLY = new Set(
  [
    "asciidoc bat diff dockerfile dotenv gettext git-commit ignore ini jade makefile org po",
    "properties restructuredtext",
  ].flatMap((ids) => ids.split(" ")),
);
export const MARKDOWN_LANGUAGES = new Set(["markdown", "mdx", "prompt", "instructions"]);
const YAML_LANGUAGES = new Set(["yaml", "dockercompose", "github-actions-workflow"]);
/** Any other line goes on with the value before it, which a comment would cut in two. */
const YAML_ITEM = /^\s*([-?](\s|$)|#|---|.*:(\s|$)|[[\]{}"']|.*,\s*$)/;
const PLAIN_TEXT: CommentSyntax = { open: "#", close: "" };

/** Knows where a comment can go in a text without changing what the text means. */
export class CommentPlaces {
  private inserted = { at: 0, text: "" };
  private readonly scopes: ScopeTracker;

  constructor(
    readonly text: string,
    readonly languageId: string,
  ) {
    const insertion = (): { at: number; text: string } => this.inserted;
    const withInsertion: TextSource = {
      get length() {
        return text.length + insertion().text.length;
      },
      slice(start, end) {
        const { at, text: added } = insertion();
        const after = (offset: number): number => Math.max(at, offset - added.length);
        return (
          text.slice(Math.min(start, at), Math.min(end, at)) +
          added.slice(Math.max(0, start - at), Math.max(0, end - at)) +
          text.slice(after(start), after(end))
        );
      },
    };
    this.scopes = createScopeTracker(languageId, withInsertion);
  }

  lineAt(offset: number): DocumentLine {
    const start = offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
    const feed = this.text.indexOf("\n", offset);
    const text = this.text.slice(start, feed < 0 ? undefined : feed).replace(/\r$/, "");
    return { start, end: start + text.length, text };
  }

  before({ start }: DocumentLine): DocumentLine | undefined {
    return start > 0 ? this.lineAt(start - 1) : undefined;
  }

  after({ end }: DocumentLine): DocumentLine | undefined {
    const feed = this.text.indexOf("\n", end);
    return feed < 0 ? undefined : this.lineAt(feed + 1);
  }

  /** Whether a line starts inside a comment or docstring that was opened above it. */
  *startsInComment({ start }: DocumentLine): Task<boolean> {
    return (yield* this.scopeOfNewLine(start)) === "comments";
  }

  /** The comment to write on a new line above this one, if one can go there. */
  *commentAbove(line: DocumentLine, indent: string, content: string): Task<string | undefined> {
    const previous = this.before(line);
    if (this.isPreamble(line) || (previous && this.isContinued(previous))) return undefined;
    if (this.continuesYamlValue(line)) return undefined;
    if (splitsBlock(this.languageId, this, line, indent)) return undefined;
    // Spares the search for the comment syntax on every line of a long string.
    if (
      !YAML_LANGUAGES.has(this.languageId) &&
      (yield* this.scopeOfNewLine(line.start)) === "strings"
    )
      return undefined;
    if (yield* this.startsInComment(line)) return undefined;
    const syntax = yield* this.syntaxAt(line.start);
    if (!syntax || (previous && this.splitsText(syntax, previous, line))) return undefined;
    if (!this.setsCommentsApart) {
      return yield* this.tryComment(line.start, indent, syntax, content, "\n");
    }
    if (!this.isBetweenBlocks(line, indent)) return undefined;
    const comment = yield* this.tryComment(line.start, indent, syntax, content, "\n\n");
    const isInTable = rolesOf(this.scopes.markAt(line.start + indent.length)) & ROLE.aligned;
    return comment && !isInTable ? `${comment}\n` : undefined;
  }

  get isMarkdown(): boolean {
    return MARKDOWN_LANGUAGES.has(this.languageId);
  }

  /** A docstring is a value of the program, so no directive is written into it. */
  get hasDocstrings(): boolean {
    return ["python", "elixir", "graphql"].includes(this.languageId);
  }

  /** Whether a comment needs a blank line on both sides, so that none is next to a line of text. */
  get setsCommentsApart(): boolean {
    return this.languageId === "restructuredtext";
  }

  /** A comment would take in a block that is indented further, and part a label from its title. */
  private isBetweenBlocks(line: DocumentLine, indent: string): boolean {
    const gap = this.before(line);
    const above = (gap && this.before(gap)?.text) ?? "";
    const isLast = line.end === this.text.length;
    const startsBlock = line.text.trim() ? line.text.search(/\S/) <= indent.length : isLast;
    return startsBlock && !gap?.text.trim() && !/^\s*\.\. _.*:\s*$/.test(above);
  }

  /** The comment to add at `offset`, near the end of a line, if one can go there. */
  *commentAtEnd(line: DocumentLine, offset: number, content: string): Task<string | undefined> {
    if (WHOLE_LINE_COMMENTS_ONLY.has(this.languageId) || line.text.startsWith("#!"))
      return undefined;
    const next = this.after(line);
    if (this.isContinued(line) || (next && this.continuesYamlValue(next))) return undefined;
    const syntax = yield* this.syntaxAt(offset);
    const isInJsx = syntax?.open === "{/*" && !this.isMarkdown;
    if (!syntax || (isInJsx && !/[>}]\s*$/.test(line.text))) return undefined;
    if (this.hasDocstrings && next && (yield* this.startsInComment(next))) return undefined;
    return yield* this.tryComment(offset, isInJsx ? "" : " ", syntax, content, "");
  }

  private isPreamble(line: DocumentLine): boolean {
    const previous = this.before(line);
    // A coding line also counts as the second line, under any comment.
    const isAboveCoding = !previous && CODING_LINE.test(this.after(line)?.text ?? "");
    const isSpecial = isAboveCoding || PREAMBLE.test(line.text) || CODING_LINE.test(line.text);
    return isSpecial && (!previous || this.isPreamble(previous));
  }

  private isContinued({ text }: DocumentLine): boolean {
    return !this.isMarkdown && (CONTINUED_IN[this.languageId] ?? CONTINUED).test(text);
  }

  private continuesYamlValue({ text }: DocumentLine): boolean {
    return YAML_LANGUAGES.has(this.languageId) && /^\s+\S/.test(text) && !YAML_ITEM.test(text);
  }

  /** In JSX a comment between two lines of text removes the space between them; in XML it adds some. */
  private splitsText({ open }: CommentSyntax, previous: DocumentLine, line: DocumentLine): boolean {
    if (this.isMarkdown || (open !== "{/*" && open !== "<!--")) return false;
    return !/[>}]\s*$/.test(previous.text) && !/^\s*[<{]/.test(line.text);
  }

  private *syntaxAt(offset: number): Task<CommentSyntax | undefined> {
    return this.languageId === "plaintext"
      ? PLAIN_TEXT
      : yield* commentSyntaxAt(this.languageId, this.text, offset);
  }

  private *tryComment(
    at: number,
    lead: string,
    { open, close }: CommentSyntax,
    content: string,
    tail: string,
  ): Task<string | undefined> {
    // Inside a tag a comment is not valid, however forgiving the grammar is.
    const isMarkup = open === "<!--" && !this.isMarkdown;
    if (isMarkup && (yield* this.scopeOfNewLine(at)) !== "prose") return undefined;
    const [opening, closing] = [`${lead}${open} `, close && ` ${close}`];
    // Without a grammar everything reads as prose, and a comment has to be taken on trust.
    const isValid =
      !hasGrammar(this.languageId) ||
      (yield* this.readsAsComment(at, opening, content, closing + tail));
    return isValid ? opening + content + closing : undefined;
  }

  private *scopeOfNewLine(at: number): Task<Scope> {
    yield* this.insert(at, "x\n");
    return this.scopes.scopeAt(at);
  }

  private *readsAsComment(
    at: number,
    opening: string,
    content: string,
    closing: string,
  ): Task<boolean> {
    yield* this.insert(at, opening + content + closing);
    const start = at + opening.length;
    return [start, start + content.length - 1].every(
      (offset) => this.scopes.scopeAt(offset) === "comments",
    );
  }

  /** Replaces the trial insertion, and lets the scopes follow. */
  private *insert(at: number, text: string): Task {
    const { inserted } = this;
    this.inserted = { at, text: "" };
    this.scopes.edit(inserted.at, inserted.at + inserted.text.length, 0);
    this.inserted = { at, text };
    this.scopes.edit(at, at, text.length);
    yield* this.scopes.update();
    yield;
  }
}

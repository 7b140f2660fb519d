import { COMMENT_SYNTAXES, type CommentSyntax } from "./comment-table";
import { GRAMMARS } from "./grammar-table";
import { MAX_STRETCH, StretchLexer } from "./lexer/lexer";
import { startState, type Frame } from "./lexer/state";
import type { TextSource } from "./scope";

export type { CommentSyntax };

/** The languages in which the way to write a comment depends on the place. */
const MIXED = new Set(
  [
    "markdown prompt instructions mdx html vue svelte astro php diff po",
    "javascript javascriptreact typescriptreact",
  ].flatMap((ids) => ids.split(" ")),
);

export function commentSyntax(languageId: string): CommentSyntax | undefined {
  return COMMENT_SYNTAXES.get(languageId);
}

/** How to write a comment that is inserted at `offset`. */
export function* commentSyntaxAt(
  languageId: string,
  text: TextSource,
  offset: number,
): Generator<void, CommentSyntax | undefined, void> {
  const loadGrammar = MIXED.has(languageId) && GRAMMARS.get(languageId);
  if (!loadGrammar) return commentSyntax(languageId);
  let state = startState(loadGrammar());
  const end = Math.min(offset, text.length);
  for (let position = 0; position < end;) {
    const lexer = new StretchLexer(text, position, Math.min(end, position + MAX_STRETCH), state);
    position += lexer.run().length;
    state = lexer;
    yield;
  }
  for (let frame: Frame | undefined = state.frame; frame; frame = frame.parent) {
    const { comment } = frame.context;
    if (comment !== undefined) return comment ?? undefined;
  }
  return commentSyntax(languageId);
}

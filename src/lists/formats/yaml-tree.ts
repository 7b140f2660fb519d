import { Composer, type CST, Lexer, LineCounter, Parser } from "yaml";
import type { Task } from "../../base/task";
import { MAX_NESTING } from "../limits";
import { ReadError } from "../entries/parsed-list";
import { type DataNode, isNothing, nothing, tooDeep } from "./data-tree";
import { YamlConverter } from "./yaml-nodes";

const LEXEMES_BETWEEN_YIELDS = 1024;
/** The parser still changes the last items of a collection. */
const OPEN_ITEMS = 3;
const BATCH_ITEMS = 200;
/** `failsafe` keeps `no` and `1.10` as text; the check for unique keys is quadratic. */
const OPTIONS = { schema: "failsafe", uniqueKeys: false, keepSourceTokens: true } as const;

/**
 * The library composes a document in one go, with many times its size in memory. So the finished
 * items of long collections are taken from its parser, and composed in batches, as it goes.
 */
export function* parseYaml(text: string): Task<DataNode> {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  const converter = new YamlConverter(lineAt);
  const compose = (tokens: CST.Token[]): DataNode[] =>
    [...new Composer(OPTIONS).compose(tokens, true, text.length)].map((document) => {
      const error = document.errors.at(0);
      if (error)
        throw new ReadError(`The YAML is not valid: ${error.message}.`, lineAt(error.pos[0]));
      return converter.convert(document.contents, 1);
    });

  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  let lexemes = 0;
  let hasAnchors = false;
  for (const lexeme of new Lexer().lex(withPlainSeparators(text))) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > MAX_NESTING + 2) throw tooDeep(lineAt(parser.offset));
    // Anchors must be met in the order of the text, which batches do not keep.
    hasAnchors ||= lexeme.startsWith("&");
    if (++lexemes % LEXEMES_BETWEEN_YIELDS !== 0) continue;
    for (const open of hasAnchors ? [] : parser.stack) {
      if (
        (open.type !== "block-seq" && open.type !== "block-map") ||
        open.items.length < BATCH_ITEMS
      )
        continue;
      const value = {
        ...open,
        items: open.items.splice(0, open.items.length - OPEN_ITEMS),
      } as CST.Token;
      // The length of the first key is measured from the start of its collection.
      const [{ start, key }] = open.items;
      open.offset = (start.at(0) ?? key ?? open).offset;
      converter.addBatch(
        open,
        compose([{ type: "document", offset: value.offset, start: [], value }])[0],
      );
    }
    yield;
  }
  const documents = compose([...tokens, ...parser.end()]).filter((root) => !isNothing(root));
  if (documents.length > 1) {
    throw new ReadError(
      "The file holds several YAML documents. Give each a file of its own.",
      documents[1].line,
    );
  }
  return documents[0] ?? nothing(1);
}

/** Text copied from a web page has no-break spaces after `-` and `key:`, where YAML needs spaces. */
function withPlainSeparators(text: string): string {
  if (!text.includes("\u00a0")) return text;
  return text.replace(/^( *-)\u00a0/gm, "$1 ").replace(/^([\p{L}\d_. -]{1,200}:)\u00a0/gmu, "$1 ");
}

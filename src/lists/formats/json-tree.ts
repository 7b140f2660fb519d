import { createScanner, type JSONScanner } from "jsonc-parser";
import type { Task } from "../../base/task";
import { MAX_NESTING } from "../limits";
import { toNfc } from "../../base/nfc";
import { ReadError } from "../entries/parsed-list";
import { quote } from "../../base/wording";
import { type DataNode, nothing, type Pair, tooDeep } from "./data-tree";

/** The scanner's token kinds, which its typings declare as an enum that exists only at compile time. */
const Token = {
  openBrace: 1,
  closeBrace: 2,
  openBracket: 3,
  closeBracket: 4,
  comma: 5,
  colon: 6,
  null: 7,
  true: 8,
  false: 9,
  string: 10,
  number: 11,
  firstTrivia: 12,
  lastTrivia: 15,
  end: 17,
};
const VALUES_BETWEEN_YIELDS = 512;

/**
 * Parses JSON with comments and trailing commas. The library's own parser cannot pause.
 * Values that follow each other on lines of their own, as in JSON Lines, make an array.
 */
export function* parseJson(text: string, isLines = false): Task<DataNode> {
  const parser = new JsonParser(text);
  if (parser.take(Token.end)) return nothing(1);
  const items: DataNode[] = [];
  do {
    items.push(parser.scalar() ?? (yield* parser.collection(1)));
    if (items.length % VALUES_BETWEEN_YIELDS === 0) yield;
  } while (parser.startsRecordAfter(items[items.length - 1], isLines));
  parser.expect(Token.end, "the end of the file");
  const [first] = items;
  const isRecord = isLines && first.kind !== "list";
  return items.length > 1 || isRecord ? { kind: "list", line: first.line, items } : first;
}

class JsonParser {
  private readonly scanner: JSONScanner;
  private token = 0;
  private line = 1;
  private values = 0;

  constructor(text: string) {
    this.scanner = createScanner(text);
    this.advance();
  }

  take(token: number): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  startsRecordAfter(previous: DataNode, isLines: boolean): boolean {
    if (this.token === Token.end) return false;
    return isLines || (this.token === Token.openBrace && this.line === previous.line + 1);
  }

  expect(token: number, name: string): void {
    if (!this.take(token)) throw this.unexpected(name);
  }

  scalar(): DataNode | undefined {
    const { token, line } = this;
    if (token < Token.null || token > Token.number) return undefined;
    const value = this.scanner.getTokenValue();
    this.advance();
    if (token === Token.null) return nothing(line);
    if (token >= Token.string) return { kind: "text", line, text: toNfc(value) };
    return { kind: "text", line, text: String(token === Token.true), special: "boolean" };
  }

  *collection(depth: number): Task<DataNode> {
    const { line } = this;
    if (depth > MAX_NESTING) throw tooDeep(line);
    const isMap = this.take(Token.openBrace);
    if (!isMap) this.expect(Token.openBracket, "a value");
    const close = isMap ? Token.closeBrace : Token.closeBracket;
    const items: DataNode[] = [];
    const pairs: Pair[] = [];
    while (!this.take(close)) {
      const keyLine = this.line;
      const key = isMap ? this.key() : "";
      const value = this.scalar() ?? (yield* this.collection(depth + 1));
      if (isMap) pairs.push({ key, line: keyLine, value });
      else items.push(value);
      if (this.token !== close) this.expect(Token.comma, `a comma or ${isMap ? "}" : "]"}`);
      if (++this.values % VALUES_BETWEEN_YIELDS === 0) yield;
    }
    return isMap
      ? { kind: "map", line, pairs: pairs.slice() }
      : { kind: "list", line, items: items.slice() };
  }

  private key(): string {
    const key = toNfc(this.scanner.getTokenValue());
    this.expect(Token.string, "a key in double quotes");
    this.expect(Token.colon, "a colon");
    return key;
  }

  private advance(): void {
    do {
      this.token = this.scanner.scan();
      this.line = this.scanner.getTokenStartLine() + 1;
      if (Number(this.scanner.getTokenError()) !== 0) {
        throw new ReadError(
          "The JSON is not valid: a string, a number or a comment is unfinished, or has a bad escape.",
          this.line,
        );
      }
    } while (this.token >= Token.firstTrivia && this.token <= Token.lastTrivia);
  }

  private unexpected(wanted: string): ReadError {
    const text = this.scanner.getTokenValue() || "{}[],:".charAt(this.token - 1);
    const found = this.token === Token.end ? "the end of the file" : quote(text);
    return new ReadError(
      `The JSON is not valid: expected ${wanted}, but found ${found}.`,
      this.line,
    );
  }
}

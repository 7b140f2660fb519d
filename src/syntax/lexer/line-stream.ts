type Matcher = string | RegExp | ((character: string) => boolean);

const anchoredPatterns = new Map<string, RegExp>();

/** A pattern without `^` would search the rest of the line for every token. */
function anchored(pattern: RegExp): RegExp {
  if (pattern.source.startsWith("^")) return pattern;
  let found = anchoredPatterns.get(pattern.source);
  if (found?.ignoreCase !== pattern.ignoreCase) {
    found = new RegExp(`^(?:${pattern.source})`, pattern.flags);
    anchoredPatterns.set(pattern.source, found);
  }
  return found;
}

/**
 * The line reader that CodeMirror's stream modes expect. CodeMirror's own cannot be bundled
 * without its editor view, which adds 240 KB.
 */
export class LineStream {
  start: number;

  constructor(
    readonly string: string,
    public pos: number,
  ) {
    this.start = pos;
  }

  /** Modes use these three for indenting, which has no effect on scopes. */
  readonly indentUnit = 2;

  column(): number {
    return 0;
  }

  indentation(): number {
    return 0;
  }

  sol(): boolean {
    return this.pos === 0;
  }

  eol(): boolean {
    return this.pos >= this.string.length;
  }

  peek(): string | undefined {
    return this.eol() ? undefined : this.string[this.pos];
  }

  next(): string | undefined {
    return this.eol() ? undefined : this.string[this.pos++];
  }

  eat(matcher: Matcher): string | undefined {
    const character = this.peek();
    if (character === undefined) return undefined;
    if (typeof matcher === "string") return matcher === character ? this.next() : undefined;
    const matches = matcher instanceof RegExp ? matcher.test(character) : matcher(character);
    return matches ? this.next() : undefined;
  }

  eatWhile(matcher: Matcher): boolean {
    const from = this.pos;
    while (this.eat(matcher));
    return this.pos > from;
  }

  eatSpace(): boolean {
    return this.eatWhile(/\s/);
  }

  skipToEnd(): void {
    this.pos = this.string.length;
  }

  skipTo(text: string): boolean {
    const index = this.string.indexOf(text, this.pos);
    if (index >= 0) this.pos = index;
    return index >= 0;
  }

  backUp(count: number): void {
    this.pos -= count;
  }

  match(pattern: string | RegExp, consume = true): RegExpMatchArray | boolean | null {
    if (typeof pattern === "string") {
      if (!this.string.startsWith(pattern, this.pos)) return null;
      if (consume) this.pos += pattern.length;
      return true;
    }
    const match = anchored(pattern).exec(this.string.slice(this.pos));
    if (!match) return null;
    if (consume) this.pos += match[0].length;
    return match;
  }

  current(): string {
    return this.string.slice(this.start, this.pos);
  }
}

import type { Kind } from "../marks";
import { bounded } from "./patterns";
import type { Context, FrameData, Lexer } from "./state";

export interface Rule {
  /** See `bounded` for the dialect. Flags and back references are not supported. */
  readonly pattern: RegExp | string;
  /** Runs with the lexer at the start of the token. Must consume text or change the state. */
  readonly act: (lexer: Lexer, token: string, groups: readonly string[], kind: Kind) => void;
}

/** Finds the leftmost match of several rules; the earlier rule wins a tie. */
export class RuleSet {
  readonly pattern: RegExp;
  private readonly groupNumbers: number[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    flags: "g" | "y",
  ) {
    const sources = rules.map((rule) => bounded(rule.pattern).source);
    let groupNumber = 1;
    for (const source of sources) {
      this.groupNumbers.push(groupNumber);
      groupNumber += (new RegExp(`|${source}`).exec("") as RegExpExecArray).length;
    }
    this.pattern = new RegExp(sources.map((source) => `(${source})`).join("|") || "(?!)", flags);
  }

  act(lexer: Lexer, match: RegExpExecArray, kind: Kind): void {
    let index = 0;
    while (match[this.groupNumbers[index]] === undefined) index++;
    const groups = match.slice(this.groupNumbers[index] + 1, this.groupNumbers[index + 1]);
    this.rules[index].act(lexer, match[0], groups, kind);
  }
}

/** Text of one kind, in which rules pick out the tokens that matter. */
export interface Region extends Context {
  readonly kind: Kind;
}

/** `rules` is called on first use, so regions can refer to each other. */
export function region(
  kind: Kind,
  rules: () => readonly Rule[],
  options: Omit<Context, "step"> = {},
): Region {
  let ruleSet: RuleSet | undefined;
  return {
    ...options,
    kind,
    step(lexer) {
      ruleSet ??= new RuleSet(rules(), "g");
      const match = lexer.peek(ruleSet.pattern);
      const stop = Math.min(lexer.limit, lexer.end);
      lexer.consumeTo(Math.min(match?.index ?? stop, stop), kind);
      if (match && match.index < stop) ruleSet.act(lexer, match, kind);
    },
  };
}

export function on(pattern: Rule["pattern"], act: Rule["act"]): Rule {
  return { pattern, act };
}

/** Takes a token whole, so that no other rule sees its parts. */
export function token(pattern: Rule["pattern"], ownKind?: Kind): Rule {
  return on(pattern, (lexer, text, _, kind) => lexer.consume(text, ownKind ?? kind));
}

/** Opens a region. The pattern's first group, if any, becomes its tag. */
export function enter(pattern: Rule["pattern"], inner: Region): Rule {
  return on(pattern, (lexer, text, [tag]) => open(lexer, text, inner, { tag }));
}

/** Opens a context with a token that has a kind of its own. */
export function enterAs(pattern: Rule["pattern"], ownKind: Kind, inner: Context): Rule {
  return on(pattern, (lexer, text) => {
    lexer.consume(text, ownKind);
    lexer.push(inner);
  });
}

export function open(lexer: Lexer, opener: string, inner: Region, data?: FrameData): void {
  lexer.consume(opener, inner.kind);
  lexer.push(inner, data);
}

export function leave(pattern: Rule["pattern"], ownKind?: Kind): Rule {
  return on(pattern, (lexer, text, _, kind) => {
    lexer.consume(text, ownKind ?? kind);
    lexer.pop();
  });
}

/** Counts inner pairs, and leaves the region at the closer that has no opener. */
export function nesting(open: Rule["pattern"], close: Rule["pattern"]): Rule[] {
  return [
    on(open, (lexer, text, _, kind) => {
      lexer.consume(text, kind);
      lexer.setCount(lexer.frame.count + 1);
    }),
    on(close, (lexer, text, _, kind) => {
      lexer.consume(text, kind);
      lexer.closeOne();
    }),
  ];
}

/** Leaves the region at its tag. `first` matches the tag's first character. */
export function leaveAtTag(first: RegExp): Rule {
  return on(first, (lexer, text, _, kind) => {
    const { tag } = lexer.frame;
    const closes = lexer.text.startsWith(tag, lexer.position);
    lexer.consume(closes ? tag : text, kind);
    if (closes) lexer.pop();
  });
}

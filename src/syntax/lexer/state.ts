import type { CommentSyntax } from "../comment-table";
import type { Kind, Roles } from "../marks";

/** No step reads further than this from where its token starts. */
export const LOOKAHEAD = 4096;
export const LOOKBEHIND = 1024;
/** The most that a step may read ahead, leaving room to see a guard that starts there. */
export const REACH = LOOKAHEAD - 512;
/** Past this depth, a new frame takes the place of the innermost one. */
export const MAX_DEPTH = 500;

/** What a grammar reads and marks the text through. Its offsets point into `text`. */
export interface Lexer {
  /** One stretch of the document, with as much text around it as a step may look at. */
  readonly text: string;
  readonly position: number;
  /** No token that starts at or after this is read. */
  readonly limit: number;
  /** Nothing is consumed past this: the next guard, or the end of `text`. */
  readonly end: number;
  frame: Frame;
  memo: string;
  /** Marks the text up to `position`, with `roles` on top of those of the open frames. */
  consumeTo(position: number, kind: Kind, roles?: Roles): void;
  consume(token: string, kind: Kind, roles?: Roles): void;
  /** Runs a sticky or global pattern, without consuming. */
  peek(pattern: RegExp, position?: number): RegExpExecArray | null;
  /** The next match of a global pattern. Cheap to ask again until the lexer has passed it. */
  find(pattern: RegExp): RegExpExecArray | null;
  /** The text from here on that a step may look at. */
  ahead(): string;
  /** Reads a short text that is put together from nearby pieces, such as a table's cell. */
  marksOf(text: string, grammar: Context): Uint16Array;
  push(context: Context, data?: FrameData): void;
  replace(context: Context, data?: FrameData): void;
  pop(): void;
  setCount(count: number): void;
  /** Closes a counted inner pair, or else the context itself. */
  closeOne(): void;
}

/** A way of reading text, such as "inside a template literal". */
export interface Context {
  /**
   * Consumes some text or changes the state. The marks that come out must not depend on
   * `lexer.limit`, nor on text beyond `REACH` and `LOOKBEHIND`.
   */
  step(lexer: Lexer): void;
  /** How to write a comment here, where that differs from the enclosing context; `null` if it cannot be done. */
  readonly comment?: CommentSyntax | null;
  /** Given to all text in this context, and in those nested in it. */
  readonly roles?: Roles;
  readonly guard?: Guard;
  /** Whether the guards of enclosing contexts are off in here. */
  readonly suspendsGuards?: boolean;
}

/** Text that interrupts every context nested in its owner, as `</script>` does. */
export interface Guard {
  /** Has the `g` flag, and reads at most `LOOKAHEAD - REACH` characters. */
  readonly pattern: RegExp;
  interrupt(lexer: Lexer, token: string, owner: Frame): void;
}

export interface FrameData {
  /** Usually the text that closes the context. */
  readonly tag?: string;
  /** Usually the number of open brackets. */
  readonly count?: number;
  /** Added to those of the context. */
  readonly roles?: Roles;
  /** A library's mutable state, which can be neither saved nor compared. */
  readonly live?: unknown;
}

/** The top of an immutable stack of contexts. */
export class Frame {
  readonly tag: string;
  readonly count: number;
  /** Its own, and those of the frames around it. */
  readonly roles: Roles;
  readonly live: unknown;
  readonly depth: number;
  readonly canBeSaved: boolean;
  /** The frames whose guards are in force, outermost first. */
  readonly guarded: readonly Frame[];

  constructor(
    readonly context: Context,
    readonly parent?: Frame,
    data: FrameData = {},
  ) {
    this.tag = data.tag ?? "";
    this.count = data.count ?? 0;
    this.roles = (parent?.roles ?? 0) | (context.roles ?? 0) | (data.roles ?? 0);
    this.live = data.live;
    this.depth = parent ? parent.depth + 1 : 0;
    this.canBeSaved = data.live === undefined && (parent?.canBeSaved ?? true);
    const inherited = parent && !context.suspendsGuards ? parent.guarded : [];
    this.guarded = context.guard ? [...inherited, this] : inherited;
  }
}

/** All that the lexer carries from one place in the text to the next. */
export interface State {
  readonly frame: Frame;
  /** What a grammar remembers across frames, such as heredocs that start on the next line. */
  readonly memo: string;
}

export function startState(grammar: Context): State {
  return { frame: new Frame(grammar), memo: "" };
}

export function sameState(first: State, second: State): boolean {
  let a: Frame | undefined = first.frame;
  let b: Frame | undefined = second.frame;
  for (; a && b && a !== b; a = a.parent, b = b.parent) {
    if (a.context !== b.context || a.tag !== b.tag || a.count !== b.count) return false;
    if (a.roles !== b.roles) return false;
  }
  return a === b && first.memo === second.memo;
}

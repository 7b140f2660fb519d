import { markOf, type Kind, type Roles } from "../marks";
import type { TextSource } from "../scope";
import { Frame, LOOKAHEAD, LOOKBEHIND, MAX_DEPTH, REACH, startState } from "./state";
import type { Context, FrameData, Guard, Lexer, State } from "./state";

/** The longest stretch to give one lexer, so that its caller can yield in time. */
export const MAX_STRETCH = 4096;

// Lexers run one at a time and to their end, so they can share their working space.
const scratch = new Uint16Array(LOOKBEHIND + MAX_STRETCH + LOOKAHEAD);

/** Reads one stretch of a text, from a known state. */
export class StretchLexer implements Lexer {
  readonly text: string;
  position: number;
  readonly limit: number;
  end: number;
  frame: Frame;
  memo: string;
  private readonly found = new Map<RegExp, RegExpExecArray | null>();

  constructor(
    source: TextSource,
    start: number,
    limit: number,
    state: State,
    private readonly marks = scratch,
  ) {
    const from = Math.max(0, start - LOOKBEHIND);
    this.text = source.slice(from, Math.min(source.length, limit + LOOKAHEAD));
    this.position = start - from;
    this.limit = limit - from;
    this.end = this.text.length;
    this.frame = state.frame;
    this.memo = state.memo;
  }

  /** Returns the mark of each character read. */
  run(): Uint16Array {
    const start = this.position;
    const needsCheckpoint = !this.frame.canBeSaved;
    while (this.position < this.limit) {
      if (!this.applyGuards()) this.frame.context.step(this);
      // Otherwise every stretch might happen to end in a state that cannot be saved.
      if (needsCheckpoint && this.frame.canBeSaved && this.position > start) break;
    }
    return this.marks.slice(start, this.position);
  }

  consumeTo(position: number, kind: Kind, roles: Roles = 0): void {
    const end = Math.min(position, this.end);
    const mark = markOf(kind, this.frame.roles | roles);
    for (let index = this.position; index < end; index++) this.marks[index] = mark;
    this.position = Math.max(this.position, end);
  }

  consume(token: string, kind: Kind, roles?: Roles): void {
    this.consumeTo(this.position + token.length, kind, roles);
  }

  peek(pattern: RegExp, position = this.position): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  find(pattern: RegExp): RegExpExecArray | null {
    let match = this.found.get(pattern);
    if (match === undefined || (match && match.index < this.position)) {
      match = this.peek(pattern);
      this.found.set(pattern, match);
    }
    return match;
  }

  ahead(): string {
    return this.text.slice(this.position, this.position + REACH);
  }

  marksOf(text: string, grammar: Context): Uint16Array {
    const marks = new Uint16Array(text.length);
    return new StretchLexer(text, 0, text.length, startState(grammar), marks).run();
  }

  push(context: Context, data?: FrameData): void {
    if (this.frame.depth >= MAX_DEPTH) this.replace(context, data);
    else this.frame = new Frame(context, this.frame, data);
  }

  replace(context: Context, data?: FrameData): void {
    this.frame = new Frame(context, this.frame.parent, data);
  }

  pop(): void {
    this.frame = this.frame.parent ?? this.frame;
  }

  setCount(count: number): void {
    this.replace(this.frame.context, { tag: this.frame.tag, count, roles: this.frame.roles });
  }

  closeOne(): void {
    if (this.frame.count === 0) this.pop();
    else this.setCount(this.frame.count - 1);
  }

  /** Sets `end`, and returns whether a guard interrupted at this very position. */
  private applyGuards(): boolean {
    this.end = this.text.length;
    let end = this.end;
    for (const owner of this.frame.guarded) {
      const guard = owner.context.guard as Guard;
      const match = this.find(guard.pattern);
      if (match?.index === this.position) {
        guard.interrupt(this, match[0], owner);
        return true;
      }
      if (match) end = Math.min(end, match.index);
    }
    this.end = end;
    return false;
  }
}

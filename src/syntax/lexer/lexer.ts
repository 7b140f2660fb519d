import { SCOPES, type Scope, type TextSource } from "../scope";
import { Frame, LOOKAHEAD, LOOKBEHIND, MAX_DEPTH, REACH } from "./state";
import type { Context, FrameData, Guard, State } from "./state";

/** The longest stretch to give one lexer, so that its caller can yield in time. */
export const MAX_STRETCH = 4096;

// Lexers run one at a time and to their end, so they can share their working space.
const scratch = new Uint8Array(LOOKBEHIND + MAX_STRETCH + LOOKAHEAD);

/** Reads one stretch of a text, from a known state. Its offsets point into `text`. */
export class Lexer implements State {
  /** The stretch, with as much text around it as a step may look at. */
  readonly text: string;
  position: number;
  /** No token that starts at or after this is read. */
  readonly limit: number;
  /** Nothing is consumed past this: the next guard, or the end of `text`. */
  end: number;
  frame: Frame;
  memo: string;
  private readonly found = new Map<RegExp, RegExpExecArray | null>();

  constructor(source: TextSource, start: number, limit: number, state: State) {
    const from = Math.max(0, start - LOOKBEHIND);
    this.text = source.slice(from, Math.min(source.length, limit + LOOKAHEAD));
    this.position = start - from;
    this.limit = limit - from;
    this.end = this.text.length;
    this.frame = state.frame;
    this.memo = state.memo;
  }

  /** Returns, for each character read, the index of its scope in `SCOPES`. */
  run(): Uint8Array {
    const start = this.position;
    const needsCheckpoint = !this.frame.canBeSaved;
    while (this.position < this.limit) {
      if (!this.applyGuards()) this.frame.context.step(this);
      // Otherwise every stretch might happen to end in a state that cannot be saved.
      if (needsCheckpoint && this.frame.canBeSaved && this.position > start) break;
    }
    return scratch.slice(start, this.position);
  }

  consumeTo(position: number, scope: Scope): void {
    const end = Math.min(position, this.end);
    const code = SCOPES.indexOf(scope);
    for (let index = this.position; index < end; index++) scratch[index] = code;
    this.position = Math.max(this.position, end);
  }

  consume(token: string, scope: Scope): void {
    this.consumeTo(this.position + token.length, scope);
  }

  /** Runs a sticky or global pattern, without consuming. */
  peek(pattern: RegExp, position = this.position): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  /** The next match of a global pattern. Cheap to ask again until the lexer has passed it. */
  find(pattern: RegExp): RegExpExecArray | null {
    let match = this.found.get(pattern);
    if (match === undefined || (match && match.index < this.position)) {
      match = this.peek(pattern);
      this.found.set(pattern, match);
    }
    return match;
  }

  /** The text from here on that a step may look at. */
  ahead(): string {
    return this.text.slice(this.position, this.position + REACH);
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
    this.replace(this.frame.context, { tag: this.frame.tag, count });
  }

  /** Closes a counted inner pair, or else the context itself. */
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

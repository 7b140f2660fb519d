import { createScopeTracker } from "../../../src/syntax/languages";
import type { Scope, ScopeTracker } from "../../../src/syntax/scope";

export function finish<Result>(task: Generator<void, Result, void>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export function scopesIn(tracker: ScopeTracker, length: number): Scope[] {
  const scopes: Scope[] = [];
  for (let offset = 0; offset < length; offset++) scopes.push(tracker.scopeAt(offset));
  return scopes;
}

export function freshScopes(languageId: string, text: string): Scope[] {
  const tracker = createScopeTracker(languageId, text);
  finish(tracker.update());
  return scopesIn(tracker, text.length);
}

/** A text and its tracker, which counts how much of the text it reads. */
export class TrackedText {
  readonly tracker: ScopeTracker;
  charactersRead = 0;

  constructor(
    languageId: string,
    public text: string,
  ) {
    this.tracker = createScopeTracker(languageId, this);
  }

  get length() {
    return this.text.length;
  }

  slice(start: number, end: number) {
    this.charactersRead += end - start;
    return this.text.slice(start, end);
  }

  edit(start: number, end: number, inserted: string) {
    this.text = this.text.slice(0, start) + inserted + this.text.slice(end);
    this.tracker.edit(start, end, inserted.length);
  }

  update() {
    return finish(this.tracker.update());
  }
}

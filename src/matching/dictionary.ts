import { checkText } from "../automaton/automaton";
import { finish, type Task } from "../base/task";
import { examinerOf } from "./examiner";
import { applyEdits } from "./fixes/edits";
import { fixAll, type FixAllOptions, type FixAllResult } from "./fixes/fix-all";
import type { Fixer } from "./fixes/fixer";
import { plainHit, plainHitFactory } from "./fixes/plain-hits";
import { LiveText } from "./live/live-document";
import type { DocumentOptions, FixOptions, Hit, List, SourcedHit } from "./model";
import { isNotebook } from "./notebooks/notebook";
import { scanText } from "./scan/full-scan";
import { CompiledLists } from "./compile/compiled-lists";

/** Compiles lists. With `previous`, which stays valid, a small change is patched in quickly. */
export function* buildDictionary(
  lists: readonly List[],
  previous?: CompiledDictionary,
): Task<CompiledDictionary> {
  return new CompiledDictionary(yield* CompiledLists.build(lists, previous?.compiled));
}

/** Compiled lists, ready to check any number of texts. */
export class CompiledDictionary {
  constructor(readonly compiled: CompiledLists) {}

  get lists(): readonly List[] {
    return this.compiled.table.lists;
  }

  /** Whether `merge` has work to do. */
  get isPatched(): boolean {
    return this.compiled.indexes.changes > 0;
  }

  /** Makes a patched dictionary as fast as a fresh one. The hits stay the same. */
  merge(): Task {
    return this.compiled.merge();
  }

  /** The hits by start, then in the order of the lists. */
  scan(text: string, options: DocumentOptions = {}): Hit[] {
    checkText(text);
    const fixer = this.fixer(text, { ...options });
    if (isNotebook(options))
      return finish(this.find(text, options)).map((hit) => plainHit(hit, fixer));
    return finish(
      scanText(this.compiled, text, this.documentOf(options), plainHitFactory(text, fixer)),
    );
  }

  /** As `scan`, in small steps and with the list and entry of each hit. */
  find(text: string, options: DocumentOptions = {}): Task<SourcedHit[]> {
    checkText(text);
    return examinerOf(this.compiled, this.documentOf(options)).find(text);
  }

  /** Gives the fixes of the hits that `find` gives. */
  fixer(text: string, options: DocumentOptions = {}): Fixer {
    return examinerOf(this.compiled, this.documentOf(options)).fixer(text);
  }

  fixAll(text: string, options: DocumentOptions, choice: FixAllOptions): Task<FixAllResult> {
    const find = (current: string): Task<SourcedHit[]> => this.find(current, options);
    return fixAll(text, { find, fixer: (current) => this.fixer(current, options) }, choice);
  }

  /** The text after Fix All. */
  fix(text: string, options: FixOptions = {}): string {
    return applyEdits(text, finish(this.fixAll(text, options, { unsafe: options.unsafe })).edits);
  }

  open(text: string, options: DocumentOptions = {}): LiveText {
    checkText(text);
    return new LiveText(this.compiled, text, this.documentOf(options));
  }

  /** The options with the language that a list gives the document, if one does. */
  documentOf(options: DocumentOptions): DocumentOptions {
    if (isNotebook(options)) return options;
    for (const list of this.lists) {
      const languageId = list.languageOf?.(options);
      if (languageId !== undefined) return { ...options, languageId };
    }
    return options;
  }
}

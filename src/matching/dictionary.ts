import { checkText } from "../automaton/automaton";
import { finish, type Task } from "../base/task";
import { plainHit, sourcedHit } from "./scan/chunk-scanner";
import { applyEdits, fixAllEdits } from "./fixes/edits";
import { scanText } from "./scan/full-scan";
import { LiveText } from "./live/live-document";
import type { DocumentOptions, Hit, List, SourcedHit } from "./model";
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
    return finish(scanText(this.compiled, text, options, plainHit));
  }

  /** As `scan`, in small steps and with the list and entry of each hit. */
  find(text: string, options: DocumentOptions = {}): Task<SourcedHit[]> {
    checkText(text);
    return scanText(this.compiled, text, options, sourcedHit);
  }

  /** The text after Fix All. */
  fix(text: string, options: DocumentOptions = {}): string {
    return applyEdits(text, fixAllEdits(text, finish(this.find(text, options))));
  }

  open(text: string, options: DocumentOptions = {}): LiveText {
    checkText(text);
    return new LiveText(this.compiled, text, options);
  }
}

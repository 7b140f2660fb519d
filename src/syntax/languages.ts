import { GRAMMARS } from "./grammar-table";
import { markOf } from "./marks";
import type { ScopeTracker, TextSource } from "./scope";
import { CheckpointTracker } from "./tracker";

const ALL_PROSE: ScopeTracker = {
  edit() {},
  // eslint-disable-next-line require-yield -- there is nothing to parse
  *update() {
    return undefined;
  },
  scopeAt: () => "prose",
  markAt: () => markOf("prose"),
  marksIn: (start, end) => new Uint16Array(end - start).fill(markOf("prose")),
};

/** `text` must always read as the current text. The grammar loads in the first update. */
export function createScopeTracker(languageId: string, text: TextSource, path = ""): ScopeTracker {
  // Editors give a gettext template the id of a translation, and only its name tells them apart.
  const isTemplate = /^(?:po|gettext)$/.test(languageId) && /\.pot$/i.test(path);
  const loadGrammar = GRAMMARS.get(isTemplate ? "pot" : languageId);
  return loadGrammar ? new CheckpointTracker(loadGrammar, text) : ALL_PROSE;
}

export function hasGrammar(languageId: string): boolean {
  return GRAMMARS.has(languageId);
}

/** Whether the language has text of the kind `unchecked`, so that every list needs its scopes. */
export function hasUncheckedText(languageId: string): boolean {
  return languageId === "git-commit";
}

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
};

/** `text` must always read as the current text. The grammar loads in the first update. */
export function createScopeTracker(languageId: string, text: TextSource): ScopeTracker {
  const loadGrammar = GRAMMARS.get(languageId);
  return loadGrammar ? new CheckpointTracker(loadGrammar, text) : ALL_PROSE;
}

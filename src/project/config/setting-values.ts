import { isRecord } from "../../base/records";

type Tree = Record<string, unknown>;

const LANGUAGE_KEY = /^(?:\[[^\]]+\])+$/;

/** The values of settings files, combined as VS Code combines its levels. */
export class SettingValues {
  private readonly values: Tree = {};
  private readonly overrides = new Map<string, Tree>();

  /** @param levels A later one wins: objects merge, and everything else is replaced. */
  constructor(levels: readonly Tree[]) {
    for (const level of levels) {
      this.values = mergeValues(this.values, toTree(level)) as Tree;
      for (const { languageIds, block } of languageBlocks(level)) {
        if (!isRecord(block)) continue;
        for (const id of languageIds) {
          this.overrides.set(id, mergeValues(this.overrides.get(id), toTree(block)) as Tree);
        }
      }
    }
  }

  /** The languages that have settings of their own. */
  get languageIds(): string[] {
    return [...this.overrides.keys()];
  }

  get(key: string, languageId?: string): unknown {
    const override = languageId === undefined ? undefined : this.override(key, languageId);
    return override ?? lookUp(this.values, key);
  }

  override(key: string, languageId: string): unknown {
    return lookUp(this.overrides.get(languageId), key);
  }
}

/** The keys such as `"[markdown]"`, weakest first: "[a]" wins over "[a][b]" wherever it stands. */
export function languageBlocks(
  level: Tree,
): { key: string; languageIds: string[]; block: unknown }[] {
  const idsOf = (key: string): string[] =>
    key
      .slice(1, -1)
      .split("][")
      .map((id) => id.trim());
  return Object.entries(level)
    .filter(([key]) => LANGUAGE_KEY.test(key))
    .map(([key, block]) => ({ key, languageIds: idsOf(key), block }))
    .sort((a, b) => Number(a.languageIds.length === 1) - Number(b.languageIds.length === 1));
}

/** `"a.b": 1` and `"a": { "b": 1 }` mean the same. */
function toTree(settings: Tree): Tree {
  return Object.entries(settings)
    .filter(([key]) => /^(?:termlight|files)(?:\.|$)/.test(key))
    .map(([key, value]) => key.split(".").reduceRight((inner, name) => ({ [name]: inner }), value))
    .reduce(mergeValues, {}) as Tree;
}

export function mergeValues(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over;
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over))
    merged.set(key, mergeValues(merged.get(key), value));
  return Object.fromEntries(merged);
}

function lookUp(tree: unknown, key: string): unknown {
  return key.split(".").reduce((node, name) => (isRecord(node) ? node[name] : undefined), tree);
}

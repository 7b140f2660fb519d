import { ruleOf } from "../messages";
import type { Hit, SourcedHit } from "../model";
import { writableReplacements, type Fixer, type HitFix } from "./fixer";

/** Its constructor returns the object that it is given, so a subclass adds its fields to that. */
const Extension = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** Keeps the source of a fix on a plain object, where no spread, comparison or copy sees it. */
class FixSource extends Extension {
  #ask: (() => HitFix | undefined) | undefined;
  #answer: Pick<HitFix, "safety" | "reason"> | undefined;

  constructor(target: Hit, ask: () => HitFix | undefined) {
    super(target);
    this.#ask = ask;
  }

  static fixOf(hit: object): Pick<HitFix, "safety" | "reason"> | undefined {
    if (!(#ask in hit)) return undefined;
    if (hit.#ask) {
      const fix = hit.#ask();
      hit.#answer = fix && { safety: fix.safety, reason: fix.reason };
      // The text can go once all of its hits have been answered.
      hit.#ask = undefined;
    }
    return hit.#answer;
  }
}

function onDemand(key: keyof Hit, field: "safety" | "reason"): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: Hit) {
      return FixSource.fixOf(this)?.[field];
    },
    set(this: Hit, value: unknown) {
      Object.defineProperty(this, key, { value, writable: true });
    },
  };
}

const FIX = onDemand("fix", "safety");
const FIX_REASON = onDemand("fixReason", "reason");

/** A hit as plain data. Its `fix` and `fixReason` are worked out when one of them is first read. */
export function plainHit(hit: SourcedHit, fixer?: Pick<Fixer, "fixOf">): Hit {
  const { list, entry, start, end, severity, replacements } = hit;
  const plain = { list: list.name, term: entry.term, start, end, severity, replacements };
  if (hit.cell) Object.assign(plain, { cell: hit.cell });
  const rule = ruleOf(hit);
  if (rule !== undefined) Object.assign(plain, { rule });
  if (!fixer || replacements.length === 0 || writableReplacements(hit).length === 0) return plain;
  new FixSource(plain, () => fixer.fixOf(hit));
  Object.defineProperty(plain, "fix", FIX);
  return Object.defineProperty(plain, "fixReason", FIX_REASON);
}

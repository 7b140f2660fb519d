import type { CompiledEntry } from "../compile/compiled-entry";
import { ruleOf } from "../messages";
import type { Hit, Severity, SourcedHit } from "../model";
import { sourcedHit, type HitFactory } from "../scan/chunk-scanner";
import { writableReplacements, type Fixer, type HitFix } from "./fixer";
import { copyOfReplacements } from "./replacements";

type FixGiver = Pick<Fixer, "fixOf">;
type Verdict = Pick<HitFix, "safety" | "reason">;
type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

function initialise(
  this: Writable<Hit>,
  list: string,
  term: string,
  start: number,
  end: number,
  severity: Severity,
  replacements: readonly string[],
): void {
  this.list = list;
  this.term = term;
  this.start = start;
  this.end = end;
  this.severity = severity;
  this.replacements = replacements;
}
initialise.prototype = Object.prototype;

/** Makes plain objects, as `PlainMatch` does, and with room inside for the fields added later. */
const PlainHit = initialise as unknown as new (
  ...fields: Parameters<typeof initialise>
) => Writable<Hit>;

/** Its constructor returns the object that it is given, so a subclass adds its fields to that. */
const Extension = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** The fix of a hit, by its number among those that were made together. */
type FixLookup = (number: number) => HitFix | undefined;

/** Keeps the source of a fix on a plain object, where no spread, comparison or copy sees it. */
class FixSource extends Extension {
  #lookup: FixLookup | undefined;
  /** The number to look up, and then the answer. */
  #known: number | Verdict | undefined;

  constructor(target: Hit, lookup: FixLookup, number: number) {
    super(target);
    this.#lookup = lookup;
    this.#known = number;
  }

  static fixOf(hit: object): Verdict | undefined {
    if (!(#lookup in hit)) return undefined;
    if (hit.#lookup) {
      const fix = hit.#lookup(hit.#known as number);
      hit.#known = fix && { safety: fix.safety, reason: fix.reason };
      // The text can go once all of its hits have been answered.
      hit.#lookup = undefined;
    }
    return hit.#known as Verdict | undefined;
  }
}

function onDemand(key: keyof Hit, field: keyof Verdict): PropertyDescriptor {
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

function withFix(plain: Hit, lookup: FixLookup, number: number): Hit {
  new FixSource(plain, lookup, number);
  Object.defineProperty(plain, "fix", FIX);
  return Object.defineProperty(plain, "fixReason", FIX_REASON);
}

/** A hit as plain data. Its `fix` and `fixReason` are worked out when one of them is first read. */
export function plainHit(hit: SourcedHit, fixer?: FixGiver): Hit {
  const { list, entry, start, end, severity } = hit;
  const replacements = copyOfReplacements(hit.replacements);
  const plain = new PlainHit(list.name, entry.term, start, end, severity, replacements);
  if (hit.cell) plain.cell = hit.cell;
  const rule = ruleOf(hit);
  if (rule !== undefined) plain.rule = rule;
  if (!fixer || writableReplacements(hit).length === 0) return plain;
  return withFix(plain, () => fixer.fixOf(hit), 0);
}

/** Lets a scan of `text` make what `plainHit` would make of its hits, with no object in between. */
export function plainHitFactory(text: string, fixer: FixGiver): HitFactory<Hit> {
  // A caller may change a hit before it reads its fix, so its place is kept here too.
  const entries: CompiledEntry[] = [];
  let spans = new Int32Array(16);
  const lookup: FixLookup = (number) => {
    return fixer.fixOf(
      sourcedHit(entries[number], spans[2 * number], spans[2 * number + 1], text, 0),
    );
  };
  return (compiledEntry, from, to, window, shift) => {
    const start = from + shift;
    const end = to + shift;
    const replacements = compiledEntry.freshReplacementsAt(window, from, to);
    const { settings, term, severity, isWritable } = compiledEntry;
    const plain = new PlainHit(settings.list.name, term, start, end, severity, replacements);
    const rule = settings.defaults?.rule;
    if (rule) plain.rule = rule.name;
    if (!isWritable) return plain;
    const number = entries.push(compiledEntry) - 1;
    if (2 * number === spans.length) {
      const filled = spans;
      spans = new Int32Array(4 * number);
      spans.set(filled);
    }
    spans[2 * number] = start;
    spans[2 * number + 1] = end;
    return withFix(plain, lookup, number);
  };
}

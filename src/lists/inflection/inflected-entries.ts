import type { Task } from "../../base/task";
import type { Entry, EntryDefaults, Inflection, MatchOptions } from "../../matching/model";
import { termKey } from "../../matching/text/term-key";
import { type Form, guessKinds, inflect } from "./phrases";
import { VERB_FORMS } from "./verbs";

const ENTRIES_BETWEEN_YIELDS = 128;
const NO_SUCH_FORM = "the replacement has no such form";

export interface InflectionOptions extends Pick<MatchOptions, "caseSensitive" | "ignoreAccents"> {
  readonly inflect?: Inflection;
}

/** What to write for one spelling of a term, which may be several forms at once. */
interface Spelling {
  readonly base: Entry;
  readonly term: string;
  readonly replacements: Set<string>;
  isDoubtful: boolean;
}

/** The entries, and after them those of their forms that are not written out. */
export function* withInflections(
  entries: readonly Entry[],
  list: InflectionOptions,
): Task<Entry[]> {
  const keyOf = (term: string, { defaults }: Entry): string =>
    termKey(term, {
      caseSensitive: list.caseSensitive ?? defaults?.caseSensitive,
      ignoreAccents: list.ignoreAccents,
    });
  const written = new Set<string>();
  const spellings = new Map<string, Spelling>();
  const result: Entry[] = [];
  for (const entry of entries) {
    const key = keyOf(entry.term, entry);
    written.add(key);
    let own = entry;
    for (const spelling of spellingsOf(entry, entry.inflect ?? list.inflect)) {
      const formKey = keyOf(spelling.term, entry);
      const known = spellings.get(formKey);
      if (formKey === key) own = withOtherReadings(entry, spelling);
      else if (!known) spellings.set(formKey, spelling);
      else if (keyOf(known.base.term, known.base) !== key) merge(known, spelling);
    }
    if (result.push(own) % ENTRIES_BETWEEN_YIELDS === 0) yield;
  }

  const doubtful = new Map<EntryDefaults | undefined, EntryDefaults>();
  for (const [key, { base, term, replacements, isDoubtful }] of spellings) {
    if (written.has(key)) continue;
    if (isDoubtful && !doubtful.has(base.defaults)) {
      doubtful.set(base.defaults, { unsafeFix: NO_SUCH_FORM, ...base.defaults });
    }
    const defaults = isDoubtful ? doubtful.get(base.defaults) : base.defaults;
    const entry = { ...base, term, replacements: [...replacements], defaults, formOf: base };
    if (result.push(entry) % ENTRIES_BETWEEN_YIELDS === 0) yield;
  }
  return result;
}

function spellingsOf(base: Entry, inflection: Inflection | undefined): Iterable<Spelling> {
  if (!inflection || base.pattern || base.context) return [];
  const spellings = new Map<string, Spelling>();
  for (const form of formsOf(base.term, inflection)) {
    const replacements = new Set<string>();
    let isDoubtful = false;
    for (const replacement of base.replacements) {
      const choices = replacementForms(replacement, form, inflection);
      isDoubtful ||= choices.length === 0;
      for (const choice of choices.length > 0 ? choices : [replacement]) replacements.add(choice);
    }
    for (const term of inflect(base.term, form)) {
      // `datum -> data` must not flag `data`.
      if (base.replacements.includes(term)) continue;
      const spelling = { base, term, replacements: new Set(replacements), isDoubtful };
      if (spellings.has(term)) merge(spellings.get(term)!, spelling);
      else spellings.set(term, spelling);
    }
  }
  return spellings.values();
}

function formsOf(term: string, inflection: Inflection): Form[] {
  const { isNoun, isVerb } =
    inflection === true
      ? guessKinds(term)
      : { isNoun: inflection === "noun", isVerb: inflection === "verb" };
  return [...(isVerb ? VERB_FORMS : []), ...(isNoun ? (["plural"] as const) : [])];
}

/** None if the replacement cannot take the form. */
function replacementForms(replacement: string, form: Form, inflection: Inflection): string[] {
  if (replacement === "") return [""];
  let wanted = form;
  if (inflection === true) {
    // `aborts` may be a plural or a verb, and the replacement tells which was meant.
    const { isNoun, isVerb } = guessKinds(replacement);
    if (form === "plural" && !isNoun) wanted = "third";
    else if (form === "third" && isNoun && !isVerb) wanted = "plural";
    else if (form !== "plural" && form !== "present" && !isVerb) return [];
  }
  const spellings = inflect(replacement, wanted);
  if (wanted === "plural" && spellings[0] === replacement) return [];
  // Only `be` has spellings that mean different things.
  return /^be\b/i.test(replacement) ? spellings : spellings.slice(0, 1);
}

function merge(into: Spelling, other: Spelling): void {
  for (const replacement of other.replacements) into.replacements.add(replacement);
  into.isDoubtful ||= other.isDoubtful;
}

/** `set up` is also a past, so `install` alone would be wrong as often as right. */
function withOtherReadings(entry: Entry, { replacements }: Spelling): Entry {
  const all = [...new Set([...entry.replacements, ...replacements])];
  return all.length > entry.replacements.length ? { ...entry, replacements: all } : entry;
}

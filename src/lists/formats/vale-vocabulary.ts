import type { EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import { basename } from "../../base/paths";
import { addPattern, patternPhrases } from "../patterns/pattern-entries";
import { splitFlags } from "../patterns/syntax";
import type { ParsedList } from "../entries/parsed-list";
import { readLines } from "./lines";
import { VALE_SCOPE } from "./vale";

const REJECTED: EntryDefaults = { severity: "error", caseSensitive: true, scope: VALE_SCOPE };
const ACCEPTED: EntryDefaults = {
  severity: "error",
  caseSensitive: false,
  scope: VALE_SCOPE,
  verbatim: true,
};

/** `reject.txt` lists patterns to flag; `accept.txt` lists exceptions, in the case they must have. */
export function* readVocabulary(text: string, out: ParsedList): Task {
  if (/^accept\b/i.test(basename(out.file ?? ""))) return yield* readAccepted(text, out);
  yield* readLines(text, out, (_, line, source) =>
    addPattern(out, line, {
      source,
      replacements: [],
      caseSensitive: true,
      details: { defaults: REJECTED },
    }),
  );
}

function* readAccepted(text: string, out: ParsedList): Task {
  const words = new Map<string, { line: number; spellings: Set<string>; isAnyCase: boolean }>();
  yield* readLines(text, out, (_, line, source) => {
    for (const phrase of patternPhrases(out, line, source)) {
      out.addAllowed(line, phrase, out.vocabulary);
      const word = words.get(phrase.toLowerCase()) ?? {
        line,
        spellings: new Set(),
        isAnyCase: false,
      };
      word.spellings.add(phrase);
      word.isAnyCase ||= splitFlags(source).caseSensitive === false;
      words.set(phrase.toLowerCase(), word);
    }
  });
  // An entry that is its own replacement flags only the other casings.
  yield* out.each(words, ([lower, { line, spellings, isAnyCase }]) => {
    if (isAnyCase || lower === lower.toUpperCase()) return;
    const replacements = [...spellings];
    out.add(line, replacements[0], replacements, { defaults: ACCEPTED });
  });
}

import { basename } from "../../../base/paths";
import type { Task } from "../../../base/task";
import type { EntryDefaults } from "../../../matching/model";
import type { ParsedList } from "../../entries/parsed-list";
import { tryExpression } from "../../patterns/pattern-entries";
import { splitFlags } from "../../patterns/syntax";
import { readLines } from "../lines";
import { expansionsOf, GO, RuleExpressions } from "./expressions";
import type { Words } from "./model";
import { ValeRule } from "./rule";
import { parseScope, RUNNING_TEXT } from "./scopes";
import { addException } from "./word-set";

const REJECTED = { ...builtIn("Vale.Avoid", true), caseSensitive: true };
const ACCEPTED = { ...builtIn("Vale.Terms", false), caseSensitive: false, verbatim: true };

function builtIn(name: string, usesVocabulary: boolean): EntryDefaults {
  const exceptions = { phrases: [], expressions: [] };
  const rule = new ValeRule({ name, scope: parseScope([]), exceptions, usesVocabulary });
  return { tool: "vale", rule, severity: "error", scope: RUNNING_TEXT, ignoreUrls: true };
}

/** `reject.txt` lists patterns to flag; `accept.txt` lists exceptions, in the case they must have. */
export function* readVocabulary(text: string, out: ParsedList): Task {
  if (/^accept\b/i.test(basename(out.file ?? ""))) return yield* readAccepted(text, out);
  const expressions = new RuleExpressions(out, true);
  const defaults = out.options.vale ? { ...REJECTED, message: "Avoid using '{text}'." } : REJECTED;
  yield* readLines(text, out, (_, line, source) => expressions.add(line, source, [], defaults));
}

function* readAccepted(text: string, out: ParsedList): Task {
  const accepted: Words = { phrases: [], expressions: [] };
  out.vale = { accepted };
  const expressions = new RuleExpressions(out, true);
  const words = new Map<string, { line: number; spellings: Set<string>; isAnyCase: boolean }>();
  yield* readLines(text, out, (_, line, source) => {
    const problems = out.remarks.length;
    addException(accepted, out, line, source);
    if (out.remarks.length > problems) return;
    const isAnyCase = splitFlags(source).caseSensitive === false;
    const expansions = expansionsOf(source);
    const right = !expansions && !isAnyCase && tryExpression(out, line, `^(?:${source})$`, GO);
    if (right)
      expressions.add(line, source, [source], { ...ACCEPTED, isAdvice: true, except: [right] });
    for (const { term } of expansions ?? []) {
      if (!out.options.vale) out.addAllowed(line, term, out.vocabulary);
      const word = words.get(term.toLowerCase()) ?? { line, spellings: new Set(), isAnyCase };
      word.spellings.add(term);
      word.isAnyCase ||= isAnyCase;
      words.set(term.toLowerCase(), word);
    }
  });
  // An entry that is its own replacement flags only the other casings.
  yield* out.each(words, ([lower, { line, spellings, isAnyCase }]) => {
    if (isAnyCase || lower === lower.toUpperCase()) return;
    const replacements = [...spellings];
    out.add(line, replacements[0], replacements, { defaults: ACCEPTED });
  });
}

import type { Entry } from "../model";

const CAMEL_CASE = /^\p{Ll}+\p{Lu}/u;
/** `userId`, but not `macOS`, `iPhone` or `jQuery`. */
const VARIABLE = /^\p{Ll}{3,}\p{Lu}\p{Ll}*$(?<=\p{Ll})|\p{Ll}I[Dd]s?$(?<!Open..)|_/u;

/** Whether the entry changes nothing but case, as `github -> GitHub` does. */
export function correctsOnlyCase({ term, replacements }: Entry): boolean {
  return (
    replacements.length > 0 &&
    replacements.every(
      (one) => one.length === term.length && one.toLowerCase() === term.toLowerCase(),
    )
  );
}

/** Whether the entry spells names in code, as `userID -> userId` does. */
export function spellsIdentifier({ term, replacements }: Entry): boolean {
  if (/\s/.test(term)) return false;
  return replacements.some(
    (one) => VARIABLE.test(one) || (CAMEL_CASE.test(one) && CAMEL_CASE.test(term)),
  );
}

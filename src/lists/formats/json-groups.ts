// Tells a key that names a group of terms from a key that is a term.
import { LIST_KEYS } from "../schema/list-keys";
import { simplifyName } from "./column-names";
import type { DataNode, MapNode, Pair } from "./data-tree";

export const METADATA = ["$schema", "name", "title", "description", "version"];

const TERMS = "(?:terms|words|phrases|keywords|entries|(?:term|word) ?list)";
const UNWANTED =
  "(?:banned|forbidden|prohibited|blocked|disallowed|deprecated|discouraged|flagged|avoid)";
const GROUP_NAME = new RegExp(
  `^(?:${UNWANTED}|(?:(?:${UNWANTED}|bad|stop) ?)?${TERMS}(?: to avoid)?|(?:block|deny|ban|stop) ?list)$`,
);
const EXCEPTIONS_NAME = new RegExp(`^(?:allow(?:ed)?(?: ?(?:list|${TERMS}))?|exceptions)$`);
/** What lists suggest for the term "blacklist". */
const BLACKLIST_REPLACEMENT = /^(?:block|den[yi]|ban|exclu|disallow|reject|forbid|stop)/i;
const ENTRY_DETAILS = ["replace", "note", "link", "severity"];

/** `{ "terms": [...] }` is a list as in the settings, and not the term "terms". */
export function isWrapper({ pairs }: MapNode): boolean {
  const isSetting = (pair: Pair): boolean =>
    Object.hasOwn(LIST_KEYS, pair.key) ||
    METADATA.includes(pair.key) ||
    isGroupName(pair.key) ||
    holdsExceptions(pair);
  return (
    pairs.some(({ value }) => value.kind !== "text") &&
    pairs.every(isSetting) &&
    pairs.some(holdsTerms)
  );
}

export function holdsTerms({ key, value }: Pair): boolean {
  return value.kind !== "text" && !isEntryDetails(value) && isGroupName(key);
}

export function holdsExceptions({ key, value }: Pair): boolean {
  return value.kind === "list" && EXCEPTIONS_NAME.test(simplifyName(key));
}

/** Whether a term with an array of replacements could as well be a name with an array of terms. */
export function mayHoldTerms({ key, value }: Pair): boolean {
  if (value.kind !== "list") return false;
  const has = (pattern: RegExp): boolean =>
    value.items.some((item) => item.kind === "text" && pattern.test(item.text));
  if (has(/ (?:->|→) /)) return true;
  if (value.items.length < 2) return false;
  return /^black ?list$/.test(simplifyName(key)) ? !has(BLACKLIST_REPLACEMENT) : isGroupName(key);
}

function isGroupName(key: string): boolean {
  return GROUP_NAME.test(simplifyName(key));
}

function isEntryDetails(node: DataNode): boolean {
  return (
    node.kind === "map" &&
    node.pairs.length > 0 &&
    node.pairs.every(({ key }) => ENTRY_DETAILS.includes(key))
  );
}

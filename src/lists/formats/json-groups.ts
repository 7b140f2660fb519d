// Tells a key that names a group of terms, or describes the file, from a key that is a term.
import { LIST_KEYS } from "../schema/list-keys";
import { roleOf, simplifyName } from "./column-names";
import type { DataNode, MapNode, Pair } from "./data-tree";
import { sampleOf, shareOf } from "./readings";
import { isLink, isRespelling, wordCount } from "./value-kinds";

const TERMS = "(?:terms|words|phrases|keywords|entries|(?:term|word) ?list)";
const UNWANTED =
  "(?:banned|forbidden|prohibited|blocked|disallowed|deprecated|discouraged|flagged|avoid)";
const GROUP_NAME = new RegExp(
  `^(?:${UNWANTED}|(?:(?:${UNWANTED}|bad|stop) ?)?${TERMS}(?: to avoid)?|(?:block|deny|ban|stop) ?list)$`,
);
const WANTED = "(?:allow(?:ed)?|approved|accept(?:ed)?|ignored?|permitted|preferred|safe|white)";
const EXCEPTIONS_NAME = new RegExp(`^(?:${WANTED}(?: ?(?:list|${TERMS}))?|exceptions)$`);
/** Names of kinds of words, which hardly anyone flags with several replacements. */
const CATEGORY = new RegExp(
  `(?:^| )(?:${TERMS}|profanit(?:y|ies)|slurs?|insults?|swear(?:s|ing)?|jargon|buzzwords?|fillers?|hedges?|hedging|weasels?|cliches?|slang|typos|misspellings|spelling|grammar|redundanc(?:y|ies)|adverbs|adjectives|verbs|nouns|intensifiers|superlatives|brands?|competitors?|trademarks|marketing|legal|violence|violent|sexual|hate|racial|racist|racism|sexist|gender(?:ed)?|ableis[mt]|offensive|inclusive|drugs|spam|mild|moderate|severe|errors|warnings|general|misc|foods?|animals|colou?rs|places|names|products|medical|finance|religion|politics|replacements|substitutions|corrections|rules|patterns|items|data|list|glossary|terminology)$|^[a-z]{2}(?: [a-z]{2})?$`,
);
const METADATA_NAME =
  /^(?:schema|id|name|title|description|summary|about|version|(?:schema|format|list) version|language|lang|locale|source|url|homepage|licen[cs]e|copyright|(?:author|owner|maintainer|contributor|reviewer|tag|source|reference|language|comment|note)s?|contact|team|date|(?:last )?(?:created|updated|modified|generated|reviewed)(?: at| on| by)?|meta(?:data)?|info|count|total|type|category|severity|level|message|reason|link|enabled|case sensitive|settings|options|config)$/;
const HOLDS_METADATA =
  /^(?:meta(?:data)?|info|settings|options|config|(?:author|owner|maintainer|contributor|reviewer|tag|source|reference|language)s)$/;
/** What lists suggest for the term "blacklist". */
const BLACKLIST_REPLACEMENT = /^(?:block|den[yi]|ban|exclu|disallow|reject|forbid|stop)/i;
const ENTRY_DETAILS = ["replace", "note", "link", "severity"];
const LABELS = ["$schema", "name", "title", "description", "version"];
/** Among more keys than this, one such as "avoid" is a term like the others. */
const MAX_GROUPS = 8;

/** `{ "terms": [...] }` is a list as in the settings, and not the term "terms". */
export function isWrapper({ pairs }: MapNode): boolean {
  const isSetting = (pair: Pair): boolean =>
    isListKey(pair.key) ||
    LABELS.includes(pair.key) ||
    isGroupName(pair.key) ||
    holdsExceptions(pair);
  return (
    pairs.some(({ value }) => value.kind !== "text") &&
    pairs.every(isSetting) &&
    pairs.some(holdsTerms)
  );
}

export function isListKey(key: string): boolean {
  return Object.hasOwn(LIST_KEYS, key);
}

export function holdsTerms({ key, value }: Pair): boolean {
  const isEntry =
    value.kind === "map" && value.pairs.every((one) => ENTRY_DETAILS.includes(one.key));
  return value.kind !== "text" && !(isEntry && value.pairs.length > 0) && isGroupName(key);
}

export function holdsExceptions({ key, value }: Pair): boolean {
  return value.kind === "list" && EXCEPTIONS_NAME.test(nameOf(key));
}

/** Whether a key could describe the file or its group. */
export function mayBeMetadata({ key, value }: Pair): boolean {
  if (value.kind !== "text") return HOLDS_METADATA.test(nameOf(key));
  return /^(?:\/\/|#|_{1,2}(?:comment|note|doc))/.test(key) || METADATA_NAME.test(nameOf(key));
}

/** Whether its value also is nothing that could replace the key, as in `version: 1.2`. */
export function isPlainMetadata(pair: Pair): boolean {
  const { key, value } = pair;
  if (key.length > 30 || !mayBeMetadata(pair)) return false;
  if (value.kind !== "text") return value.kind === "map" && /^[_$]*meta/i.test(key);
  const { text } = value;
  return (
    /^[^\p{L}]/u.test(key) ||
    /^v?\d[\d.:TZ/-]*$/.test(text) ||
    isLink(text) ||
    (wordCount(text) >= 3 && !text.includes(",")) ||
    (/^l(?:ang|ocale)/.test(key) && /^[a-z]{2}(?:[-_]\w+)?$/.test(text))
  );
}

/** Whether an object holds the details of one entry, and not terms. */
export function isDetails({ pairs }: MapNode): boolean {
  const known = pairs
    .slice(0, 20)
    .filter(({ key }) => key === "pattern" || (roleOf(key) ?? "other") !== "other");
  if (pairs.length > 12 || known.length === 0) return pairs.length === 0;
  return (
    known.some(({ key }) =>
      /^(?:replace|note$|suggest|severity|definition|description)/.test(key),
    ) || 2 * pairs.filter(({ key }) => roleOf(key) ?? key === "pattern").length > pairs.length
  );
}

/** From 0 to 1: how much the keys of an object are labels, and not terms. */
export function groupScore({ pairs: all }: MapNode): number {
  const pairs = sampleOf(all).filter(({ key }) => key !== "$schema");
  const metadata = pairs.filter(mayBeMetadata);
  const rest = pairs.filter((pair) => !mayBeMetadata(pair));
  const holders = rest.filter(({ value }) => value.kind !== "text");
  const isDescribed = metadata.some(isPlainMetadata);
  if (holders.length === 0) {
    // A glossary may well define "name" or "version".
    const isGlossary =
      shareOf(rest, ({ value }) => value.kind === "text" && wordCount(value.text) >= 3) > 0.5;
    const isRated =
      shareOf(rest, ({ value }) => value.kind === "text" && /^-?\d/.test(value.text)) > 0.5;
    const leads = pairs.length > 0 && mayBeMetadata(pairs[0]);
    const isMarked = metadata.some(({ key }) => /^[^\p{L}]/u.test(key));
    return Number(
      rest.length > 0 && (isMarked || (isDescribed && leads && !isGlossary && !isRated)),
    );
  }
  const terms = rest.length - holders.length;
  if (isDescribed && terms <= metadata.length && holders.length <= MAX_GROUPS) return 1;
  if (metadata.length > 1 && terms === 0 && holders.length <= MAX_GROUPS) {
    // `name: title` and `version: release` could still be entries.
    const isLabel = ({ value }: Pair): boolean =>
      value.kind !== "text" || /[^\p{Ll}]/u.test(value.text);
    return metadata.some(isLabel) || holders.some((pair) => labelScore(pair, true) > 0) ? 1 : 0.5;
  }
  const scores = holders.map((pair) => labelScore(pair, all.length <= MAX_GROUPS));
  const mean = scores.reduce((sum, score) => sum + score, 0) / rest.length;
  // One doubtful key among a few is worth a warning.
  return all.length <= MAX_GROUPS && scores.some((score) => score >= 0.5)
    ? Math.max(0.45, mean)
    : mean;
}

function labelScore(pair: Pair, isAmongFew: boolean): number {
  const { key, value } = pair;
  if (value.kind === "map")
    return Number(value.pairs.some(holdsTerms) ? !isWrapper(value) : !isDetails(value));
  if (value.kind === "text") return 0;
  const items = value.items.slice(0, 50);
  const texts = items.flatMap((item) => (item.kind === "text" ? item.text : []));
  if (texts.length < items.length || texts.some((text) => / (?:->|→) /.test(text))) return 1;
  if (texts.length < 2 || texts.some((text) => isRespelling(key, text))) return 0;
  const name = nameOf(key);
  if (/^black ?list$/.test(name))
    return texts.some((text) => BLACKLIST_REPLACEMENT.test(text)) ? 0 : 0.5;
  if (texts.length >= 15 || /^[a-z]+(?:_[a-z]+)*_[a-z]+s$/.test(key))
    return texts.length >= 15 ? 1 : 0.6;
  if (isGroupName(key) || holdsExceptions(pair)) return isAmongFew ? 0.9 : 0;
  if (CATEGORY.test(name)) return 0.9;
  // Replacements agree with their term in number, and members do not with their category.
  const isPlural = (text: string): boolean => /[^sui']s$/.test(text) && !text.includes(" ");
  const namesMembers =
    isPlural(name) &&
    !/^(?:guy|ladie|girl|boy|gal|dude)s$/.test(name) &&
    !texts.some((text) => /s\b/.test(text));
  return texts.length >= 7 || namesMembers ? 0.5 : 0;
}

/** Whether the objects under these keys have the same keys, as records do and groups do not. */
export function areRecords(values: readonly DataNode[]): boolean {
  const maps = sampleOf(values).filter((value) => value.kind === "map");
  const keys = maps.flatMap(({ pairs }) => pairs.slice(0, 30).map(({ key }) => key));
  const distinct = new Set(keys).size;
  return (
    maps.length > 1 &&
    maps.length === sampleOf(values).length &&
    distinct <= 20 &&
    keys.length >= 1.6 * distinct
  );
}

function isGroupName(key: string): boolean {
  return GROUP_NAME.test(nameOf(key));
}

function nameOf(key: string): string {
  return simplifyName(key.slice(0, 60));
}

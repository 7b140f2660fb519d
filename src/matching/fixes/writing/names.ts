import type { Entry, Span } from "../../model";
import { IDENTIFIER_REACH, inIdentifierStyle, longerIdentifier } from "../../text/identifiers";
import { hasCapital, isInCapitals, withFirstCapital } from "../../text/letter-case";
import { isUnreadDocument } from "../safety/files";
import { gluedTo, isIdentifier, isInToken } from "../safety/words";
import { setOf } from "../../text/word-sets";
import { leading, type Site } from "../site";

const SNAKE_CASE = setOf(`
  python ruby rust perl c shellscript makefile cmake sql mysql postgres elixir r lua julia toml ini
  properties dotenv terraform dockerfile bat proto proto3`);
const KEBAB_CASE = setOf("css scss less clojure");
/** Languages in which a hyphen is a minus. */
const HYPHEN_IN_NAMES = setOf(`
  css scss less clojure yaml dockercompose github-actions-workflow toml ini properties html xml
  markdown mdx restructuredtext asciidoc latex tex org plaintext makefile dockerfile`);
const SHELLS = setOf("shellscript dockerfile makefile bat powershell");

/** Whether a hit stands in code or in a name, where the rules of sentences do not hold. */
export function isNameSite(site: Site, entry: Entry, replacement: string): boolean {
  const { document, start, end, found } = site;
  if (site.scope === "code") return site.kind !== "sourceMessage";
  // Without a grammar, a file that is not prose has no sentences that could be told from its code.
  if (isUnreadDocument(document) && !looksLikeText(site)) return true;
  if (isInToken(site, replacement)) return true;
  if (longerIdentifier(document.text, start, end) !== undefined) return true;
  if (!/\s/.test(found) && isIdentifier(found, entry)) return true;
  const { prefix, suffix } = gluedTo(site);
  if (/[\w.]\/$|\w[.:=]$|[$@#]$/.test(prefix) || /^(?:[.:/]\w|[(=[](?!s\)))/.test(suffix))
    return true;
  return site.scope === "strings" && isWholeKey(site);
}

/** The identifier that holds a hit in code. */
export function symbolAt(site: Site): Span | undefined {
  const { document, kind, found } = site;
  if (kind !== "code") return undefined;
  const part = KEBAB_CASE.has(document.languageId)
    ? /[\p{L}\p{M}\p{N}_-]/u
    : /[\p{L}\p{M}\p{N}_$]/u;
  if (leading(found, part) !== found) return undefined;
  return document.extend(site, IDENTIFIER_REACH, (offset) => part.test(document.text[offset]));
}

function looksLikeText({ before, after }: Site): boolean {
  return (
    /^\s*(?:#|\/\/|--|[';%])|\b(?:the|an?|of) $/i.test(before) || /^ (?:is|are|the|of) /.test(after)
  );
}

function isWholeKey({ before, after }: Site): boolean {
  return (
    /["']$/.test(before) &&
    (/^["'] ?:/.test(after) || (/\w\[.$/.test(before.slice(-3)) && /^.\]/.test(after)))
  );
}

/** Writes a replacement in the style of the name that it goes into. */
export function asName(site: Site, entry: Entry, replacement: string): string {
  const { document, found, start, end } = site;
  // A part of a longer identifier has its style already.
  if (longerIdentifier(document.text, start, end) !== undefined && !/\s/.test(replacement)) {
    return replacement;
  }
  const isWords = /^[\p{L}\p{M}\p{N}]+(?:[ '’-][\p{L}\p{M}\p{N}]+)*$/u.test(replacement);
  if (!isWords || !/^[\p{L}\p{M}\p{N}_-]+$/u.test(found) || isCommand(site, replacement))
    return replacement;
  if (replacement.toLowerCase() === found.toLowerCase()) return replacement;
  const hasParts = isIdentifier(found, entry);
  const words = hasParts ? partedLike(replacement, found) : replacement;
  const keepsHyphen =
    site.scope !== "code" ||
    site.kind !== "code" ||
    HYPHEN_IN_NAMES.has(document.languageId) ||
    found.includes("-");
  if (!(keepsHyphen && !hasParts ? /[ '’]/ : /[ '’-]/).test(words)) return words;
  if (site.kind === "literalBlock" && /^(?:\/\/|#|\*|--) /.test(site.before.trimStart()))
    return words;
  const joint = hasParts ? undefined : jointAt(site);
  if (joint === undefined) return inIdentifierStyle(words, found, found);
  return words.replace(/['’]/g, "").replace(/[ -]/g, joint);
}

/** What joins the words of a name here, unless they are joined by capitals. */
function jointAt({ document, before, after, found, kind, place }: Site): string | undefined {
  if (found.includes("-") || /\w-$|(?:^|\s)--?$/.test(before.slice(-3)) || /^-\w/.test(after))
    return "-";
  if (isInCapitals(found)) return "_";
  if (hasCapital(found)) return undefined;
  if (
    kind === "linkTarget" ||
    kind === "label" ||
    /^(?:url|domain|email)$/.test(place.token?.kind ?? "")
  )
    return "-";
  if (KEBAB_CASE.has(document.languageId)) return "-";
  return SNAKE_CASE.has(document.languageId) ? "_" : undefined;
}

/** `allowlist` for `whiteList` is `allow list`: it parts where the name shares a part with it. */
function partedLike(replacement: string, name: string): string {
  if (/[ -]/.test(replacement) || /\p{Ll}\p{Lu}/u.test(replacement)) return replacement;
  const parts = name.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).map((part) => part.toLowerCase());
  const lower = replacement.toLowerCase();
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const cut = lower.endsWith(last)
    ? lower.length - last.length
    : lower.startsWith(first)
      ? first.length
      : 0;
  if (cut < 2 || lower.length - cut < 2)
    return hasCapital(name[0]) ? withFirstCapital(replacement) : replacement;
  return `${replacement.slice(0, cut)} ${replacement.slice(cut)}`;
}

/** `docker-compose -> docker compose` where a command starts is one command for another. */
function isCommand({ document, before, after, kind, found }: Site, replacement: string): boolean {
  if (!/^(?:\s|$|`)/.test(after) || /^ *[:=(]/.test(after)) return false;
  const isRespelt = found.replaceAll("-", " ") === replacement;
  if (kind !== "code") return isRespelt;
  const startsCommand = /(?:^|[|;&(`]|\b(?:sudo|then|do|else|exec|xargs|time|RUN))[\s@]*$/.test(
    before.slice(-40),
  );
  return SHELLS.has(document.languageId) && startsCommand;
}

import { hasGrammar } from "../../../syntax/languages";
import { setOf } from "../../text/word-sets";
import type { MarkedText } from "../site";

const DOCUMENT_LANGUAGES = setOf(
  "plaintext markdown mdx restructuredtext asciidoc latex tex org typst html xml",
);

const LICENCE_WORD = "(?:(?:un)?licen[cs]es?|copying|copyright|notices?|patents|eula)";
const LICENCE_NAME = new RegExp(
  String.raw`(?:^|[-_.])${LICENCE_WORD}\d?(?:\.|$)|^(?:licen[cs]e|copying)[-_](?:mit|apache|bsd|[al]?gpl|mpl|cc|isc|third|3rd)|^(?:[al]?gpl|gfdl|mpl|apache|bsd|cc0|cc-by|ofl|mit)(?:[-_v]*\d[\w.-]*|\.\w+)?$|^thirdpartynotice`,
  "i",
);
const LICENCE_IN_CAPITALS = /(?<![A-Z])(?:LICEN[CS]E|COPYING|NOTICE)/;
const LICENCE_FOLDER = /(?:^|\/)(?:LICEN[CS]ES?|(?:common-)?licen[cs]es)\//;

const PROSE_NAME =
  /^(?:read_?me|change(?:log|s)|news|history|install|todo|faq|notes|hacking|contributing|bugs|thanks|about|usage|upgrad(?:e|ing)|release[-_]?notes|roadmap|security|support|building|(?:commit|tag|pullreq)_editmsg)(?:[-_][\w-]+)?(?:\.(?:[a-z]{2}[-_][a-z]{2,4}|en|de|fr|es|it|ja|ko|zh|pt|ru|nl|1st|old|debian|linux|windows|unix|dev|source|\d+))?$/i;
const TEXT_ENDING = /\.(?:txt|text)$/i;
/** Files that end in `.txt` and that programs read. */
const DATA_TEXT =
  /(?:^|\/)(?:requirements|constraints|[^/]+\.(?:egg|dist)-info|\.well-known)\/|(?:^|[-_./])(?:requirements?|reqs|constraints)(?:[-_.][^/]*)?\.txt$|(?:^|\/)(?:robots|cmakelists|cmakecache|security|(?:app-)?ads|runtime|packages|apt|bindep|conanfile|meson_options|compile_flags|entry_points|top_level|sources|requires|dependencies|deps|version|manifest|\w*sums?|hosts|urls|vocab|merges|labels|accept|reject|[\w-]*(?:words|wordlist|dictionary|allowlist|denylist|whitelist|blacklist|blocklist|ignore))\.txt$/i;

/** How much of a text tells its kind. */
const HEAD_LENGTH = 4_096;
const FEWEST_NAMES = 4;

/** Why no fix in this file is safe. */
export function fileObjection(document: MarkedText): string | undefined {
  const { languageId, path, text } = document;
  const name = nameOf(path);
  if (languageId === "diff" || /\.(?:patch|diff|rej)$/i.test(name)) return "in a patch";
  if (path !== undefined && DOCUMENT_LANGUAGES.has(languageId) && isLicence(path, name)) {
    return "in a licence";
  }
  if (languageId !== "plaintext") {
    return hasGrammar(languageId) ? undefined : "in a language that Termlight has no scopes for";
  }
  if (/^diff --git |^--- \S.*\r?\n\+\+\+ \S/m.test(text.slice(0, HEAD_LENGTH))) return "in a patch";
  return isUnreadCode(document) ? "in a file that is not prose" : undefined;
}

/** Whether a file is marked as all prose only because no grammar reads it. */
export function isUnreadCode({
  languageId,
  path,
  text,
}: Pick<MarkedText, "languageId" | "path" | "text">): boolean {
  if (languageId !== "plaintext") return !hasGrammar(languageId);
  if (path === undefined) return false;
  const name = nameOf(path);
  if (TEXT_ENDING.test(name)) return DATA_TEXT.test(path) || holdsOneNameALine(text);
  return text.startsWith("#!") || !(PROSE_NAME.test(name) || isLicence(path, name));
}

const unreadDocuments = new WeakMap<MarkedText, boolean>();

/** The same for a document that is asked about at each hit. */
export function isUnreadDocument(document: MarkedText): boolean {
  if (!unreadDocuments.has(document)) unreadDocuments.set(document, isUnreadCode(document));
  return unreadDocuments.get(document)!;
}

/** A list of hosts, tests or packages, whatever its file is called. */
function holdsOneNameALine(text: string): boolean {
  const lines = text.slice(0, HEAD_LENGTH).split(/[\r\n]+/);
  const names = new Set(lines.filter((line) => line !== "" && !line.startsWith("#")));
  return names.size >= FEWEST_NAMES && [...names].every((line) => /^[!-~]+$/.test(line));
}

function nameOf(path = ""): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function isLicence(path: string, name: string): boolean {
  return LICENCE_NAME.test(name) || LICENCE_IN_CAPITALS.test(name) || LICENCE_FOLDER.test(path);
}

import { anyOf } from "../../reading/any-of";
import { setOf } from "../../text/word-sets";
import type { MarkedText, Site } from "../site";

/** The includes of MkDocs, VitePress and Markdown Preview Enhanced. */
const INCLUDE = /^\s*(?:-+8<-+|<<<|@import|!include) /;
const NAMED_THINGS = setOf(`
  option key setting field flag parameter argument property attribute command value file directory
  folder section keyword variable`);
/** Quotes around two alternatives speak of the words themselves. */
const QUOTED_PAIR = /["'“‘]\p{L}+(?: ?\/\s*\p{L}+)+["'”’]/gu;

/** An element whose text is a name: of an icon, or one that translators must leave alone. */
const LITERAL_ELEMENT =
  /\stranslate=["']?no\b|\bnotranslate\b|\bmaterial-(?:icons|symbols)|^<mat-icon/;
const MESSAGE_ELEMENT = /\s(?:i18n|translate|v-translate)(?:[\s>]|="(?!yes))/;
const MESSAGE_EDGE = /\{%-? *(end)?(?:block)?trans(?:late)?\b(?! *["'])|<(\/)?Trans(?:late)?[\s>]/g;

const COMMAND_BEFORE = /\\([A-Za-z]+)\*?(?:\[[^[\]]*\])?\{$/;
const TEXT_COMMAND = anyOf(
  /^(?:text|emph|under|footnote|caption|enquote|[fm]box|item)/,
  /title|chapter|^part$|section|paragraph/,
);

/** Why text that the reader sees is also read by a program. */
export function markupObjection(site: Site, changesOnlyCase: boolean): string | undefined {
  const { document, before, after, found } = site;
  const { languageId } = document;
  if (INCLUDE.test(before)) return "in an include";
  if (isQuotedName(site)) return "a quoted name";
  if (languageId === "restructuredtext") {
    return !changesOnlyCase && namesTarget(site) ? "in a label that links refer to" : undefined;
  }
  if (languageId.endsWith("tex")) {
    const isArgument = after.startsWith("}") && !/\s/.test(found);
    const command = isArgument ? COMMAND_BEFORE.exec(before.slice(-80))?.[1] : undefined;
    return command && !TEXT_COMMAND.test(command) ? `it may be a key of \\${command}` : undefined;
  }
  return elementObjection(site);
}

function isQuotedName({ document, before, after, start, end }: Site): boolean {
  const noun = /["'“‘]/.test(before.slice(-1)) && /^["'”’] ([a-z]+?)s?\b/.exec(after)?.[1];
  if (noun && NAMED_THINGS.has(noun)) return true;
  const behind = document.behind(start, 40);
  const near = behind + document.text.slice(start, end + 40);
  if (!near.includes("/")) return false;
  return [...near.matchAll(QUOTED_PAIR)].some(
    ({ index, 0: pair }) => index < behind.length && behind.length < index + pair.length,
  );
}

function elementObjection({ document, start }: Site): string | undefined {
  const behind = document.behind(start);
  const opening = behind.lastIndexOf("<");
  const tag = opening < 0 ? "" : (/^<\w[^>]*>/.exec(behind.slice(opening))?.[0] ?? "");
  if (LITERAL_ELEMENT.test(tag)) return "in an element that holds a name";
  const edge = [...behind.matchAll(MESSAGE_EDGE)].at(-1);
  const isMessage = MESSAGE_ELEMENT.test(tag) || (edge && !edge[1] && !edge[2]);
  return isMessage ? "in a message that is translated" : undefined;
}

const referencesByDocument = new WeakMap<MarkedText, ReadonlySet<string>>();

/** The text of `` `a <url>`_ `` is also a name, to which `` `a`_ `` and `a_` refer. */
function namesTarget({ document, start }: Site): boolean {
  const rest = /^([^`<]*)<[^`<>]*>`_(?!_)/.exec(document.ahead(start))?.[1];
  if (rest === undefined) return false;
  let references = referencesByDocument.get(document);
  if (!references) {
    const all = document.text.matchAll(/`([^`<]{1,200})`_(?!_)|(?<![\w.-])([\w.-]+)_(?!\w)/g);
    references = new Set(Array.from(all, ([, phrase, word]) => nameOf(phrase ?? word)));
    referencesByDocument.set(document, references);
  }
  const behind = document.behind(start);
  return references.has(nameOf(behind.slice(behind.lastIndexOf("`") + 1) + rest));
}

function nameOf(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}

import type { ScopeSelector, SourcedHit, Span } from "../../model";
import { readsAsSentence, stringAt } from "../../reading/sentences";
import { leading, trailing, type MarkedText, type Site } from "../site";

/** Calls whose argument is looked up in a catalogue of translations. */
const TRANSLATES =
  /^(?:_{1,2}[a-z]{0,2}|[NPCQ]C?_|\$?t[cr]?|T|[dnpu]{0,3}gettext\w*|_?lazy\w*|translate\w*|trans\w{0,7}|i18n\w*|l10n|[lL]ocali[sz]\w+|NSLocalizedString\w*|LocalizedStringKey|formatMessage|defineMessages?|qsTr\w*|trUtf8|QT_\w+_NOOP|esc_(?:html|attr)_[_ex]|msg|getMessage|getString|Text)$/;
/** Calls that compare their argument with something, or look it up. */
const COMPARES =
  /^(?:assert\w*|expect\w*|EXPECT_\w+|ASSERT_\w+|should\w*|to[A-Z]\w*|(?:not|deep|strict|Are)\w*Equals?|[eE]q(?:uals?)?\w*|eql|is|(?:str|wcs|mem)\w*(?:cmp|str)|[cC]ompare\w*|localeCompare|[cC]ontains\w*|includes?|(?:starts?|ends?)_?with|[SE]\w+sWith|[hH]as(?:Prefix|Suffix|OwnProperty|_key)?|(?:last)?[iI]ndex(?:Of)?|r?find\w*|(?:full)?match(?:es|All)?|search|split|replace(?:All)?|g?sub|compile|RegExp?|get|set|put|pop|setdefault|[gs]etItem|(?:get|query)(?:All)?By\w+|throws|rejects|raises\w*)$/;

const COMPARISON_BEFORE =
  /(?:[=!]==?|[=!]~|~=|<>|[^=-]>|[<>]=|\b(?:case|when|in|is|not|eq|ne|like|instanceof)|-(?:eq|ne|match|like)|\[\[? [^\]\n]* =)$/i;
const COMPARISON_AFTER =
  /^(?:[=!]=|[=!]~|~=|[<>]=? |(?:not +)?in\b|is\b|eq\b|ne\b|-(?:eq|ne)\b|\.(?:equals|contains|includes|compareTo|Equals))/;

/** Why a hit in a string may not be fixed unread. */
export function stringObjection(site: Site, { list, entry }: SourcedHit): string | undefined {
  const { document, start } = site;
  if (!(list.scope ?? entry.defaults?.scope)?.some(namesStrings)) return "inside a string";
  const string = stringAt(document.text, document.scopes, start);
  if (!string || !readsAsSentence(valueOf(string.content)))
    return "in a string that is not a sentence";
  const before = document
    .behind(string.start, 120)
    .replace(/(?<![\w$])(?:[rRbBuUfFL]{1,2}|u8|[@$]{1,2})$/, "")
    .trimEnd();
  const after = document.lineAfter(string.end).trimStart();
  if (isKey(before, after, document.languageId)) return "in a key";
  if (isData(document, string, before, after)) return "in a string that is data";
  // Brackets around the string alone do not part it from its operator.
  const operator =
    /[=~] ?\($/.test(before) && after.startsWith(")") ? before.slice(0, -1).trimEnd() : before;
  if (COMPARISON_BEFORE.test(operator) && !/^(?:yaml|docker|github)/.test(document.languageId)) {
    return "in a string that is compared";
  }
  if (/sql|postgres/.test(document.languageId) && before.endsWith("="))
    return "in a string that is compared";
  if (COMPARISON_AFTER.test(after)) return "in a string that is compared";
  const callees = calleesOf(document, string, before);
  if (
    callees.some((name) => TRANSLATES.test(name)) ||
    /^(?:\| ?(?:translate|t|trans)\b|\.(?:tr|localized|i18n)\b)/.test(after) ||
    /\b(?:defaultMessage|msgid|i18nKey) ?[:=]$/.test(before)
  ) {
    return "in a message that is translated";
  }
  if (callees.slice(0, 2).some((name) => COMPARES.test(name)))
    return "in a string that is compared or looked up";
  return undefined;
}

/** In a properties file, the sign before a value and any quote count as a part of it. */
function valueOf(content: string): string {
  return content.replace(/^[=:]\s*["']?/, "");
}

function namesStrings(selector: ScopeSelector): boolean {
  return (typeof selector === "string" ? selector : selector.scope) === "strings";
}

/** Bytes, a symbol, a type, an array of a fixed length, or what a command searches for. */
function isData(document: MarkedText, { start }: Span, before: string, after: string): boolean {
  const { languageId } = document;
  const edge = `${document.behind(start, 3)}${document.ahead(start, 3)}`;
  if (/(?:^|\W)(?:br?|rb)["']/i.test(edge)) return true;
  if (/^(?:ruby|elixir)$/.test(languageId) && /(?:^|[\s(,]):["']/.test(edge)) return true;
  const isType = /(?:\btype \w+ =|\b(?:let|const|var) \w+:|[^|]\|)$/.test(before);
  if (languageId.startsWith("typescript") && isType) return true;
  if (/\w\[\d+\] ?=$/.test(before) && /^(?:c|cpp)$/.test(languageId)) return true;
  return after.startsWith("as const") || /\b(?:[ef]?grep|rg)(?: -[\w-]+)*$/.test(before);
}

function isKey(before: string, after: string, languageId: string): boolean {
  if (/^(?:=>|->|=(?!=)|to )/.test(after) || /(?:^|\n)\s*\?$/.test(before.slice(-20))) return true;
  if (after.startsWith(":")) return !before.endsWith("?");
  const isSubscript =
    /[\w\])$][[{]$|\?\.\[$/.test(before.slice(-8)) ||
    (languageId === "toml" && /(?:^|\n)\[+$|\.$/.test(before));
  return (isSubscript && /^[\]}]/.test(after)) || /^\] ?[:=]|^\|/.test(after);
}

const CALL_REACH = 600;

/**
 * The name before the string, as in a tagged template or a call without parentheses, and then the
 * name of the innermost call around it. `in` stands for a list that something is looked up in.
 */
function calleesOf(document: MarkedText, string: Span, before: string): string[] {
  const nameBefore = (text: string): string =>
    trailing(text.trimEnd(), /[\w$!?]/).replace(/[!?]$/, "");
  const names = [document.scopeAt(string.start - 2) === "code" ? nameBefore(before) : ""];
  let depth = 0;
  for (let offset = string.start - 1; offset >= 0 && string.start - offset < CALL_REACH; offset--) {
    const character = document.text[offset];
    if (!"()[]{};".includes(character) || document.scopeAt(offset) !== "code") continue;
    if (")]}".includes(character)) depth++;
    else if (character === ";") {
      if (depth === 0) break;
    } else if (depth > 0) depth--;
    else {
      const text = document.behind(offset, 60);
      const name = nameBefore(text);
      if (character === "{" && /(?:\)|=>|\belse|\btry)\s*$/.test(text)) break;
      if (name === "in" || name === "IN" || isSearchedList(document, string))
        return [...names, "contains"];
      if (character === "(") return [...names, name];
    }
  }
  return names;
}

function isSearchedList(document: MarkedText, { end }: Span): boolean {
  const after = document.lineAfter(end);
  return /^\]\.(?:includes?|indexOf|contains)/.test(after.slice(leading(after, /[^\]]/).length));
}

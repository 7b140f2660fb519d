import { stringAt } from "../../reading/sentences";
import { setOf } from "../../text/word-sets";
import type { Site } from "../site";
import { doubted, type Draft } from "./draft";

/** How a kind of string holds the characters that mean something in it. */
interface Quoting {
  readonly quote: string;
  /** How it holds its quote: after a backslash, twice, in some other way, or not at all. */
  readonly heldQuote: string | undefined;
  readonly hasEscapes: boolean;
  /** What would start an interpolation, and how it is held. */
  readonly special?: readonly [RegExp, string];
}

const DOUBLES_QUOTES = setOf("sql postgres mysql");
const RAW_IN_SINGLE_QUOTES = setOf("shellscript dockerfile makefile toml dotenv properties ini");
const RAW_IN_TRIPLE_QUOTES = setOf("kotlin scala csharp");
const INTERPOLATES_DOLLAR = setOf("shellscript dockerfile php perl kotlin groovy julia cmake");

export function escapedInString(site: Site, draft: Draft): Draft {
  const { document, found } = site;
  const string = stringAt(document.text, document.scopes, site.start);
  if (!string)
    return /["'`\\$]/.test(draft.body) ? doubted(draft, "its string cannot be read") : draft;
  const opening = /[\w@$#]{0,3}$/.exec(document.behind(string.start, 3))?.[0] ?? "";
  // The value of a properties or dotenv file starts with its sign.
  const [, prefix, delimiter] =
    /^(?:[=:] *)?([\w@$#]{0,4}?)("""|'''|["'`])/.exec(document.ahead(string.start, 12)) ?? [];
  const quoting = quotingOf(document.languageId, opening + (prefix ?? ""), delimiter);
  const { quote, heldQuote, hasEscapes, special } = quoting;

  let { body } = draft;
  // A list that was written for strings may hold escapes of its own.
  if (hasEscapes && !found.includes("\\"))
    body = body.replace(/\\(["'`]?)/g, (text, after: string) =>
      after === quote && after !== "" ? after : `\\${text}`,
    );
  if (special) body = body.replace(special[0], special[1]);
  if (hasEscapes) body = body.replace(/\r?\n/g, "\\n").replaceAll("\t", "\\t");
  let result = { ...draft, body };
  if (
    /%(?![%s])/.test(body) &&
    !found.includes("%") &&
    /%[-#0-9.]*[sdifvrx(]/.test(string.content)
  ) {
    result = doubted(result, "its % could be read as a placeholder");
  }
  if (body.includes("'") && document.languageId === "properties" && /\{\d/.test(string.content)) {
    // Java's MessageFormat reads a lone apostrophe as a quote.
    return { ...result, body: body.replaceAll("'", "''") };
  }
  const endsTriple =
    delimiter?.length === 3 &&
    (body + site.after.charAt(0) + site.after.charAt(1)).includes(delimiter);
  if (quote === "" || !body.includes(quote) || (delimiter?.length === 3 && !endsTriple))
    return result;
  if (heldQuote !== undefined) {
    return {
      ...result,
      body: body.replace(/\\.|./gs, (text) =>
        text === quote ? heldQuote : hasEscapes ? text : text.replaceAll(quote, heldQuote),
      ),
    };
  }
  const curly = body.replaceAll(quote, (_, at: number) => {
    const opens = !/\S/.test(body.charAt(at - 1));
    return quote === '"' ? (opens ? "“" : "”") : opens ? "‘" : "’";
  });
  return doubted({ ...result, body: curly }, "its string cannot hold the replacement's quote");
}

function quotingOf(languageId: string, prefix: string, delimiter: string | undefined): Quoting {
  const quote = delimiter?.[0] ?? "";
  const raw = (heldQuote?: string): Quoting => ({ quote, heldQuote, hasEscapes: false });
  const isTriple = delimiter?.length === 3;
  const special = interpolationOf(languageId, prefix, quote);
  if (delimiter === undefined) {
    // Heredocs and the values of INI files have no quote.
    return { ...raw(), hasEscapes: languageId === "properties" };
  }
  if (DOUBLES_QUOTES.has(languageId))
    return { ...raw(quote + quote), hasEscapes: languageId === "mysql" || /e/i.test(prefix) };
  if (languageId === "powershell") return { ...raw(quote + quote), special };
  if (languageId === "bat") return raw(quote + quote);
  if (languageId === "csharp" && prefix.includes("@")) return { ...raw('""'), special };
  if (isTriple && RAW_IN_TRIPLE_QUOTES.has(languageId))
    return {
      ...raw(),
      special: languageId === "kotlin" ? [/\$(?=[\w{])/g, "$${'$$'}"] : undefined,
    };
  if (quote === "'" && RAW_IN_SINGLE_QUOTES.has(languageId) && prefix !== "$") {
    return raw(/toml|dotenv|properties|ini/.test(languageId) ? undefined : "'\\''");
  }
  if (prefix.includes("#") || (/^(?:cpp|c|r)$/.test(languageId) && /R$/i.test(prefix)))
    return { ...raw(), quote: "" };
  const isRaw =
    (quote === "`" && languageId === "go") ||
    (/^(?:python|rust|dart)$/.test(languageId) && /r/i.test(prefix));
  return isRaw
    ? { ...raw(), special }
    : { quote, heldQuote: `\\${quote}`, hasEscapes: true, special };
}

function interpolationOf(languageId: string, prefix: string, quote: string): Quoting["special"] {
  const hasBraces =
    languageId === "python"
      ? /[ft]/i.test(prefix)
      : languageId === "csharp" && prefix.includes("$");
  if (hasBraces) return [/[{}]/g, "$&$&"];
  if (quote === "`") return languageId === "go" ? undefined : [/\$(?=\{)/g, "\\$&"];
  if (languageId === "dart") return /r/.test(prefix) ? undefined : [/\$/g, "\\$&"];
  if (quote !== '"') return undefined;
  if (languageId === "powershell") return [/[$`]/g, "`$&"];
  if (languageId === "ruby" || languageId === "elixir") return [/#(?=[{$@])/g, "\\$&"];
  if (languageId === "terraform") return [/[$%](?=\{)/g, "$&$&"];
  if (languageId === "perl") return [/[$@]/g, "\\$&"];
  if (languageId === "shellscript" || languageId === "dockerfile") return [/[$`]/g, "\\$&"];
  return INTERPOLATES_DOLLAR.has(languageId) ? [/\$/g, "\\$&"] : undefined;
}

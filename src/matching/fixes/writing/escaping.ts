import { ROLE } from "../../../syntax/marks";
import { setOf } from "../../text/word-sets";
import type { Site } from "../site";
import { doubted, type Draft } from "./draft";
import { escapedForMarkup, escapedInAttribute } from "./markup-escapes";
import { escapedInString } from "./string-escapes";
import { escapedInScalar, keptAsKey } from "./yaml-escapes";

const YAML = setOf("yaml dockercompose github-actions-workflow");

/** Escapes what would break the place that a draft lands in, and only that. */
export function escaped(site: Site, draft: Draft): Draft {
  const { document, scope, roles, start, end } = site;
  if (scope === "comments") return keptInComment(site, draft);
  // A term that spells a delimiter itself has a replacement that does too.
  if (
    scope === "strings" &&
    (document.scopeAt(start - 1) !== scope || document.scopeAt(end) !== scope) &&
    /^["'`]|["'`]$/.test(site.found)
  )
    return draft;
  const isPlain = draft.body !== "" && /^[\p{L}\p{M}]+$/u.test(draft.body);
  if (YAML.has(document.languageId) && scope === "code" && draft.body === "")
    return keptAsKey(site, draft);
  const isYaml = YAML.has(document.languageId) && scope === "strings";
  if (isYaml || ((roles & ROLE.value || scope === "strings") && isInFrontMatter(site))) {
    return escapedInScalar(site, draft);
  }
  if (isPlain) return draft;
  return (
    escapedInAttribute(site, draft) ??
    (scope === "strings" ? escapedInString(site, draft) : escapedForMarkup(site, draft))
  );
}

function isInFrontMatter({ document, start }: Site): boolean {
  if (!/^(?:markdown|mdx)$/.test(document.languageId) || start > 20_000) return false;
  const [, fence] = /^\ufeff?(---|\+\+\+)/.exec(document.text.slice(0, 4)) ?? [];
  return fence !== undefined && !document.text.slice(4, start).includes(`\n${fence}`);
}

/** What ends a comment, by what opens it. */
const COMMENT_ENDS: readonly (readonly [opener: string, closer: RegExp])[] = [
  ["/*", /\*(?=\/)|\/(?=\*)/g],
  ["<!--", /-(?=-)/g],
  ['"""', /"(?="")|\\(?=["NuUx])/g],
  ["'''", /'(?='')|\\(?=['NuUx])/g],
  ["{{!", /\}(?=\})/g],
  ["{-", /-(?=\})/g],
  ["<#", /#(?=>)/g],
  ["--[", /\](?==*\])/g],
  ["#=", /=(?=#)/g],
];
const COMMENT_REACH = 4_000;

/** Parts the characters that would close the comment, also where they meet at the draft's edges. */
function keptInComment(site: Site, draft: Draft): Draft {
  const { document } = site;
  const body = draft.body.replace(/\s*[\r\n]\s*/g, " ");
  const before = document.behind(draft.start, 2) + draft.head;
  const after = draft.tail + document.ahead(draft.end, 2);
  const edges = body === "" ? before.slice(-1) + after.charAt(0) : body;
  if (!/[*/"'\\}\]#=?<-]/.test(edges)) return { ...draft, body };
  const { start } = document.extend(
    { start: site.start, end: site.start },
    COMMENT_REACH,
    (at) => at < site.start && document.scopeAt(at) === "comments",
  );
  const opening = document.ahead(start, 6).replace(/^[rRuU](?=["'])|^\{(?=\/)/, "");
  const isFar = site.start - start >= COMMENT_REACH;
  const closers = COMMENT_ENDS.filter(([opener]) => isFar || opening.startsWith(opener)).map(
    ([, closer]) => closer.source,
  );
  if (document.languageId === "php") closers.push(String.raw`\?(?=>)`);
  if (/^(?:html|vue|svelte|php)$/.test(document.languageId)) closers.push("<(?=/(?:script|style))");
  // A backslash at the end of a line carries a comment over to the next.
  const joinsLines = body.endsWith("\\") && site.after === "";
  let result = body;
  if (closers.length > 0) {
    const [from, to] = [before.length, before.length + body.length];
    const whole = before + body + after;
    const cuts = Array.from(
      whole.matchAll(new RegExp(closers.join("|"), "g")),
      ({ index }) => index + 1,
    );
    for (const cut of cuts.filter((one) => one >= from && one <= to).reverse()) {
      const isDocstring = /^["']/.test(opening) && cut > from;
      const at = cut - from - (isDocstring ? 1 : 0);
      result = result.slice(0, at) + (isDocstring ? "\\" : " ") + result.slice(at);
    }
  }
  const isChanged = (result !== body && !/^["']/.test(opening)) || joinsLines;
  const kept = { ...draft, body: joinsLines ? `${result}.` : result };
  return isChanged ? doubted(kept, "the replacement would end the comment") : kept;
}

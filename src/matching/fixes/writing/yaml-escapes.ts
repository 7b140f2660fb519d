import { ROLE } from "../../../syntax/marks";
import type { Span } from "../../model";
import type { Site } from "../site";
import { appliedIn, doubted, draftOf, type Draft } from "./draft";

const SCALAR_REACH = 2_000;
/** What a plain scalar cannot hold, or would turn into something other than a string. */
const NOT_PLAIN =
  /^(?:[,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$))|:(?:\s|$)|\s#|^(?:|~|null|true|false|yes|no|on|off|[-+]?\.?\d[\d_.eE+-]*)$/i;

/** For a scalar of YAML, or of a document's front matter. A plain one gets quotes if it needs them. */
export function escapedInScalar(site: Site, whole: Draft): Draft {
  const { document } = site;
  const isValue = (at: number): boolean =>
    document.scopeAt(at) === "strings" || (document.rolesAt(at) & ROLE.value) !== 0;
  const span = document.extend(site, SCALAR_REACH, isValue);
  const source = document.text.slice(span.start, span.end);
  const content = { start: span.start, end: span.start + source.trimEnd().length };
  const draft = whole.body === "" ? within(whole, content) : whole;
  const lead = document.behind(span.start, 200);
  if (/^[\r\n]/.test(source) || /[:-] +[|>][-+\d]*(?: +#.*)?\s*$/.test(lead)) return draft;
  if (site.start - span.start >= SCALAR_REACH) {
    return /["'\\:#]/.test(draft.body) ? doubted(draft, "its string cannot be read") : draft;
  }
  const quote = /["']$/.exec(lead)?.[0] ?? /^["']/.exec(source)?.[0];
  if (quote === '"') return { ...draft, body: inDoubleQuotes(draft.body).replaceAll("\n", "\\n") };
  if (quote === "'") {
    if (!document.text.startsWith("+++"))
      return { ...draft, body: draft.body.replaceAll("'", "''") };
    const body = draft.body.replaceAll("'", "’");
    return body === draft.body
      ? draft
      : doubted({ ...draft, body }, "its string cannot hold the replacement's quote");
  }

  const scalar = {
    start: Math.min(span.start, draft.start),
    end: Math.max(content.end, draft.end),
  };
  const value = appliedIn(site, draft, scalar).trim();
  const isInFlow =
    /[[{,]\s*(?:[\w-]+: +)?$/.test(lead.slice(-60)) &&
    /^\s*[,\]}]/.test(document.ahead(span.end, 40));
  if (!NOT_PLAIN.test(value) && !(isInFlow && /[,[\]{}]/.test(value))) return draft;
  const gap = scalar.start < span.start ? " " : "";
  return {
    ...draft,
    ...scalar,
    head: `${gap}"${inDoubleQuotes(document.text.slice(scalar.start, draft.start) + draft.head)}`,
    body: inDoubleQuotes(draft.body),
    tail: `${inDoubleQuotes(draft.tail + document.text.slice(draft.end, scalar.end))}"`,
  };
}

/** The commas, colons and dashes around a scalar are YAML's, so a deletion leaves them. */
function within(draft: Draft, { start, end }: Span): Draft {
  return {
    ...draft,
    ...(draft.start < start && { start, head: "" }),
    ...(draft.end > end && { end, tail: "" }),
  };
}

/** A key gets quotes if a deletion at its start leaves nothing, or leaves a sign of YAML's. */
export function keptAsKey({ before, after, start, end }: Site, draft: Draft): Draft {
  const rest = /^([^:]*):(?:\s|$)/.exec(after)?.[1];
  if (rest === undefined || !/(?:^|[-?{,])$/.test(before.trimEnd().slice(-1))) return draft;
  const key = rest.replace(/^,/, "").trim();
  const written = NOT_PLAIN.test(key) ? `"${inDoubleQuotes(key)}"` : key;
  return draftOf({ start, end: end + rest.length }, written);
}

function inDoubleQuotes(text: string): string {
  return text.replace(/["\\]/g, "\\$&");
}

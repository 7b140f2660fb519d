import { isAdvice } from "./fixes/advice";
import { onOneLine } from "./text/gaps";
import type { SourcedHit } from "./model";

/** What to tell a reader about a hit, as plain text on one line. */
export function hitMessage(
  { list, entry, replacements }: Pick<SourcedHit, "list" | "entry" | "replacements">,
  matchedText: string,
): string {
  const text = onOneLine(matchedText);
  const offered = replacements.filter((replacement) => replacement !== "");
  const template = list.message ?? entry.defaults?.message;
  if (template) {
    const values = { text, term: entry.term, replacement: alternatives(offered) };
    return template.replace(
      /\{(text|term|replacement)\}/g,
      (_, name: keyof typeof values) => values[name],
    );
  }
  if (replacements.length === 0) return `"${text}" is on the list "${list.name}".`;
  if (replacements.every((one) => isAdvice(entry, one)) && !entry.defaults?.isAdvice) {
    return `Avoid "${text}": ${offered.join("; ").replace(/\.$/, "")}.`;
  }
  if (offered.length === 0) return `Remove "${text}".`;
  const advice = `Use ${alternatives(offered.map((one) => `"${one}"`))} instead of "${text}"`;
  return offered.length < replacements.length ? `${advice}, or remove it.` : `${advice}.`;
}

/** The name of the Vale rule behind a hit. */
export function ruleOf({ entry }: Pick<SourcedHit, "entry">): string | undefined {
  return entry.defaults?.rule?.name;
}

/** The name of its list, and then that of its rule. */
export function hitSource(hit: Pick<SourcedHit, "list" | "entry">): string {
  const rule = ruleOf(hit);
  return rule === undefined ? hit.list.name : `${hit.list.name}: ${rule}`;
}

/** The link of a hit, if it is an `http` or `https` address. */
export function hitLink(
  {
    list,
    entry,
    replacements = entry.replacements,
  }: Pick<SourcedHit, "list" | "entry"> & Partial<SourcedHit>,
  matchedText: string = entry.term,
): string | undefined {
  const values = { text: matchedText, term: entry.term, replacement: replacements.at(0) ?? "" };
  const link = (entry.link ?? list.link ?? entry.defaults?.link)?.replace(
    /\{(text|term|replacement)\}/g,
    (_, name: keyof typeof values) =>
      encodeURIComponent(values[name].replace(/\p{Cs}/gu, "\ufffd")),
  );
  if (link === undefined || !/^https?:\/\//i.test(link) || !URL.canParse(link)) return undefined;
  return new URL(link).href;
}

function alternatives(choices: readonly string[]): string {
  if (choices.length < 2) return choices.join("");
  return `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

// A file that is read without a fault may still check nothing, which must not pass in silence.
import { quote } from "../../base/wording";
import { sampleOf } from "../formats/readings";
import { isSentence } from "../formats/value-kinds";
import type { ParsedList, Remark } from "./parsed-list";

/** Cells, markup, or a line of a program or of JSON. */
const ROW = /[,;|\t][^,;|\t]*[,;|\t]|^<.*>(?: *#.*)?$|^["'].*["'],?$|^["'].*["'] ?[:=]|^\| |\w:$/;
/** `new <- old`, a command of sed, or a word with Hunspell's flags. */
const OTHER_NOTATION = /\p{L} (?:<-|←) \p{L}|^s\/[^/]+\/[^/]*\/[gi]*$|^\p{Ll}{3,}\/[A-Z]{1,8}$/u;
const GROUP = /^\[[\p{L} -]+\]$/u;

/** A warning if most terms of a file are too long or too odd to occur in a text. */
export function unlikelyTerms(list: ParsedList): Remark | undefined {
  const { entries, remarks } = list;
  const only = entries.length === 1 ? entries[0] : undefined;
  if (only && only.replacements.length >= 5 && /\.[ct]sv$/i.test(only.file ?? "")) {
    const message = `Read the file as one term with ${only.replacements.length} replacements. If all are terms, give each its own row.`;
    return { severity: "warning", position: only.position ?? 1, message };
  }
  const sample = sampleOf(entries).filter(({ pattern }) => !pattern);
  const reported = new Set(
    remarks.filter(({ severity }) => severity === "warning").map(({ position }) => position),
  );
  const unlikely = sample.filter(
    ({ term }) =>
      isSentence(term) || [ROW, OTHER_NOTATION].some((form) => form.test(term.slice(0, 300))),
  );
  const first = unlikely.find(({ position }) => !reported.has(position!));
  if (!first || unlikely.length < 0.4 * sample.length) return headingAsTerm(list);
  const what = isSentence(first.term) ? "whole sentences" : "rows of a table or lines of code";
  return {
    severity: "warning",
    position: first.position ?? 1,
    message: `Many terms of this file can hardly match: they look like ${what}, such as ${quote(first.term)}. If the file has another shape, set its "format", "delimiter" or "columns".`,
  };
}

/** A text file that starts with `Banned words:`, an underlined title, or the first of its `[groups]`. */
function headingAsTerm({ entries, file = "", options }: ParsedList): Remark | undefined {
  if (options.format || !/\.txt$/i.test(file) || entries.length < 3) return undefined;
  const [{ term, position = 1, replacements }, ...rest] = entries.slice(0, 200);
  const groups = rest.filter((entry) => GROUP.test(entry.term)).length;
  const isHeading =
    (/ \p{L}+:$/u.test(term) && !rest[0].term.endsWith(":")) ||
    (/^\p{L}/u.test(term) && /^(?:={3,}|-{3,})$/.test(rest[0].term)) ||
    (GROUP.test(term) && !GROUP.test(rest[0].term) && groups > 0);
  if (!isHeading || replacements.length > 0) return undefined;
  const message = `Read ${quote(term)} as a term, though it looks like a heading. Start each line of a heading with "# ". If it is a term, set "format": "text" for this file.`;
  return { severity: "warning", position, message };
}

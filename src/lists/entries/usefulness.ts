// A file that is read without a fault may still check nothing, which must not pass in silence.
import { quote } from "../../base/wording";
import { sampleOf } from "../formats/readings";
import { isSentence } from "../formats/value-kinds";
import type { ParsedList, Remark } from "./parsed-list";

/** Cells, markup, or a line of a program or of JSON. */
const ROW = /[,;|\t][^,;|\t]*[,;|\t]|^<.*>(?: *#.*)?$|^["'].*["'],?$|^["'].*["'] ?[:=]|^\| |\w:$/;

/** A warning if most terms of a file are too long or too odd to occur in a text. */
export function unlikelyTerms({ entries, remarks }: ParsedList): Remark | undefined {
  const only = entries.length === 1 ? entries[0] : undefined;
  if (only && only.replacements.length >= 5 && /\.[ct]sv$/i.test(only.file ?? "")) {
    const message = `Read the file as one term with ${only.replacements.length} replacements. If all are terms, give each its own row.`;
    return { severity: "warning", position: only.position ?? 1, message };
  }
  const sample = sampleOf(entries).filter(({ pattern }) => !pattern);
  const reported = new Set(
    remarks.filter(({ severity }) => severity === "warning").map(({ position }) => position),
  );
  const unlikely = sample.filter(({ term }) => isSentence(term) || ROW.test(term.slice(0, 300)));
  const first = unlikely.find(({ position }) => !reported.has(position!));
  if (!first || unlikely.length < 0.4 * sample.length) return undefined;
  const what = isSentence(first.term) ? "whole sentences" : "rows of a table or lines of code";
  return {
    severity: "warning",
    position: first.position ?? 1,
    message: `Many terms of this file can hardly match: they look like ${what}, such as ${quote(first.term)}. If the file has another shape, set its "format", "delimiter" or "columns".`,
  };
}

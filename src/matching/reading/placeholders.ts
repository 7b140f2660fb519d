import type { DocumentMarks } from "../text/document-marks";
import { matchAround, spanAround, type Token } from "./tokens";

const REACH = 100;
/** Braces group text in these. */
const BRACED_LANGUAGES = new Set(["latex", "tex", "bibtex"]);

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.[\]-]*`;
/** In an ICU message, the braces after `one` and `other` hold text. */
const ICU_CASE = String.raw`(?:\b(?:zero|one|two|few|many|other|male|female)|=\d+) ?`;
const PLACEHOLDER = new RegExp(
  [
    String.raw`\{\{[^{}\r\n]{1,80}\}\}`,
    String.raw`[$#%]\{[^{}\r\n]{1,80}\}|\$\(${NAME}\)`,
    String.raw`(?<!${ICU_CASE})\{[$*]{0,2}${NAME}(?:[!:=][^{}\s]{0,20})?\}`,
    String.raw`\{${NAME}(?=, *(?:plural|select|selectordinal|number|date|time|choice)\b)`,
    String.raw`%\(${NAME}\)[-+#\d.]*[a-zA-Z]|%<${NAME}>[a-z]?|%[A-Za-z_]\w+%`,
    String.raw`%(?:\d+\$)?[-+#\d.]*l{0,2}[sdifuxqv](?!\p{L})`,
    String.raw`(?<![\p{L}\p{N}])\$[A-Za-z_]\w*`,
  ].join("|"),
  "gu",
);

/** The format placeholder that holds `index`, such as `{name}`, `%(name)s` or `$name`. */
export function placeholderAt(
  text: string,
  index: number,
  marks: DocumentMarks,
): Token | undefined {
  const near = spanAround(text, index, REACH);
  if (!/[{%$]/.test(text.slice(near.start, index + 1))) return undefined;
  const span = matchAround(PLACEHOLDER, text, near, index);
  // The braces of `{/* note */}` and `\emph{word}` are the grammar's.
  if (!span || marks.kindAt(span.start) !== marks.kindAt(index)) return undefined;
  if (marks.kindAt(span.end - 1) !== marks.kindAt(index)) return undefined;
  if (BRACED_LANGUAGES.has(marks.languageId)) return undefined;
  return { kind: "placeholder", ...span };
}

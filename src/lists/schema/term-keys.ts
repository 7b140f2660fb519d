// The keys of an object in `terms`. After a change, run `npm run schema`.
import type { HighlightStyle, Inflection, Severity } from "../../matching/model";
import { COLOR } from "./loose-values";
import { choiceOf, declareKey, FILLED_STRING, STRING, valueType } from "./value-types";
import type { ValueType } from "./value-types";

export const SEVERITY = choiceOf<Severity>({
  error: "An error in Problems.",
  warning: "A warning in Problems.",
  information: "An information entry in Problems.",
  hint: "Dots under the text. Not listed in Problems.",
  none: "Highlight and sidebar only.",
});

export const LINK: ValueType<string> = {
  ...STRING,
  schema: {
    type: "string",
    pattern: "^[Hh][Tt][Tt][Pp][Ss]?://",
    patternErrorMessage: "A link starts with http:// or https://.",
  },
};

const STYLE_MEANINGS: Record<HighlightStyle, string> = {
  background: "A tinted box.",
  underline: "A line under the text.",
  text: "The text itself takes the colour.",
  bold: "Bold text.",
  strikethrough: "A line through the text.",
  wholeLine: "The whole line is tinted.",
  gutter: "A mark beside the line number.",
};
const STYLE_NAME = choiceOf(STYLE_MEANINGS);
const STYLE_NAMES = Object.keys(STYLE_MEANINGS);

export const STYLE = valueType<HighlightStyle | readonly HighlightStyle[]>(
  { anyOf: [STYLE_NAME.schema, { type: "array", items: STYLE_NAME.schema, uniqueItems: true }] },
  `${STYLE_NAME.wanted}, or an array of them`,
  (value) => [value].flat().every((name) => STYLE_NAMES.includes(name as string)),
  STYLE_NAMES,
);

const INFLECTIONS = [true, false, "noun", "verb"];

export const INFLECT = valueType<Inflection>(
  {
    enum: INFLECTIONS,
    markdownEnumDescriptions: [
      "The forms of a noun and of a verb.",
      "Only the term as it is written.",
      "The plural.",
      "The forms in `-s`, `-ed` and `-ing`, and irregular ones.",
    ],
  },
  'true, false, "noun" or "verb"',
  (value) => INFLECTIONS.includes(value as Inflection),
  ["noun", "verb"],
);

export const ENTRY_KEYS = {
  term: declareKey(FILLED_STRING, "The text to flag, taken literally."),
  pattern: declareKey(
    FILLED_STRING,
    "A regular expression, such as `black[- ]?list(ed|s)?` or `JIRA-\\d+`. " +
      "Replacements may use `$1`.",
  ),
  replace: declareKey(
    valueType<string | readonly string[]>(
      { type: ["array", "string"], items: { type: "string" } },
      "a string or an array of strings",
      (value) => [value].flat().every((item) => typeof item === "string"),
    ),
    'What to write instead, best first. `""` deletes the hit.',
  ),
  inflect: declareKey(INFLECT, "Also flag the English forms of this term. Wins over the list's."),
  note: declareKey(
    STRING,
    "Why the term is flagged or, in a glossary, what it means. Shown with each hit.",
  ),
  link: declareKey(LINK, "A page about this entry. Wins over the list's link."),
  severity: declareKey(SEVERITY, "Wins over the list's severity."),
  color: declareKey(COLOR, "A CSS colour or a theme colour id. Wins over the list's."),
  style: declareKey(STYLE, "How the hits of this term are drawn. Wins over the list's."),
};

// The keys of a list, each declared once. The type `ListSetting`, the validation and the JSON
// schemas follow from this table. After a change, run `npm run schema`.
import type { FixMode, ListKind, MatchMode, ScopeName } from "../../matching/model";
import { FILE_ITEM, ALLOW_ITEM, TERM_ITEMS } from "./list-items";
import { COLOR, LANGUAGE_ID } from "./loose-values";
import { INFLECT, LINK, SEVERITY, STYLE } from "./term-keys";
import { arrayOf, choiceOf, declareKey, FLAG, GLOB, STRING } from "./value-types";

const PLACEHOLDERS = "`{text}`, `{term}` and `{replacement}` are filled in.";

export const LIST_KEYS = {
  terms: declareKey(
    TERM_ITEMS,
    "The terms to flag. Write `term -> a, b` to suggest replacements.",
    { default: [] },
  ),
  files: declareKey(
    arrayOf(FILE_ITEM),
    "List files: paths or globs, relative to the workspace folder. " +
      "`~/` and `${workspaceFolder}` work.",
    { default: [] },
  ),
  allow: declareKey(
    arrayOf(ALLOW_ITEM),
    'Phrases inside which nothing of this list is flagged, or `{ "pattern": "…" }`.',
    {
      default: [],
    },
  ),
  enabled: declareKey(
    FLAG,
    "Set to `false` to switch the list off, also one from your user settings.",
    { default: true },
  ),
  kind: declareKey(
    choiceOf<ListKind>({
      flag: "Terms to avoid, or to keep track of.",
      glossary: "Terms to explain. They are never reported or fixed.",
    }),
    "What the list is for. A glossary shows each term's note on hover, and completes its terms.",
    { default: "flag" },
  ),
  severity: declareKey(SEVERITY, "How hits are reported.", { default: "warning" }),
  match: declareKey(
    choiceOf<MatchMode>({
      word: "Whole words only.",
      identifier: "Also parts of `camelCase` and `snake_case` names.",
      substring: "Anywhere.",
    }),
    "Where a hit may start and end.",
    { default: "word" },
  ),
  caseSensitive: declareKey(FLAG, "Match upper and lower case exactly.", { default: false }),
  ignoreAccents: declareKey(FLAG, "Treat `é` and `e` as equal.", { default: false }),
  inflect: declareKey(
    INFLECT,
    "Also flag the English forms of each term. The replacement takes the same form.",
    { default: false },
  ),
  ignoreUrls: declareKey(
    FLAG,
    'Skip hits inside URLs, e-mail addresses, hashes and base64. On by default, except with `"match": "substring"`.',
  ),
  scope: declareKey(
    arrayOf(
      choiceOf<ScopeName>({
        comments: "Comments and docstrings.",
        strings: "String literals.",
        code: "The rest of a program, markup, and paths, addresses and flags in running text.",
        prose: "The readable text of a document.",
        headings: "The headings of a document, a part of `prose`.",
      }),
    ),
    "Flag only in these parts of a file. Everywhere when left out.",
    { uniqueItems: true, minItems: 1 },
  ),
  fix: declareKey(
    choiceOf<FixMode>({
      safe: "Only the fixes that are safe to commit unread.",
      unsafe: "Also unsafe fixes, such as those in code, strings and headings.",
      never: "None. Quick fixes still offer each replacement.",
    }),
    "Which fixes of this list Fix All, fix on save and `termlight check --fix` apply.",
    { default: "safe" },
  ),
  fileNames: declareKey(
    FLAG,
    "Also flag terms in the names of files and folders. Such a hit is never fixed automatically.",
    { default: false },
  ),
  include: declareKey(
    arrayOf(GLOB),
    "Use the list only in files that match these globs, relative to the workspace folder.",
  ),
  exclude: declareKey(
    arrayOf(GLOB),
    "Do not use the list in files that match these globs, relative to the workspace folder.",
  ),
  languages: declareKey(
    arrayOf(LANGUAGE_ID),
    "Use the list only in these languages, given as VS Code language ids such as `markdown`.",
  ),
  message: declareKey(STRING, `Shown with each hit. ${PLACEHOLDERS}`),
  link: declareKey(LINK, `A page shown with each hit. ${PLACEHOLDERS}`),
  color: declareKey(
    COLOR,
    "The highlight: a CSS colour such as `#e5484d`, or a theme colour id such as " +
      "`charts.green`. Taken from Termlight's palette when left out.",
    { examples: ["#e5484d", "charts.green"] },
  ),
  style: declareKey(
    STYLE,
    "How hits are drawn: one style or several. `background` when left out, and a quiet " +
      "underline for a glossary.",
  ),
};

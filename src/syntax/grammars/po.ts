import { enter, enterAs, leave, region, token, type Region, type Rule } from "../lexer/rules";
import { ROLE, type Kind } from "../marks";
import { ESCAPE, LINE_END, lineComment } from "./common";

const NEXT_LINE = String.raw`"[ \t]*(?:\r\n?|\n)[ \t]*"`;
const LETTER = String.raw`[A-Za-z\d\u00C0-\u1FFF]`;

const PLACEHOLDERS = [
  // No space flag: "100% done" holds no "% d".
  /%(?:\d+\$|\([\w.-]+\))?[-+#0']*(?:\d+|\*)?(?:\.[\d*]+)?(?:hh?|ll?|[Lqjzt])?[A-Za-z@]/,
  /%\d+|%<\w+>[a-z]?|[%$]\{[\w.-]+\}|\$[A-Za-z_]\w*/,
  /\{\{[^{}"\r\n]*\}\}|\{[\w.[\]]*(?:[!:][^{}"\s]*)?\}/,
].map((pattern) => token(pattern, "placeholder"));

const INLINE_TAGS = "a|b|i|u|em|strong|span|small|big";
const ATTRIBUTES = String.raw`[ \t][\w:-]+=[^<>\r\n]*`;

const TEXT: Rule[] = [
  token(/\\[nrt]/, "space"),
  token(/%%/),
  ...PLACEHOLDERS,
  token(/&nbsp;/, "space"),
  token(`</?(?:${INLINE_TAGS})(?:${ATTRIBUTES})?>`, "emphasisTag"),
  token(`</[\\w:-]+>|<[\\w:-]+(?:${ATTRIBUTES}| ?/)>|<(?:p|br|li|code|tt)>`, "tag"),
];

/** A string with the strings that continue it, from after its opening quote. */
function message(kind: Kind, rules: readonly Rule[] = []): Region {
  return region(
    kind,
    () => [
      ...rules,
      ESCAPE,
      // The strings are joined as they are, so a word may be split between two of them.
      token(`(?<=${LETTER})(?<!\\\\[nrt])${NEXT_LINE}(?=${LETTER})`, "emphasisTag"),
      token(NEXT_LINE, "wrap"),
      leave(/(?=["\r\n])/),
    ],
    { roles: ROLE.value, comment: null },
  );
}

const text = message("prose", TEXT);
const source = message("sourceMessage");
const metadata = message("metadata");
const metadataLine = region("metadata", () => [LINE_END]);

function field(pattern: string, value: Region): Rule {
  return enterAs(`^[ \\t\\uFEFF]*${pattern}[ \\t]*"`, "blockTag", value);
}

function catalogue(msgid: Region): Region {
  return region("code", () => [
    enter(/#[:,|~]/, metadataLine),
    enter(/#/, lineComment),
    // The translation of the empty message is the file's header.
    enter(/^\uFEFF?msgid[ \t]+""\s+msgstr[ \t]*"/, metadata),
    field("msgctxt", metadata),
    field("msgid(?:_plural)?", msgid),
    field(String.raw`msgstr(?:\[\d+\])?`, text),
  ]);
}

export const po = catalogue(source);
/** In a template, the source messages are the text. */
export const pot = catalogue(text);

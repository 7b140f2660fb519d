import { anyCase, LINE_BREAK } from "../lexer/patterns";
import {
  enter,
  enterAs,
  leave,
  leaveAtTag,
  nesting,
  on,
  open,
  region,
  token,
} from "../lexer/rules";
import type { Region, Rule } from "../lexer/rules";
import { ROLE, type Kind, type Roles } from "../marks";
import { LINE_END, lineComment } from "./common";

const INDENT = String.raw`^\uFEFF?[ \t]*`;
const HEADLINE = String.raw`^\uFEFF?\*+[ \t]`;

const BEFORE_MARKER = String.raw`[^\s\-({'"[|*/_+\u2018\u201C\u2013\u2014\u200B]`;
const AFTER_MARKER = String.raw`[^\s\-.,;:!?')}[\]"\\|*/_+\u2019\u201D\u2013\u2014\u200B]`;
/** Marked text spans two lines at most, and has no white space at its ends. */
const MARKED = String.raw`(?=\S)[^\r\n]{1,400}?(?:(?:\r\n?|\n)(?!\*+ )[^\r\n]{1,400}?)??(?<=\S)`;

function opener(marker: string): string {
  return `${marker}(?<!${BEFORE_MARKER}${marker})`;
}

function closer(marker: string): string {
  return `${marker}(?!${AFTER_MARKER})`;
}

function verbatim(marker: string): Rule {
  return token(opener(marker) + MARKED + closer(marker), "inlineLiteral");
}

function emphasis(marker: string): Rule[] {
  return [
    token(`${opener(marker)}(?=${MARKED}${closer(marker)})`, "emphasis"),
    token(`${closer(marker)}(?<=${opener(marker)}${MARKED}${marker})`, "emphasis"),
  ];
}

const PARAGRAPH_END = leave(`^(?!(?<=\\r)\\n)(?=[ \\t]*$)|(?=${HEADLINE})`);

const description: Region = region(
  "prose",
  () => [leave(/\]\]/, "emphasisTag"), PARAGRAPH_END, ...INLINE],
  { roles: ROLE.linkText },
);
const inlineSource = region("inlineLiteral", () => [...nesting(/\{/, /\}/), LINE_END]);
const maths = region("maths", () => [leaveAtTag(/[\\$]/), PARAGRAPH_END]);
const MATHS_CLOSERS: Record<string, string> = { "\\(": "\\)", "\\[": "\\]", $$: "$$" };
const TARGET = String.raw`\[\[(?:[^\][\\]|\\.){1,1000}\]`;

const INLINE: Rule[] = [
  token(`${TARGET}\\]`, "linkTarget"),
  enterAs(`${TARGET}\\[`, "linkTarget", description),
  token(/<[a-z]+:[^<>\r\n]+>|\b(?:file|id|attachment|doi|info):[^\s\]()<>]+/, "linkTarget"),
  token(/<<<?[^<>\r\n]+>>>?|\[fn:[\w-]*[:\]]|\[cite[\w/-]*:[^\]]+\]/, "label"),
  token(/[<[]\d{4}-\d\d-\d\d[^\]>\r\n]*[\]>]/, "metadata"),
  token(/\{\{\{[A-Za-z][^]{0,1000}?\}\}\}/, "templateTag"),
  token(/@@[\w-]+:[^]{0,1000}?@@|\bcall_[\w-]+(?:\[[^\]\r\n]*\])?\([^)\r\n]*\)/, "inlineLiteral"),
  enter(/\bsrc_[^\s[{]+(?:\[[^\]\r\n]*\])?\{/, inlineSource),
  verbatim("="),
  verbatim("~"),
  on(/\\[([]|\$\$/, (lexer, text) => open(lexer, text, maths, { tag: MATHS_CLOSERS[text] })),
  token(/\$(?![\s.,;$])[^$]{1,400}(?<![\s.,])\$(?!\w)/, "maths"),
  token(/\\nbsp(?:\{\}|\b)/, "space"),
  token(/\\[A-Za-z]+(?:\{[^{}\r\n]*\})?/, "command"),
  ...["\\*", "/", "_", "\\+"].flatMap(emphasis),
];

/** Text that is a block of its own and ends with its line. */
function line(roles: Roles, ...rules: Rule[]): Region {
  return region("prose", () => [leave(LINE_BREAK, "blockEdge"), ...rules, ...INLINE], { roles });
}

const headline = line(
  ROLE.heading,
  token(/:(?<=[ \t]:)[^\s]+:(?=[ \t]*$)/, "label"),
  token(/\[#\w+\]/, "metadata"),
);
const tableRow = line(ROLE.tableCell, token(/\|/, "blockEdge"));
const caption = line(ROLE.value);
const metadataLine = region("metadata", () => [LINE_END]);
const literalLine = region("literalBlock", () => [LINE_END]);
const drawer = region("metadata", () => [
  leave(`${INDENT}:${anyCase("end")}:`),
  leave(`(?=${HEADLINE})`),
]);
const environment = region("maths", () => [leaveAtTag(/\\/), leave(`(?=${HEADLINE})`)]);

function rawBlock(name: string, kind: Kind): Rule {
  const body = region(kind, () => [leave(`${INDENT}#\\+${anyCase(`end_${name}`)}\\b`)]);
  return enter(`${INDENT}#\\+${anyCase(`begin_${name}`)}(?!\\S)`, body);
}

const BULLET = String.raw`(?:${INDENT}(?:[-+]|\d+[.)])|^[ \t]+\*)(?:[ \t]+|$)(?:\[[ X-]\])?`;
const TEXT_KEYWORDS = anyCase("title|subtitle|description|caption");

const quote: Region = region(
  "prose",
  () => [leave(`${INDENT}#\\+${anyCase("end_quote")}\\b`, "blockTag"), ...nested(), LIST],
  { roles: ROLE.quote },
);
const list: Region = region(
  "prose",
  () => [
    token(BULLET, "blockEdge"),
    token(/[ \t]::(?!\S)/, "blockEdge"),
    leave(`^(?=\\S|[ \\t]*#\\+${anyCase("end_quote")})`),
    ...nested(),
  ],
  { roles: ROLE.listItem },
);
const LIST = enterAs(BULLET, "blockEdge", list);

const BLOCKS: Rule[] = [
  ...["src", "example", "export"].map((name) => rawBlock(name, "literalBlock")),
  rawBlock("comment", "comments"),
  enterAs(`${INDENT}#\\+${anyCase("begin_quote")}\\b`, "blockTag", quote),
  enterAs(`${INDENT}#\\+(?:${TEXT_KEYWORDS}):`, "blockTag", caption),
  enterAs(`${INDENT}#\\+(?=\\S)`, "blockTag", metadataLine),
  enter(`#(?<=${INDENT}#)(?!\\S)`, lineComment),
  enter(`${INDENT}:(?!\\S)`, literalLine),
  enter(`${INDENT}:${anyCase("(?:properties|logbook)")}:[ \\t]*$`, drawer),
  token(`${INDENT}:[\\w-]+:[ \\t]*$`, "blockTag"),
  enter(`${INDENT}(?:SCHEDULED:|DEADLINE:|CLOSED:|CLOCK:|%%\\()`, metadataLine),
  on(String.raw`${INDENT}\\begin(\{[\w*]+\})`, (lexer, text, [name]) =>
    open(lexer, text, environment, { tag: `\\end${name}` }),
  ),
  enterAs(`${INDENT}\\|`, "blockEdge", tableRow),
  token(`${INDENT}-{5,200}[ \\t]*$`, "blockEdge"),
];

function nested(): Rule[] {
  return [leave(`(?=${HEADLINE})`), ...BLOCKS, ...INLINE];
}

export const org = region("prose", () => [
  enterAs(HEADLINE, "blockEdge", headline),
  ...BLOCKS,
  LIST,
  ...INLINE,
]);

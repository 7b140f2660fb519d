import { bounded, literal } from "../lexer/patterns";
import { on, token, type Rule } from "../lexer/rules";
import type { Context, Lexer } from "../lexer/state";
import { ROLE, type Kind, type Roles } from "../marks";
import { enclosed, type inlineSpan } from "./running-text";

/** Single marks count only at the edge of a word. */
const LETTER = "\\w\\u00c0-\\u1fff";
const START = `(?<![${LETTER};:}])`;
const END = `(?![${LETTER}])`;
/** Backticks are meant as monospace even behind `_` or `:`, where Asciidoctor shows them. */
const TICK_START = `(?:(?<![${LETTER}])|(?<=_))`;
const BRACKET = /(?<!\\)\]/g;

const CLOSERS = new Map(
  [..."*_#"].flatMap((mark) => [
    [mark, new RegExp(`(?<=\\S)${literal(mark)}${END}`, "g")],
    [mark + mark, new RegExp(literal(mark + mark), "g")],
  ]),
);
const OPENS = bounded(`${START}.\\S`);
const CLOSES = bounded(`(?<=\\S).${END}`);

/** Macros whose brackets hold no text. */
const CODE_MACROS: Readonly<Partial<Record<string, Kind>>> = {
  pass: "inlineLiteral",
  kbd: "inlineLiteral",
  stem: "maths",
  latexmath: "maths",
  asciimath: "maths",
  anchor: "label",
  indexterm: "metadata",
  icon: "command",
  include: "linkTarget",
  ifeval: "command",
  video: "linkTarget",
  audio: "linkTarget",
  toc: "command",
};

function macroRoles(name = ""): Roles {
  if (name === "image") return ROLE.imageDescription;
  return /^(?:footnote|btn|menu|ifn?def|indexterm2)/.test(name) ? 0 : ROLE.linkText;
}

/** The rules for running text. `inner` reads the text of a macro, up to the closer in its tag. */
export function asciidocInline(inner: Context, spanAt: typeof inlineSpan): Rule[] {
  const whole = (opener: Rule["pattern"], closer: RegExp, kind: Kind): Rule =>
    enclosed(opener, closer, kind, spanAt);

  /** Inside text, the memo holds the marks that are open, each in parentheses. */
  function readEmphasis(lexer: Lexer, mark: string): void {
    const entry = `(${mark})`;
    const isOpen = lexer.memo.includes(entry);
    const isPlaced = mark.length > 1 || lexer.peek(isOpen ? CLOSES : OPENS);
    const isMarkup = isPlaced && (isOpen || spanAt(lexer, `${mark} `, CLOSERS.get(mark) as RegExp));
    if (isMarkup) lexer.memo = isOpen ? lexer.memo.replace(entry, "") : lexer.memo + entry;
    lexer.consume(mark, isMarkup ? "emphasis" : "prose");
  }

  function readMacro(lexer: Lexer, opener: string, [name]: readonly string[]): void {
    const span = spanAt(lexer, opener, BRACKET);
    if (!span) return lexer.consume(opener, "prose");
    if (Object.hasOwn(CODE_MACROS, name)) return lexer.consume(span, CODE_MACROS[name] as Kind);
    lexer.consume(opener, "linkTarget");
    lexer.push(inner, { tag: "]", roles: macroRoles(name) });
  }

  function readCrossReference(lexer: Lexer, opener: string): void {
    const span = spanAt(lexer, opener, />>/g);
    if (!span) return lexer.consume(opener, "prose");
    const comma = span.indexOf(",");
    lexer.consume(comma < 0 ? span : span.slice(0, comma + 1), "label");
    if (comma >= 0) lexer.push(inner, { tag: ">>", roles: ROLE.linkText });
  }

  return [
    token(/\\(?:[*_#`+]{1,2}|<<|\[\[?|\(\(|[{\]|])/),
    token(/\{(?:nbsp|sp)\}|&(?:nbsp|#160|#[xX][aA]0);/, "space"),
    token(/\{(?:empty|blank|zwsp|wj)\}/, "emphasisTag"),
    token(/&#?\w{1,32};/, "code"),
    whole(/\+\+\+/, /\+\+\+/g, "inlineLiteral"),
    whole(/\$\$/, /\$\$/g, "inlineLiteral"),
    whole(/\+\+/, /\+\+/g, "inlineLiteral"),
    whole(`${START}\\+(?=\\S)`, new RegExp(`(?<=\\S)\\+${END}`, "g"), "inlineLiteral"),
    on(/["']`(?=[^\s`])/, (lexer, quote) => {
      const isCurved = spanAt(lexer, quote, /`/g)?.length;
      const closes = isCurved && lexer.text[lexer.position + isCurved] === quote[0];
      lexer.consume(closes ? quote : quote[0], "prose");
    }),
    // The older form of quotation marks.
    token(/``(?=[^`'\s][^`]*''(?!`))/),
    whole(/``/, /``/g, "inlineLiteral"),
    whole(`${START}\`\\+(?=\\S[^\`]*\\+\`)`, /\+`/g, "inlineLiteral"),
    whole(
      `${TICK_START}\`(?=\\S)(?!(?<=\\S\`)["'])`,
      new RegExp(`(?<=\\S)\`(?:${END}|(?=_))`, "g"),
      "inlineLiteral",
    ),
    token(/\[\[\[?[A-Za-z_:][\w:.-]*(?:,[^\]\r\n]*)?\]\]\]?/, "label"),
    on(/<<(?=[\w#/.:{])/, readCrossReference),
    whole(/\(\(\(/, /\)\)\)/g, "metadata"),
    on(/(?<![A-Za-z\d])([a-z][a-z\d]{1,20}):[^\s[\]`]*\[/, readMacro),
    on(/(?<![A-Za-z\d])(xref|image|link):[^\s[\]:][^[\]\r\n]*\[/, readMacro),
    // An attribute often holds the address of a link.
    on(/\{(\w[\w-]*)\}[^\s[\]{`]*\[/, readMacro),
    token(/\{\w[\w-]*(?::[^{}\r\n]*)?\}/, "placeholder"),
    token(`${START}\\[[\\w.#%][\\w.#% -]*\\](?=[*_#\`+])`, "emphasisTag"),
    on(/\*\*?|__?|##?/, readEmphasis),
  ];
}

/** The rules that come first in the text of a macro. */
export const MACRO_TEXT: readonly Rule[] = [
  on(/\]|>>/, (lexer, text) => {
    const closes = text === lexer.frame.tag;
    if (closes) lexer.pop();
    lexer.consume(text, closes ? "linkTarget" : "prose");
  }),
  token(/(?:, ?|(?<=\[))(?:alt|title)=/, "metadata"),
  token(/(?:, ?|(?<=\[))[\w-]+=(?:"[^"\]\r\n]*"|[^,\]\r\n]*)/, "metadata"),
];

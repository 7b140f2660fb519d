import { bounded } from "../lexer/patterns";
import { enter, leave, leaveAtTag, nesting, on, region, token } from "../lexer/rules";
import type { Region, Rule } from "../lexer/rules";
import type { Context, Frame, Lexer } from "../lexer/state";
import { ROLE, type Kind } from "../marks";
import { lineComment } from "./common";
import { LATEX_ARGUMENTS, latexEnvironment, latexSignature } from "./latex-commands";
import { lineFrom } from "./running-text";

/** The memo in a package and before `\begin{document}`, where commands set things up. */
const PREAMBLE = "preamble";

const COMMENT = enter(/%/, lineComment);
const ESCAPED = token(/\\[^\r\n]/);
const BLANK_LINE = /(?<![^\r\n]|\r(?=\n))[ \t]*(?:\r\n?|\n)/.source;
/** Ends what is half typed with its paragraph, as TeX does. */
const PARAGRAPH_END = leave(`(?=${BLANK_LINE})`);
const BRACES = nesting(/\{/, /\}/);

function perKind(rules: (kind: Kind) => Rule[]): (kind: Kind) => Region {
  const regions = new Map<Kind, Region>();
  return (kind) => {
    const known = regions.get(kind) ?? region(kind, () => rules(kind));
    regions.set(kind, known);
    return known;
  };
}

/** An argument that is not text. A URL may hold `%`, and a definition blank lines. */
const codeGroup = perKind((kind) => [
  ESCAPED,
  ...BRACES,
  ...(kind === "linkTarget" ? [] : [COMMENT]),
  ...(kind === "code" ? [] : [PARAGRAPH_END]),
]);

const options = region("command", () => [
  ESCAPED,
  COMMENT,
  enter(/\{/, codeGroup("command")),
  leave(/\]|(?=\})/),
  PARAGRAPH_END,
]);

/** The body of an environment, up to the `\end` in the tag. */
const opaqueBody = perKind((kind) => [
  leaveAtTag(/\\(?=end)/),
  ...(kind === "maths" || kind === "code" ? [ESCAPED, COMMENT] : []),
]);

/** The tag is the closer. A `$` inside `\text` belongs to a formula of its own. */
const maths = region("maths", () => [
  leaveAtTag(/\$|\\[)\]]/),
  enter(/\\(?:text|[hm]box)\w*\{/, codeGroup("maths")),
  ESCAPED,
  COMMENT,
  PARAGRAPH_END,
]);

const ARGUMENT_START = bounded(/[ \t]*(?:(?:%[^\r\n]*)?(?:\r\n?|\n)[ \t]*)?[{[]/);
const CONTROL_WORD = bounded(/[ \t]*\\(?!begin|end|item|title)[A-Za-z@]+/);

/** The arguments of a command. The tag is what is left of its signature. */
const commandArguments: Context = {
  step(lexer) {
    const { tag, count: isEnvironment } = lexer.frame;
    const argument = LATEX_ARGUMENTS[tag[0]];
    const opener = lexer.peek(ARGUMENT_START)?.[0];
    const advance = (): void =>
      tag.length > 1
        ? lexer.replace(commandArguments, { tag: tag.slice(1), count: isEnvironment })
        : lexer.pop();
    if (!opener || (isEnvironment && opener.length > 1)) {
      const name = "code" in argument && !isEnvironment && lexer.peek(CONTROL_WORD)?.[0];
      if (!name) return lexer.pop();
      lexer.consume(name, "command");
      return advance();
    }
    if (tag === "o" && opener === "{") return lexer.pop();
    const kind = "code" in argument ? argument.code : argument.braces;
    if (opener.includes("%")) {
      lexer.consumeTo(lexer.position + opener.indexOf("%"), kind);
      lexer.consume(lineFrom(lexer, lexer.position), "comments");
      lexer.consume(lexer.peek(ARGUMENT_START)?.[0] ?? "", kind);
    } else lexer.consume(opener, kind);
    if (opener.endsWith("[")) {
      // The short form of a title or a caption is text too.
      const isText = "braces" in argument && kind === "blockTag" && !isEnvironment;
      return isText ? lexer.push(bracketed, { roles: argument.roles }) : lexer.push(options);
    }
    advance();
    if ("code" in argument) lexer.push(codeGroup(kind));
    else lexer.push(group, { tag: kind, roles: argument.roles });
  },
};

function readCommand(lexer: Lexer, command: string, [name]: readonly string[]): void {
  if (/^(?:documentclass|Provides(?:Class|Package))$/.test(name)) lexer.memo = PREAMBLE;
  const isSetup = lexer.memo === PREAMBLE && lexer.frame.depth === 0;
  const signature = latexSignature(name) ?? (isSetup ? "dddd" : "");
  const first = LATEX_ARGUMENTS[signature[0]];
  lexer.consume(command, first && "braces" in first ? first.braces : "command");
  if (signature) lexer.push(commandArguments, { tag: signature });
}

function beginEnvironment(lexer: Lexer, opener: string, [name]: readonly string[]): void {
  const { opaque, signature, roles } = latexEnvironment(name);
  if (name === "document") lexer.memo = "";
  lexer.consume(opener, "blockTag");
  if (opaque) return lexer.push(opaqueBody(opaque), { tag: `\\end{${name}}` });
  if (roles) lexer.push(environment, { tag: name, roles });
  if (signature) lexer.push(commandArguments, { tag: signature, count: 1 });
}

function endEnvironment(lexer: Lexer, closer: string, [name]: readonly string[]): void {
  lexer.consume(closer, "blockTag");
  for (let frame: Frame | undefined = lexer.frame; frame; frame = frame.parent) {
    if (frame.context !== environment) continue;
    if (frame.tag === name) lexer.frame = frame.parent ?? frame;
    return;
  }
}

/** `\verb|text|`, with any delimiter. */
function readVerbatim(lexer: Lexer, command: string): void {
  lexer.consume(command, "inlineLiteral");
  const rest = lineFrom(lexer, lexer.position);
  if (rest[0] === "{" && !command.startsWith("\\verb")) {
    lexer.consume("{", "inlineLiteral");
    return lexer.push(verbatimGroup);
  }
  lexer.consume(rest.slice(0, rest.indexOf(rest[0], 1) + 1), "inlineLiteral");
}
const verbatimGroup = region("inlineLiteral", () => [...BRACES, PARAGRAPH_END]);

function openGroup(lexer: Lexer, brace: string): void {
  // What an unknown command does with its argument is unknown too, so a phrase stops there.
  const kind = /[\w*}\]]/.test(lexer.text[lexer.position - 1] ?? "") ? "command" : "emphasisTag";
  lexer.consume(brace, kind);
  lexer.push(group, { tag: kind });
}

const WORD_END = "(?![A-Za-z@])";
const FONTS = "em|it|bf|sl|sc|sf|rm|(?:it|sl|sc|up)shape|(?:bf|md)series|(?:rm|sf)family";
const UNIT = "(?:pt|em|ex|cm|mm|in|bp|pc|sp|fill?)\\b";

const TEXT: readonly Rule[] = [
  COMMENT,
  token(BLANK_LINE, "blockEdge"),
  token(/~|\\[ ,;:]/, "space"),
  token(/&/, "blockTag"),
  on(/\\\\\*?(?:\[-?[\d.]+\w\w\])?/, (lexer, text) =>
    lexer.consume(text, lexer.frame.roles & ROLE.tableCell ? "blockTag" : "space"),
  ),
  ...[
    [/\$\$/, "$$"] as const,
    [/\$/, "$"] as const,
    [/\\\(/, "\\)"] as const,
    [/\\\[/, "\\]"] as const,
  ].map(([opener, closer]) =>
    on(opener, (lexer, text) => {
      lexer.consume(text, "maths");
      lexer.push(maths, { tag: closer });
    }),
  ),
  on(/\\begin ?\{([^{}\s]+)\}/, beginEnvironment),
  on(/\\end ?\{([^{}\s]+)\}/, endEnvironment),
  on(`\\\\[vV]erb${WORD_END}\\*?`, readVerbatim),
  on(/\\lstinline(?:\[[^\]\r\n]*\])?/, readVerbatim),
  on(/\\mint(?:inline)?(?:\[[^\]\r\n]*\])?\{[\w+-]+\}/, readVerbatim),
  on(`^[ \\t]*\\\\iffalse${WORD_END}`, (lexer, text) => {
    lexer.consume(text, "command");
    lexer.push(skipped);
  }),
  enter(/\\[egx]?def ?\\[^{\r\n]*\{/, codeGroup("code")),
  token(/\\input[ \t]+[^\s{}%\\]+/, "linkTarget"),
  on(/\\item[ \t]*\[/, (lexer, text) => {
    lexer.consume(text, "blockTag");
    lexer.push(bracketed);
  }),
  token(`\\\\(?:item|par)${WORD_END}`, "blockTag"),
  token(`\\\\(?:${FONTS})${WORD_END} ?`, "emphasisTag"),
  token(`\\\\[A-Za-z@]+ ?=? ?-?[\\d.]{1,9} ?${UNIT}`, "command"),
  on(/\\([A-Za-z@]{2,200}|[A-Za-z])\*?(?:<[\d,+-]+>)?/, readCommand),
  // An accent or a hint for hyphenation does not end its word.
  token(/\\['`^"~=./@-]/, "emphasisTag"),
  on(/\\[&%$#_{}]/, (lexer) => {
    lexer.consume("\\", "emphasisTag");
    lexer.consumeTo(lexer.position + 1, "prose");
  }),
  token(/\\[^\r\n]/, "command"),
  on(/\{/, openGroup),
];

/** `\iffalse`, which authors use as a block comment. */
const skipped = region("comments", () => [
  token(/\\[%\\]/),
  COMMENT,
  leave(`\\\\else${WORD_END}`),
  ...nesting(`\\\\if(?!f${WORD_END}|thenelse)`, `\\\\fi${WORD_END}`),
]);

/** Text in braces. The tag is the kind of the braces. */
const group: Region = region("prose", () => [
  on(`\\\\tt(?:family)?${WORD_END}`, (lexer) => lexer.replace(codeGroup("inlineLiteral"))),
  on(/\}/, (lexer, brace) => {
    lexer.consume(brace, lexer.frame.tag as Kind);
    lexer.pop();
  }),
  on(BLANK_LINE, (lexer, blank) => {
    lexer.consume(blank, "blockEdge");
    if (lexer.frame.roles & ROLE.heading) lexer.pop();
  }),
  ...TEXT,
]);

const bracketed: Region = region("prose", () => [
  on(/\]/, (lexer, bracket) => {
    lexer.consume(bracket, "blockTag");
    lexer.pop();
  }),
  PARAGRAPH_END,
  ...TEXT,
]);

/** An environment that gives its text a role. The tag is its name. */
const environment: Region = region("prose", () => TEXT);

export const latex: Region = region("prose", () => TEXT);

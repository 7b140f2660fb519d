import { JSX_CHILD, SLASHES } from "../comment-table";
import type { Lexer } from "../lexer/state";
import { bounded } from "../lexer/patterns";
import { enter, leave, nesting, on, region, token, type Region, type Rule } from "../lexer/rules";
import type { Kind } from "../marks";
import { blockComment, C_COMMENTS, ESCAPE, LINE_END, lineComment } from "./common";
import { CODE_ELEMENTS, EMPHASIS_TAG, kindOfTag, roleOfElement } from "./html-elements";
import { expectsOperand } from "./javascript-operands";
import { ENTITIES, markupComment } from "./markup";

const characterClass = region("code", () => [token(/\\./), leave(/\]/), LINE_END]);
const regex = region("code", () => [
  token(/\\./),
  enter(/\[/, characterClass),
  leave(/\//),
  LINE_END,
]);

const ELEMENT_START = bounded(/<(?:>|[\p{ID_Start}_$][\p{ID_Continue}$.:-]*(?=[\s/><{]|$))/u, "uy");
const ELEMENT_NAME = bounded(/<([\w.-]*)/);
/** `<T,>`, `<T extends U>`, `<T = U>` and `<T>(x: T) =>` start generic functions or their types. */
const TYPE_PARAMETERS = bounded(
  /<(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=/>]|>(?![^<]*<\/)\s?\((?:\s*(?:\.\.\.)?[\w$]+\??:|[^()<]*\)\s?(?:=>|:)))/,
);

/** How JSX keeps a space at the end of a line. */
export const JSX_SPACE = token(/\{(?:" "|' ')\}/, "space");

export interface ScriptDialect {
  readonly program: Region;
  /** Code up to the `}` that closes an expression. */
  readonly braces: Region;
  readonly rules: () => Rule[];
}

export interface ScriptOptions {
  readonly hasJsx: boolean;
  readonly stringKind?: Kind;
  /** Tried first inside a JSX tag. */
  readonly attributes?: readonly Rule[];
  /** Runs after a start tag, once its children are open. */
  readonly afterTag?: (lexer: Lexer, name: string) => void;
}

export function scriptDialect(options: ScriptOptions): ScriptDialect {
  const { hasJsx, stringKind = "strings", attributes = [], afterTag } = options;
  const quoted = (quote: string, ...rules: Rule[]): Rule =>
    enter(
      quote,
      region(stringKind, () => [...rules, leave(quote)]),
    );
  const strings = [quoted('"', ESCAPE, LINE_END), quoted("'", ESCAPE, LINE_END)];

  /** Reads a `/` or `<`, which starts a literal where an operand is due. */
  function slashOrAngle(lexer: Lexer, character: string, isOperandDue: boolean): void {
    const startsElement =
      isOperandDue && hasJsx && lexer.peek(ELEMENT_START) && !lexer.peek(TYPE_PARAMETERS);
    if (startsElement) return openElement(lexer);
    lexer.consume(character, "code");
    if (isOperandDue && character === "/") lexer.push(regex);
  }

  function openElement(lexer: Lexer): void {
    const name = lexer.peek(ELEMENT_NAME)?.[1] ?? "";
    lexer.consume("<", kindOfTag(name));
    lexer.push(tag, { tag: name });
  }

  /** Elements are counted, so that their depth has no limit. Only a new mark takes a frame. */
  function openChildren(lexer: Lexer, name: string): void {
    const roles = roleOfElement(name) & ~lexer.frame.roles;
    const { context, count } = lexer.frame;
    const isCode = context === codeChildren || name === "pre" || CODE_ELEMENTS.includes(name);
    const inner = isCode ? codeChildren : children;
    if (context === inner && !roles) lexer.setCount(count + 1);
    else lexer.push(inner, { roles });
  }

  /** Carries what came before a run of comments to the token after it. */
  const afterComment = region("code", () => [
    ...C_COMMENTS,
    on(/[/<]/, (lexer, character) => {
      const isOperandDue = lexer.frame.count === 1;
      lexer.pop();
      slashOrAngle(lexer, character, isOperandDue);
    }),
    leave(/(?=\S)/),
  ]);

  const code = (): Rule[] => [
    on(/\/[/*]/, (lexer, opener) => {
      lexer.push(afterComment, { count: Number(expectsOperand(lexer.text, lexer.position)) });
      lexer.consume(opener, "comments");
      lexer.push(opener === "//" ? lineComment : blockComment);
    }),
    ...strings,
    template,
    token(/<</),
    on(hasJsx ? /[/<]/ : /\//, (lexer, character) =>
      slashOrAngle(lexer, character, expectsOperand(lexer.text, lexer.position)),
    ),
    enter(/#!(?<![^]#!)/, lineComment),
  ];
  const braces = region("code", () => [...code(), ...nesting(/\{/, /\}/)], { comment: SLASHES });
  const template = quoted("`", ESCAPE, enter(/\$\{/, braces));

  const typeArguments = region("code", () => [token(/=>/), ...strings, ...nesting(/</, />/)]);
  const tag: Region = region(
    "tag",
    () => [
      ...attributes,
      ...C_COMMENTS,
      quoted('"'),
      quoted("'"),
      enter(/\{/, braces),
      enter(/<(?<=\w<)(?!\/)/, typeArguments),
      leave(/\/>|(?=[<;)}])/),
      on(/>/, (lexer, text) => {
        const name = lexer.frame.tag;
        lexer.consume(text, kindOfTag(name));
        lexer.pop();
        openChildren(lexer, name);
        afterTag?.(lexer, name);
      }),
    ],
    { comment: SLASHES },
  );
  const childRules = (): Rule[] => [
    enter(/<!--/, markupComment),
    JSX_SPACE,
    enter(/\{/, braces),
    on(EMPHASIS_TAG.pattern, (lexer, text) => {
      lexer.consume(text, "emphasisTag");
      if (text[1] === "/") lexer.closeOne();
      else openChildren(lexer, "");
    }),
    on(/<\/\s?([^\s<>{}]*)\s*>?/, (lexer, text, [name]) => {
      lexer.consume(text, kindOfTag(name));
      lexer.closeOne();
    }),
    on(/</, openElement),
    ...ENTITIES,
    // Neither can be JSX text, so an element was left open.
    leave(/(?=\}|=>)/),
  ];
  const children = region("prose", childRules, { comment: JSX_CHILD });
  const codeChildren = region("inlineLiteral", childRules, { comment: JSX_CHILD });

  return { program: region("code", code, { comment: SLASHES }), braces, rules: code };
}

/** Also reads TSX. As in VS Code, plain JavaScript may hold JSX. */
export const javascript = scriptDialect({ hasJsx: true }).program;
export const typescript = scriptDialect({ hasJsx: false }).program;

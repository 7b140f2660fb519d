import { JSX_CHILD, SLASHES } from "../comment-table";
import type { Lexer } from "../lexer/state";
import { bounded } from "../lexer/patterns";
import { enter, leave, nesting, on, region, token, type Region, type Rule } from "../lexer/rules";
import { DOUBLE_QUOTED, ESCAPE, LINE_END, SINGLE_QUOTED, C_COMMENTS } from "./common";
import { blockComment, lineComment, quoted } from "./common";
import { expectsOperand } from "./javascript-operands";

const characterClass = region("code", () => [token(/\\./), leave(/\]/), LINE_END]);
const regex = region("code", () => [
  token(/\\./),
  enter(/\[/, characterClass),
  leave(/\//),
  LINE_END,
]);

const ELEMENT_START = bounded(/<(?:>|[\p{ID_Start}_$][\p{ID_Continue}$.:-]*(?=[\s/><{]|$))/u, "uy");
/** `<T,>`, `<T extends U>`, `<T = U>` and `<T>(x: T) =>` start generic functions or their types. */
const TYPE_PARAMETERS = bounded(
  /<(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=/>]|>(?![^<]*<\/)\s?\((?:\s*(?:\.\.\.)?[\w$]+\??:|[^()<]*\)\s?(?:=>|:)))/,
);

function dialect(hasJsx: boolean): Region {
  /** Reads a `/` or `<`, which starts a literal where an operand is due. */
  function slashOrAngle(lexer: Lexer, character: string, isOperandDue: boolean): void {
    const startsElement =
      isOperandDue && hasJsx && lexer.peek(ELEMENT_START) && !lexer.peek(TYPE_PARAMETERS);
    lexer.consume(character, "code");
    if (startsElement) lexer.push(tag);
    else if (isOperandDue && character === "/") lexer.push(regex);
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
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    template,
    token(/<</),
    on(hasJsx ? /[/<]/ : /\//, (lexer, character) =>
      slashOrAngle(lexer, character, expectsOperand(lexer.text, lexer.position)),
    ),
    enter(/#!(?<![^]#!)/, lineComment),
  ];
  const braces = region("code", () => [...code(), ...nesting(/\{/, /\}/)], { comment: SLASHES });
  const template = quoted("`", ESCAPE, enter(/\$\{/, braces));

  const typeArguments = region("code", () => [
    token(/=>/),
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    ...nesting(/</, />/),
  ]);
  const tag: Region = region(
    "code",
    () => [
      ...C_COMMENTS,
      quoted('"'),
      quoted("'"),
      enter(/\{/, braces),
      enter(/<(?<=\w<)(?!\/)/, typeArguments),
      leave(/\/>|(?=[<;)}])/),
      on(/>/, (lexer, text) => {
        lexer.consume(text, "code");
        lexer.pop();
        // Elements are counted, so that their depth has no limit.
        if (lexer.frame.context === children) lexer.setCount(lexer.frame.count + 1);
        else lexer.push(children);
      }),
    ],
    { comment: SLASHES },
  );
  const children: Region = region(
    "prose",
    () => [
      enter(/\{/, braces),
      on(/<\/\s?[^\s<>{}]*\s*>?/, (lexer, text) => {
        lexer.consume(text, "code");
        lexer.closeOne();
      }),
      enter(/</, tag),
      token(/&#?\w+;/, "code"),
      // Neither can be JSX text, so an element was left open.
      leave(/(?=\}|=>)/),
    ],
    { comment: JSX_CHILD },
  );

  return region("code", code, { comment: SLASHES });
}

/** Also reads TSX. As in VS Code, plain JavaScript may hold JSX. */
export const javascript = dialect(true);
export const typescript = dialect(false);

import { MARKUP } from "../comment-table";
import { enter, leave, on, open, region, type Region, type Rule } from "../lexer/rules";
import type { Context, Lexer } from "../lexer/state";
import { MARKUP_RULES } from "./markup";

export interface HtmlDialect {
  /** The grammar of a script or style element, from its `type` or `lang` attribute. */
  readonly embed?: (element: string, language: string) => Context | undefined;
  /** Starts an expression of a template language, in text or in a tag. */
  readonly expression?: Rule;
}

const CODE_ELEMENTS = ["code", "pre", "kbd", "samp"];
const opaqueCode = region("code", () => []);
const rawText = region("prose", () => []);

/** Holds the content of an element in which only the end tag is markup. */
function rawElement(name: string): Context {
  return {
    step: (lexer) => lexer.push(rawText),
    guard: {
      pattern: new RegExp(`</${name}(?![\\w-])`, "gi"),
      interrupt(lexer, _, owner) {
        lexer.frame = owner;
        lexer.pop();
      },
    },
  };
}

const RAW_ELEMENTS = new Map(
  ["script", "style", "textarea", "title"].map((name) => [name, rawElement(name)]),
);

export function htmlText({ embed, expression }: HtmlDialect = {}): Region {
  const expressions = expression ? [expression] : [];
  const doubleQuoted = region("code", () => [leave(/"/)]);
  const singleQuoted = region("code", () => [leave(/'/)]);

  function startContent(lexer: Lexer, name: string, language: string): void {
    const raw = RAW_ELEMENTS.get(name);
    if (raw) lexer.push(raw);
    if (name === "script" || name === "style") lexer.push(embed?.(name, language) ?? opaqueCode);
    if (CODE_ELEMENTS.includes(name)) lexer.push(codeText, { tag: name });
  }

  /** Its tag is the element's name, then the value of any `type` or `lang` after a space. */
  const tag: Region = region("code", () => [
    on(/\s(?:type|lang)(?=\s?=\s?["']?([\w/+-]+))/, (lexer, attribute, [language]) => {
      lexer.consume(attribute, "code");
      lexer.replace(tag, { tag: `${lexer.frame.tag.split(" ")[0]} ${language.toLowerCase()}` });
    }),
    enter(/=\s*"/, doubleQuoted),
    enter(/=\s*'/, singleQuoted),
    ...expressions,
    leave(/\/>|(?=<)/),
    on(/>/, (lexer, closer) => {
      const [name, language = ""] = lexer.frame.tag.split(" ");
      lexer.consume(closer, "code");
      lexer.pop();
      startContent(lexer, name, language);
    }),
  ]);

  const rules = (): Rule[] => [
    ...MARKUP_RULES,
    ...expressions,
    on(/<(\/?[A-Za-z][^\s/<>]*)/, (lexer, opener, [written]) => {
      const name = written.toLowerCase();
      // `</pre>` also closes a `<code>` that was left open inside it.
      while (lexer.frame.context === codeText && [`/${lexer.frame.tag}`, "/pre"].includes(name)) {
        lexer.pop();
      }
      open(lexer, opener, tag, { tag: name });
    }),
  ];
  const codeText: Region = region("code", rules);
  return region("prose", rules, { comment: MARKUP });
}

import { anyCase } from "../lexer/patterns";
import { enter, leave, on, region, type Region, type Rule } from "../lexer/rules";
import type { Lexer } from "../lexer/state";
import { ROLE } from "../marks";
import { kindOfTag } from "./html-elements";
import { ENTITIES } from "./markup";

export interface TagDialect {
  /** They start the expressions of a template language, in text and in tags. */
  readonly expressions?: readonly Rule[];
  /** The same in quoted values, if they differ. */
  readonly quotedExpressions?: readonly Rule[];
  /** Runs after a tag that does not close itself. `language` is its `type` or `lang`. */
  readonly afterTag?: (lexer: Lexer, name: string, language: string) => void;
}

export const TAG_OPENER = /<(\/?[A-Za-z][^\s/<>{]*)/;

/** The attributes whose values a reader sees or hears. */
const TEXT_ATTRIBUTE = `(?<=[\\s"'])(${anyCase("alt|title|placeholder|aria-label")})\\s*=\\s*`;

export function openTag(lexer: Lexer, opener: string, written: string, tag: Region): void {
  const name = written.toLowerCase();
  lexer.consume(opener, kindOfTag(name));
  lexer.push(tag, { tag: name });
}

/** The rest of a tag. The frame's tag is its name, then any `type` or `lang` after a space. */
export function htmlTag(dialect: TagDialect): Region {
  const { expressions = [], quotedExpressions = expressions, afterTag } = dialect;

  const otherValue = (quote: string): Rule =>
    enter(
      `=\\s*${quote}`,
      region("tag", () => [...quotedExpressions, leave(quote)]),
    );

  const tag: Region = region(
    "tag",
    () => [
      on(/\s(?:type|lang)(?=\s?=\s?["']?([\w/+-]+))/, (lexer, attribute, [language]) => {
        lexer.consume(attribute, "tag");
        lexer.replace(tag, { tag: `${lexer.frame.tag.split(" ")[0]} ${language.toLowerCase()}` });
      }),
      ...textAttributes(quotedExpressions),
      otherValue('"'),
      otherValue("'"),
      ...expressions,
      leave(/\/>|(?=<)/),
      on(/>/, (lexer, closer) => {
        const [name, language = ""] = lexer.frame.tag.split(" ");
        lexer.consume(closer, kindOfTag(name));
        lexer.pop();
        afterTag?.(lexer, name, language);
      }),
    ],
    { comment: null },
  );
  return tag;
}

/** Rules for inside a tag, which read `alt`, `title` and the like as prose. */
export function textAttributes(expressions: readonly Rule[] = []): Rule[] {
  return [
    ['"', '"'],
    ["'", "'"],
    ["(?=\\w)", "(?=[\\s>])"],
  ].map(([quote, closer]) => {
    const text = region("prose", () => [...expressions, ...ENTITIES, on(closer, endText)]);
    return on(TEXT_ATTRIBUTE + quote, (lexer, opener, [name]) => {
      lexer.consume(opener, "tag");
      lexer.push(text, { roles: ROLE.value | (/alt/i.test(name) ? ROLE.imageDescription : 0) });
    });
  });
}

function endText(lexer: Lexer, closer: string): void {
  lexer.pop();
  lexer.consume(closer, "tag");
}

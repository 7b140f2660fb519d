import { MARKUP } from "../comment-table";
import { on, region, type Region, type Rule } from "../lexer/rules";
import type { Context, Lexer } from "../lexer/state";
import { CODE_ELEMENTS, elementsAfter, EMPHASIS_TAG, roleOfElement } from "./html-elements";
import { htmlTag, openTag, TAG_OPENER, type TagDialect } from "./html-tag";
import { ENTITIES, MARKUP_RULES } from "./markup";

export interface HtmlDialect extends Omit<TagDialect, "afterTag"> {
  /** The grammar of a script or style element, from its `type` or `lang` attribute. */
  readonly embed?: (element: string, language: string) => Context | undefined;
}

const opaqueCode = region("code", () => []);

/** Holds the content of an element in which only the end tag is markup. */
function rawElement(name: string): Context {
  return {
    step: (lexer) => lexer.push(opaqueCode),
    guard: {
      pattern: new RegExp(`</${name}(?![\\w-])`, "gi"),
      interrupt(lexer, _, owner) {
        lexer.frame = owner;
        lexer.pop();
      },
    },
  };
}

export const RAW_ELEMENTS = new Map(
  ["script", "style", "textarea", "title"].map((name) => [name, rawElement(name)]),
);

/** The frame's tag lists the open elements that give its text a role. */
export function htmlText({ embed, ...dialect }: HtmlDialect): Region {
  function afterTag(lexer: Lexer, name: string, language: string): void {
    if (lexer.frame.context === text) {
      const open = elementsAfter(lexer.frame.tag.split(" ").filter(Boolean), name);
      const roles = open.reduce((sum, element) => sum | roleOfElement(element), 0);
      lexer.replace(text, { tag: open.join(" "), roles });
    }
    const raw = RAW_ELEMENTS.get(name);
    if (raw) lexer.push(raw);
    if (name === "script" || name === "style") lexer.push(embed?.(name, language) ?? opaqueCode);
    else if (raw) lexer.push(rawText);
    if (name === "pre") lexer.push(preformatted, { tag: name });
    if (CODE_ELEMENTS.includes(name)) lexer.push(codeText, { tag: name });
  }

  const { expressions = [] } = dialect;
  const tag = htmlTag({ ...dialect, afterTag });
  const rules = (): Rule[] => [
    ...MARKUP_RULES,
    on(TAG_OPENER, (lexer, opener, [written]) => {
      // `</pre>` also closes a `<code>` that was left open inside it.
      const closes = (): boolean => [`/${lexer.frame.tag}`, "/pre"].includes(written.toLowerCase());
      while (literals.includes(lexer.frame.context) && closes()) lexer.pop();
      openTag(lexer, opener, written, tag);
    }),
  ];
  const rawText = region("prose", () => [...expressions, ...ENTITIES]);
  const codeText = region("inlineLiteral", () => [...expressions, ...rules()]);
  const preformatted = region("literalBlock", () => [...expressions, ...rules()]);
  const literals: Context[] = [codeText, preformatted];
  const text: Region = region("prose", () => [...expressions, EMPHASIS_TAG, ...rules()], {
    comment: MARKUP,
  });
  return text;
}

import { kindOf, ROLE, rolesOf, scopeOf, type Kind } from "../../syntax/marks";
import type { HitElement, Scope } from "../model";
import { commentCodeAt } from "../reading/comment-code";
import type { DocumentMarks } from "../text/document-marks";

/** How far from a match its markup is read. Less than the shortest chunk. */
const REACH = 1_000;

const TAGS_BY_ROLE: Readonly<Record<string, number>> = {
  blockquote: ROLE.quote,
  table: ROLE.tableCell,
  tr: ROLE.tableCell,
  a: ROLE.linkText,
  img: ROLE.imageDescription,
  heading: ROLE.heading,
  value: ROLE.value,
};

function hasEntities({ languageId }: DocumentMarks): boolean {
  return /^(?:markdown|mdx|asciidoc|html|xml)$/.test(languageId);
}

/** Reads the marks and the text around one match, no more than the questions call for. */
export class ElementAt implements HitElement {
  readonly kind: Kind;
  readonly scope: Scope;
  private readonly roles: number;

  /** `hasTitleLevel` answers for reStructuredText, where the whole document has a say. */
  constructor(
    private readonly text: string,
    private readonly marks: DocumentMarks,
    private readonly index: number,
    private readonly hasTitleLevel: (level: number) => boolean,
  ) {
    const mark = marks.at(index);
    // An entity stands for a character of the text.
    const isEntity = text[index] === "&" && kindOf(mark) === "code" && hasEntities(marks);
    this.kind = isEntity ? "prose" : kindOf(mark);
    this.scope = isEntity ? "prose" : scopeOf(mark);
    this.roles = rolesOf(mark);
  }

  isIn(tag: string): boolean {
    if (Object.hasOwn(TAGS_BY_ROLE, tag)) return (this.roles & TAGS_BY_ROLE[tag]) !== 0;
    if (/^h[1-6]$/.test(tag)) return this.isIn("heading") && this.hasLevel(Number(tag[1]));
    switch (tag) {
      case "li":
      case "ul":
      case "ol":
        return (this.roles & ROLE.listItem) !== 0 && !this.isDescription();
      case "th":
      case "td":
        return this.isIn("table") && this.isHeaderCell() === (tag === "th");
      case "strong":
      case "em":
        return this.openEmphasis().includes(tag);
      case "block-comment":
        return this.scope === "comments" && !/(?:\/\/|#|--|;)[^\n]*$/.test(this.line().before);
      case "code":
        return this.scope === "comments"
          ? this.kind === "commentExample" || !!commentCodeAt(this.text, this.index, this.marks)
          : this.kind === "inlineLiteral";
      case "figcaption":
        return this.isInElement(tag);
      case "caption":
        return this.isInElement(tag) || this.isTableTitle();
      case "url":
        return this.isInUrl();
      case "front-matter":
        return this.frontMatterKey() !== undefined;
      default:
        return tag.startsWith("key ") && tag === `key ${this.frontMatterKey()}`;
    }
  }

  private isInElement(name: string): boolean {
    const behind = this.behind();
    return (
      behind.includes(`<${name}`) &&
      behind.lastIndexOf(`<${name}`) > behind.lastIndexOf(`</${name}`)
    );
  }

  private isTableTitle(): boolean {
    const { languageId } = this.marks;
    if (languageId !== "asciidoc" && languageId !== "restructuredtext") return false;
    const { before, next, afterNext } = this.line();
    if (languageId === "restructuredtext") return /^\s*\.\. (?:\w+-)?table::/.test(before);
    return (
      /^\.(?![.\s])/.test(before) && (next.startsWith("[") ? afterNext : next).startsWith("|===")
    );
  }

  private isInUrl(): boolean {
    let start = this.index;
    while (start > Math.max(0, this.index - REACH) && this.text.charCodeAt(start - 1) > 0x20)
      start--;
    const word = this.text.slice(start, this.index);
    const url = /(?:https?|ftp):\/\/[^\s<>[\])]*/g;
    const around = word + this.text.slice(this.index, this.index + "https://".length);
    if (!around.includes("://")) return false;
    return [...around.matchAll(url)].some(
      ({ 0: found, index }) => index <= word.length && word.length < index + found.length,
    );
  }

  private frontMatterKey(): string | undefined {
    if (!this.isIn("value")) return undefined;
    const behind = this.behind();
    const lineStart = [...behind.matchAll(/^\S/gm)].at(-1)?.index;
    return /^["']?([\w-]+)["']? ?[:=]\s/.exec(behind.slice(lineStart))?.[1];
  }

  private hasLevel(level: number): boolean {
    const { languageId } = this.marks;
    if (languageId === "restructuredtext") return this.hasTitleLevel(level);
    const { before, next } = this.line();
    const marker = /^[\s>]*(#+|=+)\s|^(\*+)\s/.exec(before);
    if (marker) return (marker[1] ?? marker[2]).length === level;
    const tag = this.behind()
      .match(/<h[1-6]\b/gi)
      ?.at(-1);
    const underline = /^\s*([=-])\1*\s*$/.exec(next)?.[1];
    return level === (underline ? "=-".indexOf(underline) + 1 : Number(tag?.[2]));
  }

  /** The grammars count the terms and descriptions of a definition list as items. */
  private isDescription(): boolean {
    const { text, index } = this;
    const openers =
      this.marks.languageId === "asciidoc"
        ? /^[ \t]{0,20}(?:[*.-]{1,5}|\d{1,9}\.) |(?:::|;;)(?!\S)/gm
        : /<(?:li|d[dt])\b/g;
    const term = /^[^\n]*?(?:::|;;)(?!\S)/.exec(text.slice(index, index + REACH))?.[0] ?? "";
    return /^(?:::|;;|<d)/.test((this.behind() + term).match(openers)?.at(-1) ?? "");
  }

  private isHeaderCell(): boolean {
    const behind = this.behind();
    const tag = behind.match(/<t[hd]\b/gi)?.at(-1);
    if (tag) return tag.toLowerCase() === "<th";
    switch (this.marks.languageId) {
      case "asciidoc": {
        const isFirstRow = /^\|=+\r?\n[^\n]*$/.test(behind.slice(behind.lastIndexOf("|===")));
        return isFirstRow && (this.line().next === "" || /header[^\n]*\n[^\n]*\n.*$/.test(behind));
      }
      case "restructuredtext": {
        const { next, afterNext } = this.line();
        return /^\s*\+=/.test(next) || (/^\s*=+ +=/.test(next) && afterNext.trim() !== "");
      }
      default:
        return /^[\s>|:+-]+$/.test(this.line().next) && this.line().next.includes("-");
    }
  }

  /** The emphasis that was opened in this block and not closed. */
  private openEmphasis(): string[] {
    const { marks, text, index } = this;
    let start = index;
    while (start > Math.max(0, index - REACH) && !marks.isBlockEdge(start - 1)) start--;
    const isAsciidoc = marks.languageId === "asciidoc";
    const signs = /<\/?(?:strong|b|em|i)\b|\*\*?|__?/g;
    const open = new Set<string>();
    for (const { 0: sign, index: at } of text.slice(start, index).matchAll(signs)) {
      if (!marks.isHidden(start + at)) continue;
      const isDouble = isAsciidoc ? sign.startsWith("*") : sign.length === 2;
      const tag = (sign.startsWith("<") ? /strong|b/.test(sign) : isDouble) ? "strong" : "em";
      if (!open.delete(tag)) open.add(tag);
    }
    return [...open];
  }

  private behind(): string {
    return this.text.slice(Math.max(0, this.index - REACH), this.index);
  }

  private line(): { before: string; next: string; afterNext: string } {
    const behind = this.behind();
    const [, next = "", afterNext = ""] = this.text
      .slice(this.index, this.index + REACH)
      .split(/\r?\n/, 3);
    return { before: behind.slice(behind.lastIndexOf("\n") + 1), next, afterNext };
  }
}

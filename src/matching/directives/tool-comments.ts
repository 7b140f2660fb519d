// The comments with which other tools are switched off. Each holds for that tool's entries only.
import type { Kind } from "../../syntax/marks";
import type { Span, Tool } from "../model";
import { MAX_DIRECTIVE_LENGTH } from "./directives";

/** What one comment says. */
export interface ToolOrder {
  /** `off` and `on` hold from the comment onward. */
  readonly reach: "line" | "next-line" | "file" | "off" | "on";
  /** The rules, or groups of rules, that it is about. Absent for all. */
  readonly names?: readonly string[];
  /** Switches on the groups in `names`, and all others off. */
  readonly isExclusive?: boolean;
  /** The matched texts that it is about. Absent for all. */
  readonly words?: readonly string[];
}

export type ToolComment = ToolOrder & Span;

interface Surroundings {
  /** The start of the line, up to the comment's keyword. */
  readonly before: string;
  /** The same with the lines above. */
  readonly behind: string;
  kind(): Kind;
}

interface ToolSyntax {
  /** Quick to search for, and part of every comment. */
  readonly sign: RegExp;
  readonly comment: RegExp;
  readonly ignoresCase: boolean;
  read(parts: readonly (string | undefined)[], around: Surroundings): ToolOrder | undefined;
}

const VALE_SETTING = String.raw`([\w.-]{1,200})(\[.{1,500}?\])? = (YES|NO|on|off)`;
const VALE_END = String.raw`(?=[ \t]{0,40}(?:$|-->|\*/|[#%]\}|%[%>]))`;
const INLINE_COMMENT = /(?:<!--|\{\s?\/\*|\{[#%]|%%|<%#)\s*$/;

export const TOOL_SYNTAXES: Readonly<Record<Tool, ToolSyntax>> = {
  vale: {
    sign: /vale /,
    comment: new RegExp(
      String.raw`\bvale (?:(on|off)|styles? = ([\w-]+(?:, ?[\w-]+){0,50})|${VALE_SETTING})${VALE_END}`,
      "gm",
    ),
    ignoresCase: false,
    read([, all, styles, name = "", matches, value], around) {
      if (!isValeComment(around)) return undefined;
      if (styles) return { reach: "on", names: wordsOf(styles), isExclusive: true };
      const reach = /^(?:NO|off)$/.test(all ?? value ?? "") ? "off" : "on";
      if (all) return { reach };
      const quoted = matches?.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
      const words = quoted.map((text) => text.slice(1, -1).replace(/\\(.)/g, "$1"));
      return { reach, names: [name], words: matches ? words : undefined };
    },
  },
  woke: {
    sign: /wokeignore:/,
    comment: /wokeignore:rule=(\S{1,900})/g,
    ignoresCase: true,
    read: ([, names = ""], { before }) => ({
      reach: /[\p{L}\p{N}]/u.test(before) ? "line" : "next-line",
      names: names.replace(/(?:-->|\*\/).*/, "").split(","),
    }),
  },
  cspell: {
    sign: /spell(?:-?checker)?:/i,
    comment:
      /\bc?spell(?:-?checker)?::?[ \t]{0,40}(?:(disable(?:-line|-next(?:-line)?)?|enable)\b(?!-\w)|ignore(?:-?words?)?\b(?!-)(.{0,900}))/gi,
    ignoresCase: true,
    read([, order, words = ""]) {
      if (!order) return { reach: "file", words: wordsOf(words) };
      if (/next/i.test(order)) return { reach: "next-line" };
      return { reach: /line/i.test(order) ? "line" : /^e/i.test(order) ? "on" : "off" };
    },
  },
  codespell: {
    sign: /codespell:/,
    comment: /\bcodespell:ignore(?:-(next-line|begin|end))?\b(?:[ \t]{1,40}([\w,']{1,900}))?/g,
    ignoresCase: true,
    read([, variant, words], { before }) {
      if (!/[^\w\s]\s*$/.test(before.slice(-40))) return undefined;
      if (variant === "begin" || variant === "end")
        return { reach: variant === "begin" ? "off" : "on" };
      return { reach: variant ? "next-line" : "line", words: words ? wordsOf(words) : undefined };
    },
  },
};

/** The comments of one tool in a whole document, in order. */
export function findToolComments(
  tool: Tool,
  text: string,
  kindAt: (offset: number) => Kind,
): ToolComment[] {
  const syntax = TOOL_SYNTAXES[tool];
  const comments: ToolComment[] = [];
  for (const parts of text.matchAll(syntax.comment)) {
    const start = parts.index;
    const behind = text.slice(Math.max(0, start - MAX_DIRECTIVE_LENGTH), start);
    const before = behind.slice(Math.max(behind.lastIndexOf("\n"), behind.lastIndexOf("\r")) + 1);
    const order = syntax.read(parts, { before, behind, kind: () => kindAt(start) });
    if (order) comments.push({ ...order, start, end: start + parts[0].length });
  }
  return comments;
}

/** Vale reads comments after parsing, so one that is shown as an example does nothing. */
function isValeComment(around: Surroundings): boolean {
  const before = around.before.slice(-40);
  // AsciiDoc and Org have to pass a comment through to the HTML.
  if (/(?:pass:\w*\[|\+\+\+\s*|@@html:)<!--\s*$/.test(around.behind.slice(-40))) return true;
  const kind = around.kind();
  if (kind === "comments") return !/[\p{L}\p{N}`"']\s*$/u.test(before);
  const isExample = kind === "inlineLiteral" || kind === "literalBlock" || kind === "strings";
  return !isExample && INLINE_COMMENT.test(before);
}

function wordsOf(list: string): string[] {
  return list.match(/[\p{L}\p{M}\p{N}_]+(?:['’.-][\p{L}\p{M}\p{N}_]+)*/gu) ?? [];
}

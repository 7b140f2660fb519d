import type { Span } from "../model";
import type { DocumentMarks } from "../text/document-marks";
import { matchAround, spanAround, TOKEN_REACH, type Token } from "./tokens";

const IN_LINE = "[^`\\r\\n]";
const UP_TO_ONE_WRAP = String.raw`${IN_LINE}*(?:(?:\r\n?|\n)${IN_LINE}*)?`;
const CODE_SPAN = new RegExp(
  [
    // The old way to quote, `like this', must not pair with the next backtick.
    "(?<![\\w`])``?[^\\s`']+''?(?![\\w`'])(?![^\\s`]*`)",
    `(?<![\\w\`])(\`{2,3})(?!\`)${UP_TO_ONE_WRAP}\\1`,
    `(?<![\\w\`])\`(?![\\s\`])${UP_TO_ONE_WRAP}\``,
    String.raw`\{@(?:code|literal|value|inheritDoc)\s[^{}]*\}|\{@link\w*\s+[^\s{}|]+`,
    String.raw`<(code|c|tt|kbd|samp|var)>[^<]*</\2>|\b[CFL]<[^<>\r\n]+>`,
    String.raw`<(?:param|typeparam|paramref|typeparamref|see|seealso|exception) [^<>]*>`,
  ].join("|"),
  "g",
);

const NAMING_TAGS = [
  "t?param|arg|argument|prop|property|typedef|template|typeParam|callback|var|ivar|cvar|type|rtype",
  "keyword|kwarg|option|attr|field|member|memberof|name|alias|module|namespace|class|interface",
  "function|func|method|fn|event|fires|emits|listens|extends|augments|implements|mixes|requires",
  "throws?|exception|raises?|see|ref|retval|package|defgroup|ingroup|addtogroup|struct|enum",
].join("|");
const TYPE = String.raw`(?:\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}|\[[A-Z][^[\]\r\n]*\])`;
const TYPE_IN_WORDS = String.raw`[\w.]+(?:(?: or | of |, | ?\| ?|[[(])[\w.]+)*`;
const TAGGED_NAME = new RegExp(
  [
    // After these and a type comes text.
    String.raw`(?<![\w@\\])@(?:returns?|yields?|throws?|raises?|exception|type)[ \t]+${TYPE}`,
    String.raw`(?<![\w@\\])[@\\](?:${NAMING_TAGS})(?:\[[a-z, ]+\])?[ \t]+(?:${TYPE}[ \t]*)?\S*`,
    String.raw`(?<![\w@\\])[@\\][pac][ \t]+\S+`,
    String.raw`(?<!\S):(?:(?:var)?type [^:\r\n]+|rtype):[ \t]+${TYPE_IN_WORDS}`,
    String.raw`(?<!\S):(?:${NAMING_TAGS})[ \t][^:\r\n]+:`,
  ].join("|"),
  "g",
);

/** The code that holds `index` in a comment: in backticks or code tags, or named by a tag. */
export function commentCodeAt(
  text: string,
  index: number,
  marks: DocumentMarks,
): Token | undefined {
  const near = spanAround(text, index, TOKEN_REACH);
  const before = text.slice(near.start, index + 1);
  if (/[`<]|\{@/.test(before)) {
    const span = matchAround(CODE_SPAN, text, commentAround(text, near, index, marks), index);
    if (span) return { kind: "codeSpan", ...span };
  }
  const lineStart = near.start + Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
  if (!/[@\\:]/.test(text.slice(lineStart, index))) return undefined;
  const span = matchAround(TAGGED_NAME, text, { ...near, start: lineStart }, index);
  // The tag itself is still the comment.
  const isName = span && /\s/.test(text.slice(span.start, index));
  return isName ? { kind: "tagName", ...span } : undefined;
}

/** Leaves out the backticks of the code around a comment, and of its examples. */
function commentAround(text: string, near: Span, index: number, marks: DocumentMarks): Span {
  const isOutside = (at: number): boolean =>
    text.charCodeAt(at) > 0x20 && marks.kindAt(at) !== "comments";
  let start = index;
  let end = index;
  while (start > near.start && !isOutside(start - 1)) start--;
  while (end < near.end && !isOutside(end)) end++;
  return { start, end };
}

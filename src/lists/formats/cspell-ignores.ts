import { quote } from "../../base/wording";
import type { ParsedList } from "../entries/parsed-list";
import { tryExpression } from "../patterns/pattern-entries";
import { type DataNode, expectText, itemsField, textField } from "./data-tree";

const HEX = "[0-9a-f]";

/** What the patterns that cspell defines by name are for, by that name in lower case. */
const BUILT_IN: Readonly<Record<string, string>> = {
  urls: String.raw`(?:https?|ftp)://[^\s"]+`,
  email: String.raw`[\w.+-]+@\w[\w-]*(?:\.[\w-]+)+`,
  href: String.raw`\bhref\s*=\s*"[^"\n]*"`,
  hexvalues: String.raw`(?:#|\b0x|\\[ux]\{?)${HEX}+`,
  cstylehexvalue: String.raw`\b0x${HEX}+\b`,
  csshexvalue: String.raw`#${HEX}{3,8}\b`,
  commithash: String.raw`\b(?![a-f]+\b)${HEX}{7,}\b`,
  uuid: String.raw`\b${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}\b`,
  base64: String.raw`[a-z\d/+]{40,}=*`,
  cstylecomment: String.raw`(?<!\w:)//.*|/\*[^]*?\*/`,
  string: String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60[^\x60]*\x60`,
};

/** Reads `ignoreRegExpList`, whose items are expressions or the names of `patterns`. */
export function readIgnoredPatterns(config: DataNode, out: ParsedList): void {
  const defined = new Map(
    itemsField(config, "patterns").map((node) => [
      textField(node, "name")?.toLowerCase(),
      itemsField(node, "pattern"),
    ]),
  );
  const visited = new Set<string>();
  const read = (node: DataNode): void => {
    const text = expectText(out, node)?.trim();
    const name = text?.toLowerCase() ?? "";
    if (!text || visited.has(name)) return;
    if (defined.has(name)) {
      visited.add(name);
      defined.get(name)!.forEach(read);
    } else if (Object.hasOwn(BUILT_IN, name)) {
      addIgnored(BUILT_IN[name], node.line, out);
    } else if (/^[A-Z][a-z]+(?:[A-Z]\w*)+$/.test(text)) {
      out.inform(node.line, `No pattern is named ${quote(text)} here, so it is matched as text.`);
      addIgnored(text, node.line, out);
    } else {
      addIgnored(text, node.line, out);
    }
  };
  itemsField(config, "ignoreRegExpList").forEach(read);
}

/** Without slashes, cspell gives an expression the flags `i` and `m`. */
function addIgnored(text: string, line: number, out: ParsedList): void {
  const [, body = text, flags = "im"] = /^\/([^]+)\/([gimsuxy]*)$/.exec(text) ?? [];
  const prefix =
    flags.replace(/./g, (flag) => ("sx".includes(flag) ? `(?${flag})` : "")) +
    (flags.includes("m") ? "" : "(?-m)");
  const options = { caseSensitive: !flags.includes("i"), asciiBoundaries: true };
  const expression = tryExpression(out, line, prefix + body, { ...options, dialect: "javascript" });
  if (expression) out.allowPatterns.push(expression);
}

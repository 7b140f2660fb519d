// Finds the messages of the interface in the source: those in `l10n.t`, and those that are not.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "./project.mjs";

const FOLDERS = ["src/editor", "src/service"];
/** Two words in a row, or one with a capital. `{}` stands for a value in a template. */
const PROSE = /[A-Za-z]{2}[,.:]? [a-z]{2}|^[A-Z][a-z]+(?:$|[ …:.])|\{\}"? [a-z]{2}|[a-z]{2} "?\{\}/;
/** Pictures, styles, directives, ids, and the product's name before a message. */
const NO_PROSE =
  /^(?:<\w|\w+="|color-mix\(|line-through |termlight-\w+ |page \{\}|Termlight(?:: (?:\{\})+)?$)/;
/** The properties and functions for which even one lower-case word is no id. */
const SHOWN =
  /^(?:label|description|detail|message|title|tooltip|prompt|placeHolder|inform|flash)$/;
/** A comment that exempts the statement or property below it. */
const EXEMPTION = /\/\/ Not translated\b/;

const isText = (node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);

const holderOf = ({ parent }) => (parent.name ?? parent.expression)?.getText() ?? "";

function textOf(node) {
  if (!ts.isTemplateExpression(node)) return node.text;
  return [node.head, ...node.templateSpans.map((span) => span.literal)]
    .map((part) => part.text)
    .join("{}");
}

/** The text of a literal or of a sum of literals. */
function constantOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return;
  const parts = [node.left, node.right].map(constantOf);
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** The messages of one source text, and what keeps any of its text from being translated. */
export function messagesIn(path, text) {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const messages = [];
  const faults = [];
  const fault = (node, what) => {
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    faults.push(`${path}:${line + 1}: ${what}`);
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return;
    if (node !== source && EXEMPTION.test(text.slice(node.pos, node.getStart()))) return;
    const callee = ts.isCallExpression(node) ? node.expression.getText() : "";
    if (/^log\.|\.log\.\w+$/.test(callee)) return;
    if (/^(vscode\.)?l10n\.t$/.test(callee)) {
      const [first, ...values] = node.arguments;
      const message = constantOf(first);
      if (message === undefined) {
        if (!ts.isIdentifier(first) || !values.some(ts.isSpreadElement)) {
          fault(node, "l10n.t needs a literal message");
        }
      } else {
        messages.push(message);
        const places = new Set(message.match(/\{\d+\}/g));
        if (places.size !== values.length) fault(node, "the values do not fit the message");
      }
      return values.forEach(visit);
    }
    // A long row of lower-case names is split into a set.
    if (ts.isNewExpression(node) && node.expression.getText() === "Set") return;
    if (callee === "counted") fault(node, "counted() knows only English plurals");
    const words = isText(node) ? textOf(node) : "";
    const isShownWord = /^[a-z]+$/.test(words) && SHOWN.test(holderOf(node));
    if ((isShownWord || PROSE.test(words)) && !NO_PROSE.test(words))
      fault(node, `not in l10n.t: ${words}`);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return { messages, faults };
}

/** The English bundle, in which each message is its own key, and the faults of all files. */
export function interfaceMessages() {
  const found = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(folder, name))
      .map((path) => messagesIn(path, readFileSync(join(root, path), "utf8"))),
  );
  const messages = found.flatMap((file) => file.messages).sort();
  return {
    bundle: Object.fromEntries(messages.map((message) => [message, message])),
    faults: found.flatMap((file) => file.faults),
  };
}

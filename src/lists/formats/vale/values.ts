// What the value of a swap is: text to write, an expression for what is already right, or advice.

/** Signs that no ordinary word has. `C++`, `.NET`, `pilot(s)` and `$1` are not among them. */
const EXPRESSION =
  /\[[^\]\s]+\]|\(\?|\\[^|]|\.[*+]|\{\d+(?:,\d*)?\}|\([^()|]*\|[^()]*\)|^\^.|.\$$|\S\?\S| \?\S|[s)]\?(?:\||$)|-\?/;
const SENTENCE = /^\p{Lu}\S*(?: \S+){3,}[.!]$|[.!] \p{Lu}\p{Ll}* \p{Ll}/u;

export function isExpression(value: string): boolean {
  return EXPRESSION.test(value);
}

/** Whether the value of a rule without `action: replace` speaks to the author. */
export function isRemark(value: string, message: string): boolean {
  const isWholeMessage = /^%(?:\[1\])?s(?:$|\.? ?\(|\.$)/.test(message);
  const isQuoted = /^[^%]*['"`‘“]%(?:\[1\])?s/.test(message);
  const words = value.split(" ").length;
  return SENTENCE.test(value) || (isWholeMessage && words > 1) || (!isQuoted && words > 4);
}

/** Whether a rule's message says that its swaps hold only at times. */
export function isConditional(message: string): boolean {
  return /\b(?:depending|unless|except|if|when|whenever)\b/i.test(message);
}

/** `a|b` offers both, and `\|` is a bar. */
export function choicesOf(value: string): string[] {
  return value.split(/(?<!\\)\|/).map((choice) => choice.replaceAll("\\|", "|").trim());
}

/** Go's `%s` takes the next value, and `%[2]s` the one it names. */
export function messageTemplate(message: string, values: readonly string[]): string {
  let next = 0;
  return message.replace(/%%|%(?:\[(\d)\])?[svq]/g, (verb, index?: string) => {
    if (verb === "%%") return "%";
    if (index !== undefined) next = Number(index) - 1;
    const value = values[next++] ?? "{text}";
    return verb.endsWith("q") ? `"${value}"` : value;
  });
}

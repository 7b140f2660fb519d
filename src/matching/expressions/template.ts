const REFERENCE = /\$(?:[$&]|\d\d?|\{\w+\}|<\w+>)/g;

/**
 * Fills in `$1`, `${1}`, `$<name>`, `$&` and `$$`. `groupText` gives the text of a group by its
 * number, and for 0 that of the match.
 */
export function fillTemplate(
  template: string,
  groupNames: readonly (string | null)[],
  groupText: (number: number) => string,
): string {
  if (!template.includes("$")) return template;
  const resolve = (reference: string): string => {
    const name = reference.replace(/^\$[{<]?|[}>]$/g, "");
    if (name === "$") return "$";
    if (name === "&") return groupText(0);
    const index = groupNames.findIndex((own, index) => own === name || index + 1 === Number(name));
    if (index >= 0) return groupText(index + 1);
    // With one group, `$10` is that group and a zero.
    return /^\$\d\d$/.test(reference) ? resolve(reference.slice(0, 2)) + reference[2] : reference;
  };
  // A group that matched nothing leaves the spaces on both of its sides.
  return template.replace(REFERENCE, resolve).replace(/ {2,}/g, " ");
}

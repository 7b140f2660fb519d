/** A section's glob as an expression. Its `*` crosses folders, unless the glob also has a `**`. */
export function globSource(glob: string): string {
  const one = glob.includes("**") ? "[^/]" : ".";
  let depth = 0;
  const body = glob.replace(/^\.\//, "").replace(/\*\*\/?|\[[^\]]+\]|\\.|[^\w/]/gu, (part) => {
    if (part.startsWith("**")) return part.endsWith("/") ? "(?:.*/)?" : ".*";
    if (part === "*") return `${one}*`;
    if (part === "?") return one;
    if (part.length > 2) return part.replace(/^\[!/, "[^");
    if (part === "{") return (depth++, "(?:");
    if (part === "}" && depth > 0) return (depth--, ")");
    if (part === "," && depth > 0) return "|";
    return `\\x{${part
      .replace(/^\\(?=.)/, "")
      .codePointAt(0)!
      .toString(16)}}`;
  });
  return `^(?:${body})$`;
}

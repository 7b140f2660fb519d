// Terms, notes and names come from files that anyone may have written. These keep them text.

/** For notifications, quick picks, menus and the status bar, which read `$(icon)` and links. */
export function inert(text: string): string {
  return text.replace(/([$\]])\(/g, "$1\u2060(");
}

/** Unlike `MarkdownString.appendText`, this also stops HTML, tables and bare addresses. */
export function escapeMarkdown(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) =>
      line.trim().replace(/[\\`*_[\]<>&#|~$@]|:(?=\/\/)|(?<=www|^\d{1,9})[.)]|^[-+=:]/gi, "\\$&"),
    )
    .join("  \n");
}

/** One line of at most `length` units, for a title or a label. */
export function shorten(text: string, length = 60): string {
  const line = text.replace(/\s+/g, " ");
  return line.length <= length
    ? line
    : `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

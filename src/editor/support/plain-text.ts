// Terms, notes and names come from files that anyone may have written. These keep them text.

/** For notifications, quick picks, menus and the status bar, which read `$(icon)` and links. */
export function inert(text: string): string {
  return text.replace(/([$\]])\(/g, "$1\u2060(");
}

/** One line of at most `length` units, for a title or a label. */
export function shorten(text: string, length = 60): string {
  const line = text.replace(/\s+/g, " ");
  return line.length <= length
    ? line
    : `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

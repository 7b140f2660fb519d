/** Keeps text from a list as text in Markdown: no HTML, tables, icons or bare addresses. */
export function escapeMarkdown(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) =>
      line.trim().replace(/[\\`*_[\]<>&#|~$@]|:(?=\/\/)|(?<=www|^\d{1,9})[.)]|^[-+=:]/gi, "\\$&"),
    )
    .join("  \n");
}

const SIGNS = /[\\`*_[\]<>&#|~$@]|:(?=\/\/)|(?<=www|^\d{1,9})[.)]|^[-+=:]/gi;

/** Keeps text from a list as text in Markdown: no HTML, tables, icons or bare addresses. */
export function escapeMarkdown(text: string): string {
  return byLine(text, (line) => line.replace(SIGNS, "\\$&"));
}

/** As `escapeMarkdown`, but emphasis and code spans keep their meaning. */
export function inlineMarkdown(text: string): string {
  return byLine(text, (line) => {
    // The odd pieces are runs of backticks. A span ends at the next run that is as long.
    const pieces = line.split(/(`+)/);
    const lastRuns = new Map(pieces.map((piece, index) => [piece, index]));
    let result = "";
    for (let index = 0; index < pieces.length; index++) {
      const opens = index % 2 === 1 && lastRuns.get(pieces[index])! > index;
      const end = opens ? pieces.indexOf(pieces[index], index + 1) : index;
      result += opens ? codeSpan(pieces.slice(index, end + 1)) : keepEmphasis(pieces[index]);
      index = end;
    }
    // A line must not turn into a list item or a rule.
    return result.replace(/^[*_](?=\s|[*_\s]*$)/, "\\$&");
  });
}

/** Renderers disagree on spans that hold backticks, and what one takes for text it would run. */
function codeSpan(pieces: readonly string[]): string {
  const code = pieces.slice(1, -1).join("");
  return pieces.length === 3 ? `\`${code}\`` : code.replace(SIGNS, "\\$&");
}

function keepEmphasis(text: string): string {
  return text
    .split(/(\\?[*_])/)
    .map((piece, index) => (index % 2 === 1 ? piece : piece.replace(SIGNS, "\\$&")))
    .join("");
}

function byLine(text: string, write: (line: string) => string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => write(line.trim()))
    .join("  \n");
}

const MARKUP = /\\(.)|((`+).*?\3)|\]\((?:<[^>]*>|[^)]*)\)|\*\*|\[| {2}$/gm;

/** For a host that shows no Markdown. It reads only what the service writes, and keeps code spans. */
export function withoutMarkdown(markdown: string): string {
  return markdown.replace(MARKUP, (_, escaped?: string, code?: string) => escaped ?? code ?? "");
}

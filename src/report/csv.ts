import type { Pieces, Report } from "./model";
import { logSafe } from "./plain-text";

const HEADER = "file,line,column,endLine,endColumn,text,list,term,severity,replacements,note,link";

/** RFC 4180, without a byte-order mark. A last column names the rules, if any hit has one. */
export function* csvReport({ files }: Report): Pieces {
  const hasRules = files.some(({ hits }) => hits.some((hit) => hit.rule !== undefined));
  yield `${HEADER}${hasRules ? ",rule" : ""}\r\n`;
  for (const { file, hits } of files) {
    const fileCell = cell(file);
    for (const hit of hits) {
      const position = [hit.line, hit.column, hit.endLine, hit.endColumn].map((value) => value + 1);
      const texts = [
        hit.text,
        hit.list.name,
        hit.entry.term,
        hit.severity,
        hit.replacements.join(", "),
        hit.entry.note ?? "",
        hit.link ?? "",
        ...(hasRules ? [hit.rule ?? ""] : []),
      ];
      yield `${fileCell},${position.join(",")},${texts.map(cell).join(",")}\r\n`;
    }
  }
}

function cell(value: string): string {
  const shown = value.replace(/[^\r\n]+/g, logSafe);
  // A spreadsheet would run such a cell as a formula.
  const text = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(shown) ? `'${shown}` : shown;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

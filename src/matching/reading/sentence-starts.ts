import { anyOf } from "./any-of";

const SENTENCE_REACH = 200;

const OPENERS = /[\s"'`“‘«([*_~¿¡]/;
const LINE_MARKERS = /^[\s>/*#;%!-]*$/;
const ITEM_OR_TITLE = /^[\s>]*(?:[-+*•]|\d+[.)]|[a-z]\)|=+|\.|\\item)\s*(?:\[[ xX]\])?$/;
const ENDS_SENTENCE = /(?<!\b(?:e\.g|i\.e|vs|cf|viz|Mrs?|Ms|Dr|St))[.!?。！？][)\]"'”’»*_]*$/;
const STARTS_TEXT = anyOf(
  /(?:\||::|<(?:p|li|t[dh]|h\d|d[td]|div|title|caption|summary|label|button)(?: [^<>]*)?>)$/,
  /\\(?:\w*section|caption|title|chapter|footnote)\*?\{$/,
  /(?:\s(?:\/\/+|#|\/\*+|<!--)|^<!--)$/,
  /^\s*(?:title|description|summary|NOTE|TIP|WARNING|IMPORTANT|CAUTION):$/,
  // The header of a block of text in YAML
  /: [|>][-+\d]*$/,
);

/** Whether a sentence, a title, an item, a cell or a string starts at `index`. */
export function startsSentence(text: string, index: number): boolean {
  const lines = text.slice(Math.max(0, index - SENTENCE_REACH), index).split(/\r\n?|\n/);
  const whole = lines[lines.length - 1];
  let end = whole.length;
  while (end > 0 && OPENERS.test(whole[end - 1])) end--;
  const line = whole.slice(0, end);
  const opening = whole.slice(end);
  // The stars of `/**` and the slash before them open a comment.
  if (line.endsWith("/") && opening.startsWith("*") && /\s/.test(opening)) return true;
  const opensString = /["'`]/.test(opening) && /(?:[=:{]|\b[frbu]|^\s*msgstr)$|^\s*$/.test(line);
  if (opensString || /^\(["'`]/.test(opening)) return true;
  if (line === "" && /^\s*\* /.test(whole) && !isStarredComment(lines)) return true;
  if (!LINE_MARKERS.test(line)) {
    const isSpaced = /\s/.test(opening) || /[。！？]$/.test(line);
    return (
      (isSpaced && ENDS_SENTENCE.test(line)) || ITEM_OR_TITLE.test(line) || STARTS_TEXT.test(line)
    );
  }
  if (lines.length === 1 || /(?:^|\s)-$|\/$/.test(line.replace(/\/\/+$/, ""))) return true;
  const above = lines[lines.length - 2].trim();
  if (!/[\p{L}\p{N}]/u.test(above) || ENDS_SENTENCE.test(above) || STARTS_TEXT.test(above))
    return true;
  // The first line of a comment or a heading, or the line below one.
  return markerOf(above) !== markerOf(whole);
}

function isStarredComment(lines: readonly string[]): boolean {
  return /^(?:\s*\/\*|\s+\*)/.test(lines.at(-2) ?? "");
}

function markerOf(line: string): string {
  return /^\s*(\/\/|#|--|;|%)/.exec(line)?.[1] ?? "";
}

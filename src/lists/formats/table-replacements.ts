import { ReadError } from "../entries/parsed-list";
import { isAdvice } from "../../matching/fixes/advice";
import { splitRemark } from "../entries/plain-entries";
import { splitReplacements } from "../entries/term-line";
import { quote } from "../../base/wording";
import { simplifyName } from "./column-names";
import { isUnwantedStatus } from "./table-status";
import type { TableRow } from "./table-header";

/** A comma between digits is part of a number, and nothing separates inside round brackets. */
const BETWEEN_REPLACEMENTS = /(?:[;|\n]|(?<!\d),|,(?!\d))(?!(?<=\([^()\n]{1,100})[^()\n]{1,100}\))/;
/** Bare, `remove` and `none` are words that a list may well suggest. */
const DELETION = /^[([<](?:remove|delete|omit|drop|cut)(?:d| it| this| entirely)?[)\]>]$/i;
const NO_REPLACEMENT =
  /^(?:[-–—?]+|#?n\/a|n\.a\.?|tb[cd]|no (?:replacement|alternative|suggestion)s?|[([<](?:none|n\/?a|tb[cd]|empty|blank|no \w+)[)\]>])$/i;
const CAPITALISED_NO_REPLACEMENT = /^(?:None|NONE|NA)$/;

const MARKER =
  /^(?:(?:yes|no)(?:[,;:(]| [-–(]|$)|(?:true|false|ja|nein|wahr|falsch|oui|non|ok|[xyn01✓✔✅☑☐☒✗✘❌×]\ufe0f?)$)/iu;
/** Without a header, `yep,yes` and `a,x` are more likely entries. */
const PLAIN_MARKER = /^(?:Yes|No|YES|NO|[Tt]rue|[Ff]alse|TRUE|FALSE|[✓✔✅☑☐☒✗✘❌]\ufe0f?)$/u;
/** Unlike `Approved` and `Use`, these names cannot be read as a question. */
const NAMES_REPLACEMENTS = /replacement|alternativ|suggestion|correction|substitut|instead|with|by/;

/** The replacements in a cell, without what people type for "none". Remarks go to `notes`. */
export function replacementsIn(
  cell: string,
  term: string,
  notes: string[],
  hasRemarks: boolean,
): string[] {
  if (/^[a-z]*$/i.test(cell)) return cell === "" || isPlaceholder(cell, term) ? [] : [cell];
  const parts = splitChoices(cell, term);
  // Advice may hold commas, and none of its pieces is a replacement.
  const isOrder = parts.length > 1 && isAdvice({ term, replacements: [] }, parts[0]);
  if (cell.startsWith("# ") || (isOrder && parts[0].includes(" ") && !DELETION.test(parts[0]))) {
    notes.push(cell.replace(/^# /, ""));
    return [];
  }
  return parts.flatMap((part) => {
    if (isPlaceholder(part, term)) return [];
    if (DELETION.test(part)) return "";
    if (!hasRemarks) return part;
    const remark = /^[([]([^()[\]]*\p{L}[^()[\]]*)[)\]]$/u.exec(part.slice(0, 300))?.[1];
    if (remark === undefined || /[()[\]]/.test(term) || isRespelt(part, term)) {
      const text = withoutRemark(part, term, notes);
      return text !== part && isPlaceholder(text, term) ? [] : text;
    }
    notes.push(remark);
    return [];
  });
}

/** People also write `a / b`, `a, or b` and `"a", "b"`, and put labels such as `Other:` between. */
function splitChoices(cell: string, term: string): string[] {
  const parts = splitReplacements(cell, BETWEEN_REPLACEMENTS);
  if (cell.length > 300) return parts;
  return parts
    .filter((part) => parts.length === 1 || term.endsWith(":") || !/\p{L}{3}:$/u.test(part))
    .map((part, index) => (index > 0 ? part.replace(/^or (?=\S)/, "") : part))
    .flatMap((part) =>
      /[/(]/.test(term) || part.includes("(") ? part : part.split(/(?<=\S) \/ (?=\S)/),
    )
    .map((part) => (/["“]/.test(term) ? part : part.replace(/^["“]([^"“”]+)["”]$/, "$1")));
}

/** A cell's text without the remark in brackets at its end, which goes to `notes`. */
export function withoutRemark(text: string, term: string, notes: string[]): string {
  const split = splitRemark(text, term);
  if (split) notes.push(term === "" ? split.remark : `${split.text}: ${split.remark}`);
  return split?.text ?? text;
}

function isPlaceholder(text: string, term: string): boolean {
  if (CAPITALISED_NO_REPLACEMENT.test(text))
    return !/^\p{Lu}/u.test(term) && !isRespelt(text, term);
  return NO_REPLACEMENT.test(text) && !isRespelt(text, term);
}

/** `--` may become `—`, and `n.a.` may become `N/A`. */
function isRespelt(text: string, term: string): boolean {
  const letters = (written: string): string => written.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  return letters(text) === letters(term);
}

/** Finds a column that was taken for replacements but says yes or no of each row. */
export class MarkerColumns {
  private readonly tallies: { markers: number; others: number; example: string; line: number }[] =
    [];

  constructor(private readonly header: TableRow | undefined) {}

  count(column: number, cell: string, line: number): void {
    const tally = (this.tallies[column] ??= { markers: 0, others: 0, example: "", line });
    if (!(this.header ? MARKER : PLAIN_MARKER).test(cell)) tally.others++;
    else if (tally.markers++ === 0) tally.example = cell;
  }

  refuseAny(): void {
    const { header } = this;
    this.tallies.forEach(({ markers, others, example, line }, column) => {
      const name = header?.cells[column];
      if (markers <= Math.max(others, header ? 0 : 1)) return;
      if (name && NAMES_REPLACEMENTS.test(simplifyName(name))) return;
      const filter =
        name && isUnwantedStatus(name) !== undefined
          ? ` To let them choose, set "columns": { "status": ${column + 1} }.`
          : "";
      throw new ReadError(
        `The column ${name ? quote(name) : column + 1} holds marks such as ${quote(example)}, not replacements. To flag every row, set "columns": { "note": ${column + 1} } for this file.${filter} If they are replacements, set "columns": { "replace": ${column + 1} }.`,
        header?.line ?? line,
      );
    });
  }
}

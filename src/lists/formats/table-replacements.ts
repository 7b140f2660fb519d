import { ReadError } from "../entries/parsed-list";
import { splitReplacements } from "../entries/term-line";
import { quote } from "../../base/wording";
import { simplifyName } from "./column-names";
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

/** The replacements in a cell, without what people type into a table for "none". */
export function replacementsIn(cell: string, term: string): string[] {
  return splitReplacements(cell, BETWEEN_REPLACEMENTS)
    .filter((part) => !isPlaceholder(part, term))
    .map((part) => (DELETION.test(part) ? "" : part));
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
      throw new ReadError(
        `The column ${name ? quote(name) : column + 1} holds marks such as ${quote(example)}, not replacements, and marks do not choose which rows are flagged. To flag every row, set "columns": { "note": ${column + 1} } for this file. If they are replacements, set "columns": { "replace": ${column + 1} }.`,
        header?.line ?? line,
      );
    });
  }
}

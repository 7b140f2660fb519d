import { finish } from "../../base/task";
import type { HitFix } from "../../matching/fixes/fixer";
import type { SourcedHit, TextEdit } from "../../matching/model";
import { locateHits } from "../../project/check/located-hits";
import { oneLine, printable } from "../../report/plain-text";
import { textReport, type Paint } from "../../report/text";

const CONTEXT_LENGTH = 32;

/** A hit as the text report shows it, and what each of its replacements would leave. */
export function question(
  file: string,
  text: string,
  hit: SourcedHit,
  fix: HitFix,
  paint: Paint,
): string {
  const hits = finish(locateHits(text, [hit]));
  hits[0].fix = fix;
  const report = [...textReport({ files: [{ file, hits }], skipped: [], problems: [] }, paint)];
  const choices = fix.choices.map(
    ({ edit }, index) =>
      `${paint("bold", `${index + 1})`.padStart(7))} ${outcome(text, edit, paint)}\n`,
  );
  return `\n${report.join("")}${choices.join("")}`;
}

function outcome(text: string, edit: TextEdit, paint: Paint): string {
  const before =
    text
      .slice(Math.max(0, edit.start - CONTEXT_LENGTH), edit.start)
      .split("\n")
      .at(-1) ?? "";
  const [after] = text.slice(edit.end, edit.end + CONTEXT_LENGTH).split(/\r?\n/);
  const written = oneLine(edit.text).slice(0, 4 * CONTEXT_LENGTH);
  return printable(before.trimStart()) + paint("bold", printable(written)) + printable(after);
}

import type { EntryDefaults } from "../../matching/model";
import type { EntryDetails, ParsedList } from "../entries/parsed-list";
import { fitsEntry, splitAtArrow, splitReplacements } from "../entries/term-line";
import { quote } from "../../base/wording";

const PLAIN: EntryDetails = { defaults: { tool: "codespell" } };
const MANUAL_FIX: EntryDefaults = { tool: "codespell", manualFix: true };

/** `bad->good`, `bad->a, b,` or `bad->a, reason`. Only the first form is fixed without asking. */
export function readCodespellLine(out: ParsedList, position: number, line: string): void {
  if (!fitsEntry(out, position, line)) return;
  const sides = splitAtArrow(line);
  if (!sides) return out.warn(position, `Skipped ${quote(line)}: a codespell line is bad->good.`);
  const [term, right] = sides;
  const lastComma = right.lastIndexOf(",");
  if (lastComma < 0) return out.add(position, term, [right.trim()], PLAIN);
  const note = right.slice(lastComma + 1).trim();
  const details = { defaults: MANUAL_FIX, ...(note && { note }) };
  out.add(position, term, splitReplacements(right.slice(0, lastComma)), details);
}

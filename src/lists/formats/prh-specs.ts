import { finish } from "../../base/task";
import { quote } from "../../base/wording";
import { buildDictionary } from "../../matching/dictionary";
import type { Entry } from "../../matching/model";
import type { ParsedList } from "../entries/parsed-list";
import { type DataNode, textField } from "./data-tree";

/** Runs the examples of a prh rule against its entries, and warns of each that fails. */
export function runSpecs(
  specs: readonly DataNode[],
  entries: readonly Entry[],
  out: ParsedList,
): void {
  // A rule without entries has had its warning.
  if (specs.length === 0 || entries.length === 0) return;
  const dictionary = finish(buildDictionary([{ name: "specs", entries }]));
  for (const spec of specs) {
    const [from, to] = [textField(spec, "from"), textField(spec, "to")];
    out.countExpansion(0);
    if (from === undefined || to === undefined) {
      out.warn(spec.line, 'Skipped a spec: it needs "from" and "to".');
      continue;
    }
    let result = "";
    let copied = 0;
    for (const { start, end, replacements } of dictionary.scan(from)) {
      result += from.slice(copied, start) + (replacements[0] ?? from.slice(start, end));
      copied = end;
    }
    result += from.slice(copied);
    if (result === to) continue;
    out.warn(spec.line, `A spec fails: ${quote(from)} becomes ${quote(result)}, not ${quote(to)}.`);
  }
}

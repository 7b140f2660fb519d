import { countBelow } from "../../base/binary-search";
import type { Task } from "../../base/task";
import { quoteAll } from "../../base/wording";
import type { CompiledDictionary } from "../dictionary";
import type { DocumentOptions, Span } from "../model";
import { isNotebook, readCells } from "../notebooks/notebook";
import { lineStartsWithin } from "../text/lines";
import { findDirectives, type Directive } from "./directives";

/** A directive that can be deleted without a hit appearing. */
export interface UnusedDirective extends Span {
  readonly message: string;
}

/** Finds the hits that the text would have without its directives, and who silences each. */
export function* findUnusedDirectives(
  dictionary: CompiledDictionary,
  text: string,
  options: DocumentOptions,
): Task<UnusedDirective[]> {
  if (!text.includes("termlight-")) return [];
  const cells = isNotebook(options) && (yield* readCells(text));
  if (!cells) return yield* unusedInText(dictionary, text, options);
  const unused: UnusedDirective[] = [];
  for (const cell of cells.values()) {
    const cellOptions = { ...options, languageId: cell.languageId };
    for (const one of yield* unusedInText(dictionary, cell.text, cellOptions))
      unused.push({ ...one, ...cell.inFile(one) });
  }
  return unused;
}

function* unusedInText(
  dictionary: CompiledDictionary,
  text: string,
  options: DocumentOptions,
): Task<UnusedDirective[]> {
  // Those of other tools may serve these tools.
  const directives = findDirectives(text, 0, text.length).filter(({ start }) =>
    text.startsWith("termlight-", start),
  );
  if (directives.length === 0) return [];
  const starts = new Map(dictionary.lists.map(({ name }) => [name, [] as number[]]));
  let next = 0;
  for (const hit of yield* dictionary.find(disarmed(text, directives), options)) {
    while (next < directives.length && directives[next].end <= hit.start) next++;
    const isInDirective = next < directives.length && directives[next].start <= hit.start;
    if (!isInDirective) starts.get(hit.list.name)?.push(hit.start);
  }

  const lineStarts = [0, ...lineStartsWithin(text, 0, text.length)];
  const used = new Set<Directive>();
  for (const [list, hitStarts] of starts) {
    const useIfHit = (directive: Directive, from = Infinity, to = Infinity): void => {
      if (hitStarts[countBelow(hitStarts, from)] < to) used.add(directive);
    };
    let open: Directive | undefined;
    for (const directive of directives) {
      const { kind, listNames, start } = directive;
      if (listNames.length > 0 && !listNames.includes(list)) continue;
      if (kind === "disable-file") useIfHit(directive, 0);
      else if (kind === "disable") open ??= directive;
      else if (kind === "enable") {
        if (open) useIfHit(open, open.start, start);
        if (open) used.add(directive);
        open = undefined;
      } else {
        const line = countBelow(lineStarts, start + 1) - (kind === "disable-line" ? 1 : 0);
        useIfHit(directive, lineStarts[line], lineStarts[line + 1]);
      }
    }
    if (open) useIfHit(open, open.start);
    yield;
  }
  return directives
    .filter((directive) => !used.has(directive))
    .map(({ kind, listNames, start, end }) => {
      const fault = kind === "enable" ? "ends no termlight-disable" : "silences nothing";
      const unknown = listNames.filter((name) => !starts.has(name));
      const cause = unknown.length > 0 ? ` No list in use is named ${quoteAll(unknown)}.` : "";
      const message = `Unused directive: termlight-${kind} ${fault}.${cause}`;
      return { start, end: start + text.slice(start, end).trimEnd().length, message };
    });
}

/** The text with one letter of each directive changed, so that all else reads and parses alike. */
function disarmed(text: string, directives: readonly Directive[]): string {
  let [result, copied] = ["", 0];
  for (const { start } of directives) {
    result += `${text.slice(copied, start)}x`;
    copied = start + 1;
  }
  return result + text.slice(copied);
}

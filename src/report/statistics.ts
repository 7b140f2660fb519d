import { counted, formatCount } from "../base/wording";
import type { Pieces, Report } from "./model";
import { logSafe, oneLine } from "./plain-text";

export interface TermCount {
  readonly term: string;
  readonly list: string;
  readonly count: number;
  readonly files: number;
}

/** The commonest first. */
export function countTerms({ files }: Report): TermCount[] {
  const counts = new Map<string, { term: string; list: string; count: number; in: Set<string> }>();
  for (const { file, hits } of files) {
    for (const { list, entry } of hits) {
      const term = oneLine(entry.term);
      const key = `${term}\n${list.name}`;
      const tally = counts.get(key) ?? { term, list: list.name, count: 0, in: new Set() };
      tally.count++;
      tally.in.add(file);
      counts.set(key, tally);
    }
  }
  return [...counts]
    .sort(([a, one], [b, other]) => other.count - one.count || (a < b ? -1 : 1))
    .map(([, { in: places, ...tally }]) => ({ ...tally, files: places.size }));
}

export function* statisticsReport(report: Report): Pieces {
  const counts = countTerms(report);
  const width = formatCount(counts.at(0)?.count ?? 0).length;
  for (const { term, list, count, files } of counts) {
    const number = formatCount(count).padStart(width);
    yield `${logSafe(`${number}  ${term} [${list}] in ${counted(files, "file")}`)}\n`;
  }
}

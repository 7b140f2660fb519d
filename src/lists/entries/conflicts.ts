import type { Entry } from "../../matching/model";
import { termKey } from "../../matching/text/term-key";
import type { Task } from "../../base/task";
import { MAX_PROBLEMS_PER_FILE } from "../limits";
import type { Problem } from "../model";
import { basename } from "../../base/paths";
import { locateRemark } from "./remarks";
import { sharedEnds } from "./reuse";
import type { ListSetting } from "../schema/setting-types";
import { formatCount, quote, quoteAll } from "../../base/wording";

const STEPS_BETWEEN_YIELDS = 1024;
/** One table of a million keys would hold the event loop whenever it grows. */
const SHARDS = 16;

/** Finds the terms of a list that have different replacements, following changes to its entries. */
export class ConflictIndex {
  private entries: readonly Entry[] = [];
  private readonly shards = Array.from(
    { length: SHARDS },
    () => new Map<string, Entry | Set<Entry>>(),
  );
  private readonly conflicts = new Map<string, Set<Entry>>();

  constructor(private readonly setting: Pick<ListSetting, "caseSensitive" | "ignoreAccents">) {}

  /** An update that is dropped half-way leaves the index unusable. */
  *update(entries: readonly Entry[]): Task {
    const [head, tail] = sharedEnds(this.entries, entries);
    const touched = new Set<string>();
    for (const [side, isAdded] of [
      [this.entries, false],
      [entries, true],
    ] as const) {
      for (let index = head; index < side.length - tail; index++) {
        this.change(side[index], isAdded, touched);
        if ((index - head + 1) % STEPS_BETWEEN_YIELDS === 0) yield;
      }
    }
    let steps = 0;
    for (const key of touched) {
      const group = this.shardOf(key).get(key);
      if (group instanceof Set && disagree(group)) this.conflicts.set(key, group);
      else this.conflicts.delete(key);
      if (++steps % STEPS_BETWEEN_YIELDS === 0) yield;
    }
    this.entries = entries;
  }

  /** One warning a term, at the first entry that disagrees. `files` are the sources in order. */
  problems(list: string, files: readonly (string | undefined)[]): Problem[] {
    const ranks = new Map(files.map((file, index) => [file, index]));
    const inOrder = (a: Entry, b: Entry): number =>
      ranks.get(a.file)! - ranks.get(b.file)! || a.position! - b.position!;
    const pairs: [Entry, Entry][] = [];
    for (const group of this.conflicts.values()) {
      const [first, ...rest] = [...group].sort(inOrder);
      const other = rest.find((entry) => suggestion(entry) !== suggestion(first))!;
      if (pairs.push([first, other]) === MAX_PROBLEMS_PER_FILE) break;
    }
    pairs.sort((a, b) => inOrder(a[1], b[1]));
    const warn = ({ file, position }: Entry, message: string): Problem =>
      locateRemark(list, file, { severity: "warning", message, position: position! });
    const problems = pairs.map(([first, other]) => warn(other, conflictMessage(first, other)));
    const omitted = this.conflicts.size - pairs.length;
    if (omitted > 0) {
      const message = `${formatCount(omitted)} more terms with conflicting replacements are not shown: the limit is ${MAX_PROBLEMS_PER_FILE}.`;
      problems.push(warn(pairs[pairs.length - 1][1], message));
    }
    return problems;
  }

  private change(entry: Entry, isAdded: boolean, touched: Set<string>): void {
    if (entry.replacements.length === 0 || entry.context || entry.pattern) return;
    const rule = entry.defaults?.rule;
    // Vale has its own order for the keys of a rule, and different rules may well disagree.
    if (rule?.isStrict) return;
    const key =
      (rule?.name ?? "") +
      termKey(entry.term, {
        caseSensitive: this.setting.caseSensitive ?? entry.defaults?.caseSensitive,
        ignoreAccents: this.setting.ignoreAccents,
      });
    const shard = this.shardOf(key);
    const known = shard.get(key);
    if (known instanceof Set) {
      if (isAdded) known.add(entry);
      else known.delete(entry);
      if (known.size === 0) shard.delete(key);
      touched.add(key);
    } else if (!isAdded) {
      shard.delete(key);
    } else if (known) {
      shard.set(key, new Set([known, entry]));
      touched.add(key);
    } else {
      shard.set(key, entry);
    }
  }

  private shardOf(key: string): Map<string, Entry | Set<Entry>> {
    return this.shards[(key.length + (key.charCodeAt(key.length >> 1) || 0)) % SHARDS];
  }
}

/** Order and case alone make no conflict. */
function suggestion({ replacements }: Entry): string {
  return replacements
    .map((text) => text.toLowerCase())
    .sort()
    .join("\n");
}

function disagree(group: ReadonlySet<Entry>): boolean {
  let first: string | undefined;
  for (const entry of group) {
    const own = suggestion(entry);
    if (own !== (first ??= own)) return true;
  }
  return false;
}

function conflictMessage(first: Entry, other: Entry): string {
  const source = first.file === other.file ? "" : ` of ${basename(first.file ?? "")}`;
  const place =
    first.file === undefined ? `in terms[${first.position}]` : `on line ${first.position}${source}`;
  return `${quote(other.term)} has conflicting replacements: ${quoteAll(other.replacements)} here, but ${quoteAll(first.replacements)} ${place}, which comes first.`;
}

// Objects whose keys are not ours are the rows of a table, and their keys its header.
import type { Task } from "../../base/task";
import type { ParsedList } from "../entries/parsed-list";
import { TERM_KEYS } from "../entries/term-items";
import { roleOf } from "./column-names";
import type { DataNode, ListNode, MapNode, Pair } from "./data-tree";
import { sampleOf, shareOf } from "./readings";
import { readRows } from "./table";
import type { TableRow } from "./table-header";

const MAX_KEYS = 100;

/** Whether objects need more than their keys, one by one, to be read as entries. */
export function needTable(records: readonly MapNode[], out: ParsedList): boolean {
  if (out.options.columns) return true;
  const sample = sampleOf(records);
  const isEntry = ({ pairs }: MapNode): boolean => {
    const own = pairs.filter(({ key }) => key === "term" || key === "pattern");
    const terms = own.length > 0 ? own : pairs.filter(({ key }) => roleOf(key) === "term");
    const hasRival =
      own[0]?.key === "term" && pairs.some(({ key }) => key !== "term" && roleOf(key) === "term");
    return terms.length === 1 && terms[0].value.kind === "text" && !hasRival;
  };
  // In YAML, `- term: replacement` is how a pair in a list is written.
  const isPair = ({ pairs }: MapNode): boolean =>
    pairs.length === 1 && !TERM_KEYS.includes(pairs[0].key);
  const areAlike =
    sample.length > 1 && sample.every(({ pairs }) => pairs[0]?.key === sample[0].pairs[0]?.key);
  if (
    sample.some(
      ({ pairs }) => pairs.some(({ key }) => roleOf(key) === "status") && pairs.length > 1,
    )
  )
    return true;
  const hasSeveral = ({ key, value }: Pair): boolean =>
    value.kind !== "text" && roleOf(key) === "term";
  if (sample.some(({ pairs }) => pairs.length > 1 && pairs.some(hasSeveral))) return true;
  return shareOf(sample, (record) => isEntry(record) || (isPair(record) && !areAlike)) < 0.5;
}

export function* readRecords(records: readonly MapNode[], out: ParsedList): Task {
  const keys = new Set<string>();
  yield* out.each(records, ({ pairs }) => {
    for (const { key } of pairs) if (keys.size < MAX_KEYS) keys.add(key);
  });
  const header = { line: records[0].line, cells: [...keys] };
  function* rows(): Iterable<TableRow> {
    for (const { line, pairs } of records) {
      const values = new Map(pairs.map(({ key, value }) => [key, value]));
      yield rowOf(
        line,
        header.cells.map((key) => values.get(key)),
      );
    }
  }
  yield* readRows(rows(), out, header);
}

/** An array of arrays, such as `[["teh", "the"]]`. */
export function readArrays(arrays: readonly ListNode[], out: ParsedList): Task {
  const rows = arrays.map(({ line, items }) => rowOf(line, items.slice(0, MAX_KEYS)));
  return readRows(
    rows.filter(({ cells }) => cells.some(Boolean)),
    out,
  );
}

function rowOf(line: number, values: readonly (DataNode | undefined)[]): TableRow {
  const arrays = new Map<number, readonly string[]>();
  const cells = values.map((value, index) => {
    if (value === undefined || value.kind === "text") return value?.text.trim() ?? "";
    // retext-equality maps each phrase to its category.
    const texts =
      value.kind === "map"
        ? value.pairs.map(({ key }) => key)
        : value.items.flatMap((item) => (item.kind === "text" ? item.text.trim() : []));
    arrays.set(index, texts);
    return texts.join("\n");
  });
  return { line, cells, arrays };
}

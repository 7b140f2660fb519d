import type { Machine } from "../machine";
import { HotTable } from "./hot-table";

/** A table takes time to make and to fill, which less text than this would not repay. */
export const WARM_UP_LENGTH = 1 << 19;
/** A table that fills up on less text than this has cost more than it saved. */
const PAYING_LENGTH = 1 << 23;

interface Use {
  /** How much text the machine has read since its table was last made or dropped. */
  length: number;
  table: HotTable | undefined;
  isGivenUp: boolean;
}

const uses = new WeakMap<Machine, Use>();

/** The table for a machine that is about to read `length` more units, if it is worth having one. */
export function hotTableFor(machine: Machine, length: number): HotTable | undefined {
  let use = uses.get(machine);
  if (!use) uses.set(machine, (use = { length: 0, table: undefined, isGivenUp: false }));
  if (use.table?.isFull) {
    use.isGivenUp = use.length < PAYING_LENGTH;
    use.table = undefined;
  }
  use.length += length;
  if (!use.table && !use.isGivenUp && use.length > WARM_UP_LENGTH) {
    use.table = HotTable.of(machine);
    use.isGivenUp = !use.table;
    use.length = 0;
  }
  return use.table;
}

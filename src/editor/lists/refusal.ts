import type { Place } from "./places";

/** A change that was not made, for a reason that the user can mend. It is no fault of ours. */
export class Refusal extends Error {
  /** @param place Where to mend it. */
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

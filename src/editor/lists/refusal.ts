import type { DefinitionPlace } from "./definition-place";

/** A change that was not made, for a reason that the user can mend. It is no fault of ours. */
export class Refusal extends Error {
  /** @param place Where to mend it. */
  constructor(
    message: string,
    readonly place?: DefinitionPlace,
  ) {
    super(message);
  }
}

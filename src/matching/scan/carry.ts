import { isSameSilence, NO_SILENCE, type SilenceBehind } from "../directives/silence";

/** All that a chunk needs to know of the text before its window. */
export interface Carry {
  /** By list index, how far the list's last hit reaches into the chunk. Empty if none does. */
  readonly overhangs: readonly number[];
  readonly isInUrl: boolean;
  readonly silence: SilenceBehind;
  /** The continuation marker of the line in which the chunk starts; none for the first chunk. */
  readonly marker: string | undefined;
  /** The same for the chunk before, which is where the window starts. */
  readonly windowMarker: string | undefined;
}

export const FIRST_CARRY: Carry = {
  overhangs: [],
  isInUrl: false,
  silence: NO_SILENCE,
  marker: undefined,
  windowMarker: undefined,
};

export function isSameCarry(a: Carry, b: Carry): boolean {
  return (
    a.isInUrl === b.isInUrl &&
    a.marker === b.marker &&
    a.windowMarker === b.windowMarker &&
    isSameSilence(a.silence, b.silence) &&
    a.overhangs.length === b.overhangs.length &&
    a.overhangs.every((overhang, listIndex) => overhang === b.overhangs[listIndex])
  );
}

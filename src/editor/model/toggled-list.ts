import { isRecord } from "../../base/records";
import { termFault } from "../../lists/entries/parsed-list";
import type { ListSetting, TermSetting } from "../../lists/schema/setting-types";
import type { Appearance, EntryDefaults, HighlightStyle, List } from "../../matching/model";
import { PALETTE_SIZE, paletteColor } from "../document/looks";

/** One text that Toggle Highlight marks. */
export interface Toggled {
  readonly text: string;
  readonly isWord: boolean;
  /** Decides its colour and its style. */
  readonly slot: number;
}

/** Each round through the palette has the next of these. */
const STYLES: readonly (HighlightStyle[] | undefined)[] = [
  undefined,
  ["background", "underline", "bold"],
  ["underline", "text"],
];
const ANYWHERE: EntryDefaults = { match: "substring" };

/** Takes what is usable of a stored value. */
export function readToggled(stored: unknown): Toggled[] {
  const isToggled = (item: unknown): item is Toggled =>
    isRecord(item) &&
    typeof item.text === "string" &&
    termFault(item.text) === undefined &&
    Number.isInteger(item.slot) &&
    (item.slot as number) >= 0;
  return Array.isArray(stored) ? stored.filter(isToggled) : [];
}

/** The colours that the workspace's lists have come last. */
export function freeSlot(items: readonly Toggled[], listCount: number): number {
  const taken = new Set(items.map(({ slot }) => slot));
  for (let turn = 0; ; turn++) {
    const slot = turn - (turn % PALETTE_SIZE) + ((turn + listCount) % PALETTE_SIZE);
    if (!taken.has(slot)) return slot;
  }
}

export function appearanceOf({ slot }: Toggled): Appearance {
  const style = STYLES[Math.floor(slot / PALETTE_SIZE) % STYLES.length];
  return { color: paletteColor(slot), ...(style && { style }) };
}

export function toggledList(name: string, items: readonly Toggled[]): List {
  const entries = items.map((item, position) => ({
    term: item.text,
    replacements: [],
    position,
    defaults: item.isWord ? undefined : ANYWHERE,
    ...appearanceOf(item),
  }));
  // An id in an address or a hash is just what one follows through a log.
  return { name, entries, severity: "none", ignoreUrls: false, isTemporary: true };
}

/** A list for the settings that gives the same hits, in the same colours. */
export function toggledSetting(items: readonly Toggled[]): ListSetting {
  const hasParts = items.some(({ isWord }) => !isWord);
  const terms = items.map((item): TermSetting => ({
    // A list has one way to match, so among parts of words a whole word needs a pattern.
    ...(hasParts && item.isWord ? { pattern: wordPattern(item.text) } : { term: item.text }),
    ...appearanceOf(item),
  }));
  return { severity: "none", ignoreUrls: false, ...(hasParts && { match: "substring" }), terms };
}

function wordPattern(word: string): string {
  const edge = (test: RegExp): string => (test.test(word) ? String.raw`\b` : "");
  const escaped = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return edge(/^[\p{L}\p{N}_]/u) + escaped + edge(/[\p{L}\p{N}_]$/u);
}

// What a hit looks like, as plain data. Each look on show costs VS Code a decoration type.
import { isGlossaryHit, type Appearance, type HighlightStyle } from "../../matching/model";
import type { List, SourcedHit } from "../../matching/model";

/** How many `termlight.list<n>…` colours the manifest contributes. */
export const PALETTE_SIZE = 6;
/** For one layer of one editor. */
export const MAX_LOOKS = 64;

export interface Look {
  /** A CSS colour or a theme colour id. */
  readonly color: string;
  /** Sorted. `quiet` is the underline of a glossary. */
  readonly styles: readonly (HighlightStyle | "quiet")[];
}

/** The value ends up in a style sheet, so it must not be able to close its declaration. */
export function isColor(color: string): boolean {
  return /^[\w#.,%/ -]+(\([\w#.,%/ -]*\))?$/.test(color);
}

export function paletteColor(place: number): string {
  return `termlight.list${(place % PALETTE_SIZE) + 1}Foreground`;
}

/** @param listNames Those that are switched off too, so that the others keep their colours. */
export function colorOf(
  listNames: readonly string[],
  list: Pick<List, "name" | "color">,
  entry?: Appearance,
): string {
  const chosen = [entry?.color, list.color].find((color) => color && isColor(color));
  return chosen ?? paletteColor(Math.max(0, listNames.indexOf(list.name)));
}

export function lookOf(
  listNames: readonly string[],
  hit: Pick<SourcedHit, "list" | "entry">,
): Look {
  const { list, entry } = hit;
  const chosen = [entry.style, list.style].find((style) => style?.length);
  const usual = isGlossaryHit(hit) ? "quiet" : "background";
  const styles: Look["styles"] = typeof chosen === "object" ? chosen : [chosen ?? usual];
  return { color: colorOf(listNames, list, entry), styles: [...new Set(styles)].sort() };
}

export function keyOfLook({ color, styles }: Look): string {
  return `${color};${styles.join()}`;
}

/** From the least loss to the most. */
const SIMPLIFIERS: readonly ((look: Look) => Look)[] = [
  (look) => look,
  ...[16, 8, 6, 4, 3].map((levels) => (look: Look) => ({
    ...look,
    color: round(look.color, levels),
  })),
  (look) => ({ ...look, color: coarsest(look.color) }),
  (look) => ({ color: coarsest(look.color), styles: look.styles.slice(0, 1) }),
  (look) => ({ color: anyOfPalette(look.color), styles: look.styles.slice(0, 1) }),
];

/** The same looks, made just so much alike that no more than `MAX_LOOKS` of them differ. */
export function boundLooks(looks: readonly Look[]): readonly Look[] {
  let simpler = looks;
  for (const simplify of looks.length > MAX_LOOKS ? SIMPLIFIERS : []) {
    simpler = looks.map(simplify);
    if (new Set(simpler.map(keyOfLook)).size <= MAX_LOOKS) break;
  }
  return simpler;
}

/** Leaves a colour alone unless it is given in hexadecimal or by `rgb()`. */
function round(color: string, levels: number): string {
  const step = 255 / (levels - 1);
  const digits = channelsOf(color)?.map((value) =>
    Math.round(Math.round(value / step) * step)
      .toString(16)
      .padStart(2, "0"),
  );
  return digits ? `#${digits.join("")}` : color;
}

function coarsest(color: string): string {
  return channelsOf(color) ? round(color, 3) : anyOfPalette(color);
}

function anyOfPalette(color: string): string {
  if (color.startsWith("termlight.list")) return color;
  return paletteColor([...color].reduce((sum, letter) => sum + letter.charCodeAt(0), 0));
}

function channelsOf(color: string): number[] | undefined {
  const long = color.replace(/^#(\w)(\w)(\w)\w?$/, "#$1$1$2$2$3$3");
  const hex = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})/i.exec(long);
  if (hex) return hex.slice(1).map((digits) => parseInt(digits, 16));
  const decimal = /^rgba?\( *(\d+)[, ]+(\d+)[, ]+(\d+)/i.exec(color);
  return decimal?.slice(1).map((digits) => Math.min(255, Number(digits)));
}

import * as vscode from "vscode";
import type { List } from "../../matching/model";
import type { FolderModel } from "../model/folder-model";

/** How many `termlight.list<n>…` colours the manifest contributes. */
const PALETTE_SIZE = 6;

type Color = string | vscode.ThemeColor;

export interface ListColors {
  /** Equal for lists that look the same. */
  readonly key: string;
  readonly background: Color;
  readonly border: Color;
  /** Opaque, for the overview ruler and icons. */
  readonly solid: Color;
}

/** The value ends up in a style sheet, so it must not be able to close its declaration. */
export function isColor(color: string): boolean {
  return /^[\w#.,%/ -]+(\([\w#.,%/ -]*\))?$/.test(color);
}

export function listColors(
  folder: Pick<FolderModel, "listNames">,
  { name, color }: Pick<List, "name" | "color">,
): ListColors {
  if (color && isColor(color)) return chosenColors(color);
  // Lists that are switched off keep their place, so the others keep their colours.
  const place = folder.listNames.indexOf(name);
  const key = `termlight.list${(Math.max(0, place) % PALETTE_SIZE) + 1}`;
  return {
    key,
    background: new vscode.ThemeColor(`${key}Background`),
    border: new vscode.ThemeColor(`${key}Border`),
    solid: new vscode.ThemeColor(`${key}Foreground`),
  };
}

/** An opaque colour would hide the text, so it draws the border and only tints the background. */
function chosenColors(color: string): ListColors {
  const isThemeColor = /^[a-z]\w*(\.\w+)+$|^[a-z]*(foreground|border)$/i.test(color);
  const solid = isThemeColor ? new vscode.ThemeColor(color) : color;
  const css = isThemeColor ? `var(--vscode-${color.replaceAll(".", "-")})` : color;
  const suitsBackground = /background$|^transparent$|^#(\w{4}){1,2}$|^(rgba|hsla)\(|\//i.test(
    color,
  );
  const background = suitsBackground ? solid : `color-mix(in srgb, ${css} 28%, transparent)`;
  return { key: color, background, border: solid, solid };
}

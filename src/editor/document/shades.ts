import * as vscode from "vscode";

type Color = string | vscode.ThemeColor;

/** What is made of one colour. */
export interface Shades {
  readonly background: Color;
  readonly border: Color;
  /** Opaque, for text, the overview ruler and icons. */
  readonly solid: Color;
  /** `solid`, for where only CSS will do. */
  readonly css: string;
}

/** An opaque colour would hide the text, so it draws the border and only tints the background. */
export function shadesOf(color: string): Shades {
  const isThemeColor = /^[a-z]\w*(\.\w+)+$|^[a-z]*(foreground|border)$/i.test(color);
  const solid = isThemeColor ? new vscode.ThemeColor(color) : color;
  const css = isThemeColor ? `var(--vscode-${color.replaceAll(".", "-")})` : color;
  const ofPalette = /^(termlight\.list\d)Foreground$/.exec(color)?.[1];
  if (ofPalette) {
    const background = new vscode.ThemeColor(`${ofPalette}Background`);
    return { background, border: new vscode.ThemeColor(`${ofPalette}Border`), solid, css };
  }
  const suitsBackground = /background$|^transparent$|^#(\w{4}){1,2}$|^(rgba|hsla)\(|\//i.test(
    color,
  );
  return { background: suitsBackground ? solid : tint(css, 28), border: solid, solid, css };
}

export function tint(css: string, percent: number): string {
  return `color-mix(in srgb, ${css} ${percent}%, transparent)`;
}

import * as vscode from "vscode";
import type { Look } from "./looks";
import { shadesOf, tint } from "./shades";

/** A picture cannot read the theme, so a theme colour gets what its id suggests. */
const MARK_COLORS: readonly (readonly [id: RegExp, light: string, dark: string])[] = [
  [/red|error|deleted|removed|failed/i, "#e51400", "#f14c4c"],
  [/list1|yellow|warning/i, "#b07800", "#f2b632"],
  [/list2|blue|info|link/i, "#0b6fd6", "#58a6ff"],
  [/list3|magenta/i, "#c9338a", "#f778ba"],
  [/list4|green|added|inserted|passed/i, "#1a8a42", "#4cc76a"],
  [/list5|purple/i, "#7d4fdb", "#b392f7"],
  [/list6|cyan/i, "#08858c", "#39c5cf"],
  [/orange/i, "#c45500", "#f0883e"],
  [/./, "#6e6e6e", "#9d9d9d"],
];

/** One decoration for the hit's text, and one for its line. Either may be missing. */
export function stylesOf({ color, styles }: Look): vscode.DecorationRenderOptions[] {
  const { background, border, solid, css } = shadesOf(color);
  const has = (style: Look["styles"][number]): boolean => styles.includes(style);
  const line = { borderColor: solid, borderRadius: undefined };
  const ofText: vscode.DecorationRenderOptions = {
    ...(has("background") && {
      backgroundColor: background,
      borderColor: border,
      borderWidth: "1px",
      borderStyle: "solid",
      borderRadius: "3px",
    }),
    ...(has("underline") && { ...line, borderWidth: "0 0 2px 0", borderStyle: "solid" }),
    ...(has("quiet") && { ...line, borderWidth: "0 0 1px 0", borderStyle: "dashed" }),
    ...(has("text") && { color: solid }),
    ...(has("bold") && { fontWeight: "bold" }),
    ...(has("strikethrough") && { textDecoration: `line-through ${css} 2px` }),
  };
  const ofLine: vscode.DecorationRenderOptions = {
    ...(has("wholeLine") && {
      backgroundColor: tint(css, 16),
      // Only high-contrast themes have this colour, and in them a tint is not enough.
      borderColor: new vscode.ThemeColor("contrastBorder"),
      borderWidth: "1px 0",
      borderStyle: "dotted",
    }),
    ...(has("gutter") && gutterMark(color, typeof solid !== "string")),
  };
  const isUsed = (options: object): boolean => Object.keys(options).length > 0;
  return [
    ...(isUsed(ofText) ? [ofText] : []),
    ...(isUsed(ofLine) ? [{ ...ofLine, isWholeLine: true }] : []),
  ];
}

function gutterMark(color: string, isThemeColor: boolean): vscode.DecorationRenderOptions {
  if (!isThemeColor) return diamond(color);
  const [, light, dark] = MARK_COLORS.find(([id]) => id.test(color))!;
  return { light: diamond(light), dark: diamond(dark) };
}

/** A round mark there would pass for a breakpoint. */
function diamond(fill: string): vscode.ThemableDecorationRenderOptions {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M8 3.5L12.5 8 8 12.5 3.5 8z" fill="${fill}"/></svg>`;
  const gutterIconPath = vscode.Uri.from({
    scheme: "data",
    path: `image/svg+xml;base64,${btoa(svg)}`,
  });
  return { gutterIconPath, gutterIconSize: "contain" };
}

import * as vscode from "vscode";
import type { Appearance, List, Severity } from "../../matching/model";
import { colorOf } from "../document/looks";
import { shadesOf } from "../document/shades";
import type { FolderModel } from "../model/folder-model";
import { SEVERITY_ICONS } from "../support/severities";

/** A theme icon takes only theme colours, so for a CSS colour its shape is drawn anew. */
const SHAPES: Record<Severity, string> = {
  error: '<circle cx="8" cy="8" r="6.4"/><path d="M5.5 5.5l5 5m0-5l-5 5"/>',
  warning: '<path d="M8 1.8l6.5 11.7h-13zM8 6v4m0 1v1.2"/>',
  information: '<circle cx="8" cy="8" r="6.4"/><path d="M8 7v4.5M8 4.5v1.3"/>',
  hint: '<path d="M6 10.5a4.5 4.5 0 1 1 4 0v3.5h-4zh4"/>',
  none: '<circle cx="8" cy="8" r="3.4" fill="currentColor"/>',
};

interface Colored {
  readonly folder: Pick<FolderModel, "listNames">;
  readonly list: Pick<List, "name" | "color">;
  readonly entry?: Appearance;
}

/** The shape of a severity, or else a dot, in the colour of the highlights. */
export function listIcon(
  { folder, list, entry }: Colored,
  severity: Severity = "none",
): vscode.ThemeIcon | vscode.Uri {
  const { solid } = shadesOf(colorOf(folder.listNames, list, entry));
  if (typeof solid !== "string") return new vscode.ThemeIcon(SEVERITY_ICONS[severity], solid);
  const paint = `color="${solid}" fill="none" stroke="currentColor" stroke-width="1.2"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" ${paint}>${SHAPES[severity]}</svg>`;
  return vscode.Uri.from({ scheme: "data", path: `image/svg+xml;base64,${btoa(svg)}` });
}

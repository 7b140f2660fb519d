import type { Task } from "../../base/task";
import type { DocumentOptions, Span } from "../model";
import { Cell } from "./cell";
import { jsonStringAt, visitStrings, type JsonPath } from "./json-strings";

export interface NotebookOptions extends DocumentOptions {
  /** Cells in other languages are not checked. */
  readonly isEnabled?: (languageId: string) => boolean;
}

/** The kernels whose name for their language is not its id. */
const KERNEL_LANGUAGES = new Map([
  ["bash", "shellscript"],
  ["sh", "shellscript"],
  ["c#", "csharp"],
  ["f#", "fsharp"],
  ["q#", "qsharp"],
  ["c++", "cpp"],
  ["ipython", "python"],
]);

/** A cell has its notebook's path too, but a language of its own. */
export function isNotebook({ path, languageId = "json" }: DocumentOptions): boolean {
  return languageId === "jupyter" || (/^jsonc?$/.test(languageId) && /\.ipynb$/i.test(path ?? ""));
}

/** Why a text is not a Jupyter notebook, if it is not. */
export function notebookFault(json: string): string | undefined {
  try {
    const root = JSON.parse(json.replace(/^\ufeff/, "")) as Record<string, unknown> | null;
    return Array.isArray(root?.cells ?? root?.worksheets) ? undefined : 'it has no "cells"';
  } catch {
    return "it is not valid JSON";
  }
}

interface Draft {
  readonly number: number;
  readonly source: Span[];
  type?: string;
  language?: string;
}

/** The cells that have a source, by number, or `undefined` if the text is no notebook. */
export function* readCells(json: string): Task<Map<number, Cell> | undefined> {
  if (notebookFault(json)) return undefined;
  const drafts = new Map<number, Draft>();
  const kernel = new Map<JsonPath[number], string>();
  yield* visitStrings(json, (whole, span) => {
    // Version 3 of the format has its cells in a worksheet, and calls their code "input".
    const from = whole[0] === "worksheets" && whole[1] === 0 ? 2 : 0;
    const [section, index, key, inner, innermost] = whole.slice(from, from + 5);
    if (section === "metadata" && whole.length === 3) {
      kernel.set(`${index}.${key}`, jsonStringAt(json, span));
    }
    if (section !== "cells" || typeof index !== "number") return;
    const draft = drafts.get(index) ?? { number: index + 1, source: [] };
    drafts.set(index, draft);
    if (key === "source" || key === "input") draft.source.push(span);
    else if (key === "cell_type") draft.type = jsonStringAt(json, span);
    else if (key === "metadata" && inner === "vscode" && innermost === "languageId") {
      draft.language = jsonStringAt(json, span);
    }
  });
  const code = languageOfKernel(
    kernel.get("language_info.name") || kernel.get("kernelspec.language") || "python",
  );
  const cells = new Map<number, Cell>();
  for (const { number, source, type, language } of drafts.values()) {
    const languageId = type === "code" ? language || code : type === "raw" ? "raw" : "markdown";
    if (source.length > 0) cells.set(number, new Cell(json, source, number, languageId));
    yield;
  }
  return cells;
}

function languageOfKernel(written: string): string {
  const name = written.toLowerCase();
  return KERNEL_LANGUAGES.get(name.replace(/\d+$/, "")) ?? name.replace(/^python\d$/, "python");
}

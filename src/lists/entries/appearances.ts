import { quote } from "../../base/wording";
import type { Appearance } from "../../matching/model";
import { COLOR } from "../schema/loose-values";
import { STYLE } from "../schema/term-keys";
import type { ParsedList } from "./parsed-list";

/** A colour that is none gets a warning, and its term takes the list's. */
export function readColor(out: ParsedList, position: number, text?: string): Appearance {
  let color = text?.trim();
  COLOR.check(color ?? "", [], (_path, predicate) => {
    out.warnOnce(position, `The colour ${predicate}`);
    color = undefined;
  });
  return color ? { color } : {};
}

/** Reads a cell such as `bold, underline`. */
export function readStyle(out: ParsedList, position: number, text?: string): Appearance {
  if (!text) return {};
  const style: unknown = text.split(/[\s,;+|]+/).filter(Boolean);
  if (STYLE.check(style, [], () => {})) return { style };
  out.warnOnce(position, `Ignored the style ${quote(text)}: use ${STYLE.wanted}.`);
  return {};
}

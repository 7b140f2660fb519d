import { enter, region, token } from "../lexer/rules";
import { LINE_END } from "./common";

const comment = region("unchecked", () => [LINE_END]);
const belowScissors = region("unchecked", () => []);
const trailer = region("metadata", () => [LINE_END]);

/** Those that name people or changes. Others, such as `BREAKING-CHANGE:`, hold sentences. */
export const TRAILER = enter(/^(?:[A-Z][A-Za-z-]*-[Bb]y|Change-Id|Cc): /, trailer);
export const BACKTICKED = token(/`[^`\r\n]+`/, "inlineLiteral");

export const gitCommit = region("prose", () => [
  enter(/^\S+ -{8,40} >8 -{8,40}$/, belowScissors),
  enter(/^\uFEFF?#/, comment),
  // Git's comments under `core.commentChar`, of which ";" is the usual one and the first of `auto`.
  enter(/^;(?:[ \t]|$)/, comment),
  TRAILER,
  token(/^[ \t]*(?:[-*+]|\d{1,3}[.)])[ \t]/, "blockEdge"),
  BACKTICKED,
]);

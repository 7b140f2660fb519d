import { formatCount } from "../base/wording";
import { LimitError } from "../matching/limits";

export const MEGABYTE = 1024 * 1024;

export const MAX_LIST_FILE_BYTES = 128 * MEGABYTE;
/** The parts of a workbook that hold its cells, once unpacked. */
export const MAX_UNPACKED_BYTES = 256 * MEGABYTE;
/** Per list, imports included. */
export const MAX_LIST_FILES = 10_000;
/** The folders that one glob may search. */
export const MAX_GLOB_FOLDERS = 100_000;
export const MAX_IMPORT_DEPTH = 32;
/** Levels of YAML, JSON and XML, and of groups in a pattern. */
export const MAX_NESTING = 100;
/** The values that the aliases of one YAML file may stand for, in all. */
export const MAX_ALIASED_VALUES = 1_000_000;
/** One line, cell or pattern, in UTF-16 units. */
export const MAX_ENTRY_LENGTH = 100_000;
/** The terms that one pattern may stand for. */
export const MAX_EXPANSIONS = 1_000;
/** The length of those terms together. */
export const MAX_EXPANDED_LENGTH = 200_000;
/** What the patterns with several terms may stand for in one file, or in one list's `terms`. */
export const MAX_EXPANDED_TERMS = 1_000_000;
/** The ways in which one lookaround may match, which bounds its backtracking. */
export const MAX_LOOKAROUND_PATHS = 5_000;
/** The size of an open-ended pattern, which bounds the work for each character of a text. */
export const MAX_PATTERN_STEPS = 20_000;
/** Each level lets a pattern read further from its hit. */
export const MAX_LOOKAROUND_DEPTH = 4;
/** Further problems of a file are only counted. */
export const MAX_PROBLEMS_PER_FILE = 500;

/** `subject` is the start of a sentence that ends "… the limit of 10 things." */
export function limitError(subject: string, limit: number, unit: string): LimitError {
  return new LimitError(`${subject} the limit of ${formatCount(limit)} ${unit}.`);
}

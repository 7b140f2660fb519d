// The values of `terms`, `files` and `allow`.
import { isRecord } from "../../base/records";
import { termFault } from "../entries/parsed-list";
import { compileExpression } from "../patterns/expression";
import { PatternError } from "../patterns/syntax";
import { FILE_KEYS, FORMAT_MEANINGS, type FileSetting } from "./file-keys";
import { ENTRY_KEYS } from "./term-keys";
import { declareKey, FILLED_STRING, isFilled, objectOf, STRING, valueType } from "./value-types";
import type { ShapeOf, ValueType } from "./value-types";

type TermDetails = Omit<ShapeOf<typeof ENTRY_KEYS>, "term" | "pattern">;

/** `"term"`, `"term -> a, b"`, a literal term, or a regular expression. */
export type TermSetting =
  string | (TermDetails & { readonly term: string }) | (TermDetails & { readonly pattern: string });

const STRING_OR_OBJECT = { type: ["string", "object"], minLength: 1 };

/** The items are checked as they are read, since a faulty one costs only itself. */
export const TERM_ITEMS = valueType<readonly TermSetting[]>(
  {
    type: "array",
    items: {
      ...objectOf(ENTRY_KEYS).schema,
      ...STRING_OR_OBJECT,
      if: { type: "object" },
      then: { oneOf: [{ required: ["term"] }, { required: ["pattern"] }] },
      defaultSnippets: [
        { label: "Term with a replacement", body: "${1:term} -> ${2:replacement}" },
        { label: "Term with a note", body: { term: "$1", replace: ["$2"], note: "$3" } },
        { label: "Pattern", body: { pattern: "$1", replace: ["$2"] } },
      ],
    },
  },
  "an array",
  Array.isArray,
);

const FILE_OBJECT = objectOf(FILE_KEYS);
const FILE_PATH = valueType<string>({}, "a path or an object", isFilled);

export const FILE_ITEM: ValueType<string | FileSetting> = {
  schema: {
    ...FILE_OBJECT.schema,
    ...STRING_OR_OBJECT,
    required: ["path"],
    defaultSnippets: [
      { label: "Path", body: "${1:terms.txt}" },
      {
        label: "Path with a format",
        body: { path: "$1", format: `\${2|${Object.keys(FORMAT_MEANINGS).join(",")}|}` },
      },
      {
        label: "Table with named columns",
        body: { path: "${1:terms.csv}", columns: { term: "$2", replace: "$3" } },
      },
    ],
  },
  check(value, path, report): value is string | FileSetting {
    if (!isRecord(value)) return FILE_PATH.check(value, path, report);
    if (value.path !== undefined && value.path !== null)
      return FILE_OBJECT.check(value, path, report);
    report(path, 'needs a "path".');
    return false;
  },
};

const PHRASE_ITEM: ValueType<string> = {
  schema: FILLED_STRING.schema,
  check(value, path, report): value is string {
    if (!STRING.check(value, path, report)) return false;
    const fault = termFault(value);
    if (fault !== undefined) report(path, `is skipped: ${fault}.`, "warning");
    return true;
  },
};

const ALLOWED_PATTERN = objectOf({
  pattern: declareKey(
    FILLED_STRING,
    "A regular expression. Nothing of the list is flagged inside a match of it.",
  ),
});

export const ALLOW_ITEM: ValueType<string | { readonly pattern: string }> = {
  schema: { ...ALLOWED_PATTERN.schema, ...STRING_OR_OBJECT, required: ["pattern"] },
  check(value, path, report): value is string | { readonly pattern: string } {
    if (!isRecord(value)) return PHRASE_ITEM.check(value, path, report);
    if (!ALLOWED_PATTERN.check(value, path, report)) return false;
    if (typeof value.pattern !== "string") {
      report(path, 'needs a "pattern".');
      return false;
    }
    try {
      compileExpression(value.pattern, { caseSensitive: false });
      return true;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      report([...path, "pattern"], `cannot be used: ${error.message}.`);
      return false;
    }
  },
};

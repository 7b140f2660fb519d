// The values of `terms`, `files` and `allow`.
import { isRecord } from "../../base/records";
import { termFault } from "../entries/parsed-list";
import { FILE_KEYS, FORMAT_MEANINGS } from "./file-keys";
import { ENTRY_KEYS } from "./term-keys";
import { FILLED_STRING, isFilled, objectOf, STRING, valueType } from "./value-types";
import type { ShapeOf, ValueType } from "./value-types";

type TermDetails = Omit<ShapeOf<typeof ENTRY_KEYS>, "term" | "pattern">;

/** `"term"`, `"term -> a, b"`, a literal term, or a regular expression. */
export type TermSetting =
  string | (TermDetails & { readonly term: string }) | (TermDetails & { readonly pattern: string });

export interface FileSetting extends ShapeOf<typeof FILE_KEYS> {
  readonly path: string;
}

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

export const PHRASE_ITEM: ValueType<string> = {
  schema: FILLED_STRING.schema,
  check(value, path, report): value is string {
    if (!STRING.check(value, path, report)) return false;
    const fault = termFault(value);
    if (fault !== undefined) report(path, `is skipped: ${fault}.`, "warning");
    return true;
  },
};

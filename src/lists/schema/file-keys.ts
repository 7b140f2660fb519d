// The keys of an object in `files`. After a change, run `npm run schema`.
import { isKnownEncoding } from "../../base/decoding";
import { choiceOf, declareKey, FILLED_STRING, FLAG, isFilled } from "./value-types";
import { objectOf, valueType, type ShapeOf, type ValueType } from "./value-types";

export const FORMAT_MEANINGS = {
  text: "One term a line, or `term -> a, b`.",
  csv: "CSV, TSV or an Excel workbook.",
  json: "JSON, JSONC or YAML: an array of entries, or an object from term to replacement.",
  vale: "A .vale.ini, or a Vale rule or vocabulary.",
  woke: "A woke configuration.",
  cspell: "A cspell configuration or dictionary.",
  codespell: "A codespell dictionary.",
  prh: "A prh rule file.",
  tbx: "A TBX glossary.",
};

const NAME_OR_NUMBER = valueType<string | number>(
  { type: ["string", "integer"], minimum: 1 },
  "a name or a number from 1",
  (value) => isFilled(value) || (Number.isInteger(value) && (value as number) >= 1),
);

const column = (content: string): ValueType<string | number> =>
  declareKey(NAME_OR_NUMBER, `The column with the ${content}: a header name, or a number from 1.`);

export const COLUMN_KEYS = {
  term: column("term"),
  replace: column("replacements"),
  note: column("note"),
  severity: column("severity"),
  link: column("link"),
};

export const FILE_KEYS = {
  path: declareKey(FILLED_STRING, "A path or glob, relative to the workspace folder."),
  format: declareKey(
    choiceOf(FORMAT_MEANINGS),
    "Overrides the format that is recognised from the name and content.",
  ),
  encoding: declareKey(
    valueType<string>(
      { type: "string", examples: ["windows1252", "windows1251", "shiftjis", "gbk"] },
      'an encoding such as "windows1252" or "shiftjis"',
      (value) => isFilled(value) && isKnownEncoding(value),
    ),
    "The encoding of a file that is not UTF-8 or UTF-16, named as in `files.encoding`.",
  ),
  columns: declareKey(objectOf(COLUMN_KEYS), "Which columns of a table hold what."),
  header: declareKey(FLAG, "Whether a table has a header row. Recognised when left out."),
  delimiter: declareKey(
    valueType<string>(
      { type: "string", minLength: 1, examples: [",", ";", "\t"] },
      "one character other than a quote or a line break",
      (value) => typeof value === "string" && /^[^"\r\n\uFEFF]$/.test(value),
    ),
    "What separates the cells of a CSV file. Recognised when left out.",
  ),
  sheet: declareKey(NAME_OR_NUMBER, "The sheet of a workbook: a name, or a number from 1."),
  language: declareKey(
    { ...FILLED_STRING, schema: { type: "string" } },
    "The language to take from a TBX glossary, such as `en`.",
  ),
};

export interface FileSetting extends ShapeOf<typeof FILE_KEYS> {
  readonly path: string;
}

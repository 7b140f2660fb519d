// The keys of an object in `files`. After a change, run `npm run schema`.
import { isKnownEncoding } from "../../base/decoding";
import { choiceOf, declareKey, FILLED_STRING, FLAG, isFilled } from "./value-types";
import { objectOf, valueType, type ShapeOf, type ValueType } from "./value-types";

export const FORMAT_MEANINGS = {
  text: "One term a line, or `term -> a, b`.",
  pairs: "A term and its replacements on each line, around a `delimiter` such as `=` or `||`.",
  markdown: "The tables of a Markdown page, or else its bullet lists.",
  typos: "The configuration of typos.",
  csv: "CSV, TSV or an Excel workbook.",
  json: "JSON, JSON Lines, YAML or TOML: an array of entries, or an object from term to replacement.",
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

export type ColumnChoice = string | number | readonly (string | number)[];

const COLUMNS = valueType<ColumnChoice>(
  { type: ["string", "integer", "array"], minimum: 1, items: NAME_OR_NUMBER.schema },
  "a name or a number from 1, or an array of them",
  (value) => [value].flat().every((one) => NAME_OR_NUMBER.check(one, [], () => {})),
);

const column = (
  content: string,
  type: ValueType<ColumnChoice> = NAME_OR_NUMBER,
): ValueType<ColumnChoice> =>
  declareKey(type, `The column with the ${content}: a header name, or a number from 1.`);

const SHAPE_MEANINGS = {
  map: "Each key is a term, and its value holds the replacements.",
  groups: "The terms stand under categories or beside metadata.",
  notes: "Each value is a note, as in a glossary.",
  switches: "`true` flags a term, and `false` does not.",
  weights: "Numbers rate the terms, and are not read.",
  patterns: "Each term is a regular expression.",
  terminology: "As in textlint's terminology rule: right spellings, and `[pattern, replacement]`.",
};

export type Shape = keyof typeof SHAPE_MEANINGS;

export const COLUMN_KEYS = {
  term: column("term"),
  replace: column("replacements", COLUMNS),
  note: column("note", COLUMNS),
  severity: column("severity"),
  link: column("link"),
  color: column("colour"),
  style: column("style"),
  status: column("status, such as `approved` or `deprecated`"),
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
  columns: declareKey(
    objectOf(COLUMN_KEYS),
    "Which columns of a table, or keys of an object, hold what.",
  ),
  shape: declareKey(choiceOf(SHAPE_MEANINGS), "What the keys and values of the file stand for."),
  header: declareKey(FLAG, "Whether a table has a header row. Recognised when left out."),
  delimiter: declareKey(
    valueType<string>(
      { type: "string", minLength: 1, examples: [",", ";", "\t"] },
      "up to three characters other than quotes and line breaks",
      (value) => typeof value === "string" && /^[^"\r\n\uFEFF]{1,3}$/.test(value),
    ),
    "What separates the cells of a CSV file, or the sides of a pair. Recognised when left out.",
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

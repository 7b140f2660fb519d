import type { Task } from "../../base/task";
import { readCodespellLine } from "../formats/codespell";
import { detectLayout, isJson, type Layout } from "../formats/detection";
import { lazy } from "../formats/lazy-readers";
import {
  isLineFormat,
  type LineFormat,
  type LineReader,
  readLines,
  rereadLines,
} from "../formats/lines";
import { extension } from "../../base/paths";
import { ownUpToGuess } from "../entries/guesses";
import type { DataNode } from "../formats/data-tree";
import { chooseLineLayout } from "../formats/line-layouts";
import { readPairLines } from "../formats/pairs";
import { readWeightedLines } from "../formats/weighted-lines";
import { readTextLine } from "../formats/text";
import { ParsedList, ReadError, type ReadOptions } from "../entries/parsed-list";
import { reuseEntries } from "../entries/reuse";
import type { Format } from "../schema/setting-types";

/** The tidied text of a file, or the bytes of a workbook. */
export type Content = string | Uint8Array;

export interface FileVersion {
  readonly content: Content;
  readonly format: Format;
  readonly parsedList: ParsedList;
  /** Every remark is about one line, so the next version can be read line by line. */
  readonly isByLine?: boolean;
}

export const LINE_READERS: Record<LineFormat, LineReader> = {
  text: readTextLine,
  codespell: readCodespellLine,
};

/**
 * Reads a file, keeping the entries that it shares with `previous`.
 * Throws a `ReadError` or a `LimitError` when the file as a whole is unusable.
 */
export function* readListFile(
  path: string,
  content: Content,
  options: ReadOptions,
  previous?: FileVersion,
): Task<FileVersion> {
  const parsedList = new ParsedList(path, options);
  try {
    return yield* readInto(parsedList, path, content, previous);
  } catch (error) {
    if (error instanceof ReadError) error.partial = parsedList;
    throw error;
  }
}

function* readInto(
  parsedList: ParsedList,
  path: string,
  content: Content,
  previous?: FileVersion,
): Task<FileVersion> {
  let format: Format = "csv";
  let isByLine = false;
  if (typeof content !== "string") {
    yield* lazy.xlsx().readWorkbook(content, parsedList);
  } else {
    const detected = detectLayout(path, content, parsedList.options.format);
    const { layout, delimiter } = chooseLineLayout(detected, content, parsedList);
    isByLine = isLineFormat(layout) && parsedList.remarks.length === 0;
    if (
      isByLine &&
      isLineFormat(layout) &&
      previous?.isByLine &&
      previous.format === layout &&
      previous.parsedList.omittedRemarks === 0
    ) {
      const task = rereadLines(
        content,
        previous.content as string,
        previous.parsedList,
        LINE_READERS[layout],
      );
      return { content, format: layout, parsedList: yield* task, isByLine };
    }
    format = yield* readText(path, content, layout, parsedList, delimiter);
  }
  yield* ownUpToGuess(parsedList);
  if (previous)
    parsedList.entries = yield* reuseEntries(previous.parsedList.entries, parsedList.entries);
  return { content, format, parsedList, isByLine };
}

function* readText(
  path: string,
  text: string,
  layout: Layout,
  out: ParsedList,
  delimiter?: string,
): Task<Format> {
  switch (layout) {
    case "text":
    case "codespell":
      yield* readLines(text, out, LINE_READERS[layout]);
      return layout;
    case "csv":
      yield* lazy.csv().readCsv(text, out, delimiter);
      return layout;
    case "pairs":
      yield* readPairLines(text, out, delimiter);
      return layout;
    case "weights":
      yield* readWeightedLines(text, out);
      return "pairs";
    case "markdown":
      yield* lazy.markdown().readMarkdown(text, out);
      return layout;
    case "tbx":
      yield* lazy.tbx().readTbx(text, out);
      return layout;
    case "vale-config":
      lazy.vale().readValeConfig(text, out);
      return "vale";
    case "vale-vocabulary":
      yield* lazy.vale().readVocabulary(text, out);
      return "vale";
    case "cspell-dictionary":
      yield* lazy.cspellDictionary().readCspellDictionary(text, out);
      return "cspell";
    case "data": {
      return yield* lazy.dataFormats().readData(yield* parseData(path, text, out), out);
    }
  }
}

function* parseData(path: string, text: string, out: ParsedList): Task<DataNode> {
  const type = extension(path);
  if (type === ".toml" || out.options.format === "typos") return lazy.tomlTree().parseToml(text);
  if (!isJson(path, text)) return yield* lazy.yamlTree().parseYaml(text);
  return yield* lazy.jsonTree().parseJson(text, type === ".jsonl" || type === ".ndjson");
}

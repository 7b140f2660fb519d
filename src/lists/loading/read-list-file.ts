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
import { readTextLine } from "../formats/text";
import { ParsedList, type ReadOptions } from "../entries/parsed-list";
import { reuseEntries } from "../entries/reuse";
import type { Format } from "../schema/setting-types";

/** The tidied text of a file, or the bytes of a workbook. */
export type Content = string | Uint8Array;

export interface FileVersion {
  readonly content: Content;
  readonly format: Format;
  readonly parsedList: ParsedList;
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
  let format: Format = "csv";
  if (typeof content !== "string") {
    yield* lazy.xlsx().readWorkbook(content, parsedList);
  } else {
    const layout = detectLayout(path, content, options.format);
    if (
      isLineFormat(layout) &&
      previous?.format === layout &&
      previous.parsedList.omittedRemarks === 0
    ) {
      const task = rereadLines(
        content,
        previous.content as string,
        previous.parsedList,
        LINE_READERS[layout],
      );
      return { content, format: layout, parsedList: yield* task };
    }
    format = yield* readText(path, content, layout, parsedList);
  }
  if (previous)
    parsedList.entries = yield* reuseEntries(previous.parsedList.entries, parsedList.entries);
  return { content, format, parsedList };
}

function* readText(path: string, text: string, layout: Layout, out: ParsedList): Task<Format> {
  switch (layout) {
    case "text":
    case "codespell":
      yield* readLines(text, out, LINE_READERS[layout]);
      return layout;
    case "csv":
      yield* lazy.csv().readCsv(text, out);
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
      const parse = isJson(path, text) ? lazy.jsonTree().parseJson : lazy.yamlTree().parseYaml;
      return yield* lazy.dataFormats().readData(yield* parse(text), out);
    }
  }
}

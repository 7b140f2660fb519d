import { finishInSlices, type Task } from "../matching/time-slices";
import { readCodespellLine } from "./formats/codespell";
import { detectLayout, isJson, type Layout } from "./formats/detection";
import { type LineReader, readLines, rereadLines } from "./formats/lines";
import { readTextLine } from "./formats/text";
import { Reading, type ReadOptions } from "./reading";
import { reuseEntries } from "./reuse";
import type { Format } from "./setting-types";

/** The tidied text of a file, or the bytes of a workbook. */
export type Content = string | Uint8Array;

export interface FileVersion {
  readonly content: Content;
  readonly format: Format;
  readonly reading: Reading;
}

type Run = <Result>(task: Task<Result>) => Promise<Result>;

const LINE_READERS = { text: readTextLine, codespell: readCodespellLine } satisfies Record<
  string,
  LineReader
>;

/**
 * Reads a file in slices, keeping the entries that it shares with `previous`.
 * Throws a `ReadError` or a `LimitError` when the file as a whole is unusable.
 */
export async function readListFile(
  path: string,
  content: Content,
  options: ReadOptions,
  previous?: FileVersion,
  signal?: AbortSignal,
): Promise<FileVersion> {
  const run: Run = (task) => finishInSlices(task, signal);
  const reading = new Reading(path, options);
  let format: Format = "csv";
  if (typeof content !== "string") {
    await run((await import("./formats/xlsx")).readWorkbook(content, reading));
  } else {
    const layout = detectLayout(path, content, options.format);
    if (
      isLineLayout(layout) &&
      previous?.format === layout &&
      previous.reading.omittedRemarks === 0
    ) {
      const task = rereadLines(
        content,
        previous.content as string,
        previous.reading,
        LINE_READERS[layout],
      );
      return { content, format: layout, reading: await run(task) };
    }
    format = await readText(path, content, layout, reading, run);
  }
  if (previous)
    reading.entries = await run(reuseEntries(previous.reading.entries, reading.entries));
  return { content, format, reading };
}

function isLineLayout(layout: Layout): layout is keyof typeof LINE_READERS {
  return layout in LINE_READERS;
}

async function readText(
  path: string,
  text: string,
  layout: Layout,
  out: Reading,
  run: Run,
): Promise<Format> {
  switch (layout) {
    case "text":
    case "codespell":
      await run(readLines(text, out, LINE_READERS[layout]));
      return layout;
    case "csv":
      await run((await import("./formats/csv")).readCsv(text, out));
      return layout;
    case "tbx":
      await run((await import("./formats/tbx")).readTbx(text, out));
      return layout;
    case "vale-vocabulary":
      await run((await import("./formats/vale-vocabulary")).readVocabulary(text, out));
      return "vale";
    case "cspell-dictionary":
      await run((await import("./formats/cspell-dictionary")).readCspellDictionary(text, out));
      return "cspell";
    case "data": {
      const root = isJson(path, text)
        ? await run((await import("./formats/json-tree")).parseJson(text))
        : await run((await import("./formats/yaml-tree")).parseYaml(text));
      return run((await import("./formats/data-formats")).readData(root, out));
    }
  }
}

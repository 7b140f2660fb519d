import * as vscode from "vscode";
import { detectEncoding, encodingName, isKnownEncoding, type Encoding } from "../../base/decoding";
import {
  formatEntryLine,
  parseEntryLine,
  UnwritableEntryError,
} from "../../lists/editing/entry-line";
import { addEntryEdit, removeEntryEdits, type LineList } from "../../lists/editing/line-edits";
import { FileFinder } from "../../lists/loading/file-finder";
import { isLineFormat, type LineFormat } from "../../lists/formats/lines";
import { decodeList } from "../../lists/loading/list-text";
import type { ListSource } from "../../lists/model";
import type { FileSetting, ListSetting } from "../../lists/schema/setting-types";
import type { TermLine } from "../../lists/entries/term-line";
import { withoutFence } from "../../lists/loading/tidy-text";
import type { List, TextEdit } from "../../matching/model";
import type { Task } from "../../base/task";
import { finishInSlices } from "../../base/time-slices";
import type { ListFolder } from "../model/list-folder";
import { homeFolder } from "../model/host";
import { editFile, type SaveOutcome, type Plan } from "./file-edits";
import { valueAt } from "./settings/list-settings";

/** A list file with one entry a line. No other kind can be changed without risk to its layout. */
export interface LineSource extends ListSource {
  readonly file: string;
  readonly format: LineFormat;
}

const PIECE_LENGTH = 16_384;

export function isLineSource(source: ListSource): source is LineSource {
  return source.file !== undefined && isLineFormat(source.format);
}

/** Throws an `UnwritableEntryError` for an entry that a line cannot hold. */
export function addLine(
  folder: ListFolder,
  list: string,
  source: LineSource,
  entry: TermLine,
): Promise<SaveOutcome> {
  return editLines(folder, list, source, (lines) => {
    const tidy = lines.text.replace(/\r\n?/g, "\n");
    if (withoutFence(tidy) !== tidy)
      throw new UnwritableEntryError(
        entry.term,
        source.format,
        // Not translated: it ends a sentence of the core.
        "the line would follow the closing code fence",
      );
    return [addEntryEdit(lines, entry)];
  });
}

export function removeLines(
  folder: ListFolder,
  list: List,
  source: LineSource,
  term: string,
): Promise<SaveOutcome> {
  return editLines(folder, list.name, source, (lines) =>
    finishInSlices(removalsInPieces(lines, term, list)),
  );
}

/** Gives the lines of a term, as it is spelt there, new replacements. Throws as `addLine` does. */
export function rewriteLines(
  folder: ListFolder,
  list: string,
  source: LineSource,
  entry: TermLine,
): Promise<SaveOutcome> {
  const line = formatEntryLine(entry, source.format);
  const [word] = entry.term.split(/\s/);
  return editLines(folder, list, source, ({ text }) =>
    [...text.matchAll(/\S(?:[^\r\n]*\S)?/g)]
      .filter(
        ([old]) => old.includes(word) && parseEntryLine(old, source.format)?.term === entry.term,
      )
      .map(({ 0: old, index }) => ({ start: index, end: index + old.length, text: line })),
  );
}

function* removalsInPieces(lines: LineList, term: string, list: List): Task<TextEdit[]> {
  const { text } = lines;
  const edits: TextEdit[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf("\n", start + PIECE_LENGTH) + 1 || text.length;
    for (const edit of removeEntryEdits({ ...lines, text: text.slice(start, end) }, term, list))
      edits.push({ ...edit, start: start + edit.start, end: start + edit.end });
    yield;
  }
  return edits;
}

async function editLines(
  folder: ListFolder,
  list: string,
  { file: path, format }: LineSource,
  plan: (lines: LineList) => ReturnType<Plan>,
): Promise<SaveOutcome> {
  const options = await optionsOf(folder, list, path);
  const outcome = await editFile(
    folder.fileSystem.toUri(path),
    (text) => plan({ path, text, format, isFormatSet: options?.format === format }),
    (bytes) => encodingOf(bytes, options?.encoding, folder.config.settings.encoding()),
  );
  await folder.workspace.reload();
  return outcome;
}

/** The item of `files` that gives a file its options, if one does. */
async function optionsOf(
  folder: ListFolder,
  list: string,
  path: string,
): Promise<FileSetting | undefined> {
  const items = valueAt(folder.config.lists, [list, "files"]) as ListSetting["files"];
  const finder = new FileFinder(
    {
      fileSystem: folder.fileSystem,
      folder: folder.workspace.path,
      home: homeFolder(folder.workspace.uri),
    },
    { confineTo: vscode.workspace.isTrusted ? undefined : [folder.workspace.path ?? []].flat() },
  );
  const from = folder.config.originOf(list, "files")?.folder;
  for (const item of items ?? []) {
    if (typeof item === "string") continue;
    if ((await finder.find(item.path, from).catch((): string[] => [])).includes(path)) return item;
  }
  return undefined;
}

/** As the loader reads the file. Plain ASCII shows no encoding, so there the settings decide. */
async function encodingOf(
  bytes: Uint8Array,
  own: string | undefined,
  configured = "utf8",
): Promise<Encoding> {
  const shown = detectEncoding(bytes);
  if (shown) return shown;
  const stated = encodingName(own ?? configured);
  const isStated =
    !stated.startsWith("utf") && isKnownEncoding(stated) && bytes.every((byte) => byte < 128);
  const name = isStated
    ? stated
    : (await finishInSlices(decodeList(bytes, own, configured))).encoding;
  return { name, bomLength: 0 };
}

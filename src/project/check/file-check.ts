import { isBinary } from "../../base/decoding";
import { reasonOf } from "../../base/wording";
import type { CompiledDictionary } from "../../matching/dictionary";
import type { DocumentOptions, List, TextSource } from "../../matching/model";
import { isNotebook, notebookFault, type NotebookOptions } from "../../matching/notebooks/notebook";
import type { Task } from "../../base/task";
import { findInChunks } from "./document-hits";
import { decodeDocument, type DocumentText } from "./document-text";
import type { FileSelection } from "../walk/file-selection";
import { readFailure } from "../walk/folder-listing";
import { locateHits, type LocatedHit } from "./located-hits";
import type { Skip } from "../walk/skips";
import { takeTurn } from "../../base/turns";
import { WorkLimit } from "../../base/work-limit";

const BYTES_PER_MB = 1024 * 1024;
const TEXT_SAMPLE_BYTES = 512;

/** Large files are held one at a time, however many reads run side by side. */
const LARGE_FILE_BYTES = 2 * BYTES_PER_MB;
const largeFiles = new WorkLimit(1);

export interface CheckedFile extends Omit<DocumentText, "chunks"> {
  readonly text: TextSource;
  readonly bytes: Uint8Array;
  /** What it was checked as. */
  readonly options: DocumentOptions;
  readonly hits: LocatedHit[];
  /** Why a notebook was checked as plain JSON. */
  readonly notebookFault?: string;
}

/** Reads and checks a file that the selection takes. Resolves to `undefined` when it has gone. */
export async function checkFile(
  selection: FileSelection,
  dictionary: CompiledDictionary,
  path: string,
  signal?: AbortSignal,
): Promise<CheckedFile | Skip | undefined> {
  const { fileSystem } = selection.setup;
  const languageId = selection.languages.byPath(path);
  const unread = languageId && skipLanguage(selection, dictionary, path, languageId);
  if (unread) return unread;
  try {
    const stat = await fileSystem.stat(path);
    if (!stat) throw new Error("no such file");
    if (stat.kind !== "file") return { reason: "not-a-file" };
    const target = stat.isSymbolicLink ? await fileSystem.realPath?.(path) : undefined;
    const skip = (target && selection.skipDefinition(target)) || skipSize(selection, stat.size);
    if (skip) return skip;
    const check = async (): Promise<CheckedFile | Skip> => {
      signal?.throwIfAborted();
      const bytes = await fileSystem.readFile(path);
      return takeTurn(checkBytes(selection, dictionary, path, bytes), signal);
    };
    return await (stat.size > LARGE_FILE_BYTES ? largeFiles.run(check) : check());
  } catch (error) {
    return signal?.aborted ? undefined : readFailure(selection, path, error);
  }
}

/** Checks bytes as the content of `path`, or of a document without a name. */
export function* checkBytes(
  selection: FileSelection,
  dictionary: CompiledDictionary,
  path: string | undefined,
  bytes: Uint8Array,
): Task<CheckedFile | Skip> {
  const { languages, setup } = selection;
  const named = path === undefined ? undefined : languages.byPath(path);
  // VS Code opens a file as text unless a zero byte comes this early.
  const seemsBinary =
    isBinary(bytes) && (!named || bytes.subarray(0, TEXT_SAMPLE_BYTES).includes(0));
  const unsuitable = seemsBinary
    ? { reason: "binary" as const }
    : skipSize(selection, bytes.length);
  if (unsuitable) return unsuitable;
  try {
    const { chunks, ...decoding } = yield* decodeDocument(bytes, setup.settings.encoding(named));
    const languageId = named ?? languages.byText(chunks[0]);
    const skip = skipLanguage(selection, dictionary, path, languageId);
    if (skip) return skip;
    const options: NotebookOptions = {
      ...selection.documentOptions(path, languageId),
      isEnabled: (cellLanguage) => !selection.skipDisabled(cellLanguage),
    };
    const { text, hits } = yield* findInChunks(dictionary, chunks, options);
    const file = { ...decoding, bytes, options, text, hits: yield* locateHits(text, hits) };
    // VS Code opens an empty file as a new notebook.
    const json = isNotebook(options) ? text.slice(0, text.length).trim() : "";
    return json ? { ...file, notebookFault: notebookFault(json) } : file;
  } catch (error) {
    return { reason: "check-failed", detail: reasonOf(error) };
  }
}

/** Applies `termlight.maxFileSize`. */
export function skipSize(selection: FileSelection, bytes: number): Skip | undefined {
  const { maxFileSize } = selection.setup.settings;
  return bytes > maxFileSize * BYTES_PER_MB
    ? { reason: "too-large", detail: `${maxFileSize} MB` }
    : undefined;
}

export function skipLanguage(
  selection: FileSelection,
  dictionary: CompiledDictionary,
  path: string | undefined,
  languageId: string,
): Skip | undefined {
  const options = selection.documentOptions(path, languageId);
  // The languages of a notebook's cells are not known until it is read.
  const hasCells = isNotebook(options);
  const skip = hasCells ? undefined : selection.skipDisabled(languageId);
  if (skip) return skip;
  const applies = (list: List): boolean => {
    const key = list.excludes?.(options);
    return list.entries.length > 0 && (!key || (hasCells && key === "languages"));
  };
  return dictionary.lists.some(applies) ? undefined : { reason: "no-list" };
}

// How a file would be read, before any list names it.
import { escapeGlob } from "../../base/globs";
import type { Entry } from "../../matching/model";
import { type FileOptions, type ParsedList, ReadError } from "../entries/parsed-list";
import type { ListHost, ListLoadOptions, Problem } from "../model";
import { FileCache } from "./file-cache";
import { ListLoader } from "./loader";

export interface FilePreview {
  readonly format?: string;
  /** Also those of the files that it imports. */
  readonly entries: readonly Entry[];
  /** Those that it imports, and itself. */
  readonly files: ReadonlySet<string>;
  readonly problems: readonly Problem[];
}

/** What a person can change about the reading of a file. */
export interface FileChoices extends Pick<ParsedList, "guessed" | "outline" | "sheets"> {
  readonly readings: ReadError["choices"];
}

export async function previewFile(
  host: ListHost,
  path: string,
  options: FileOptions = {},
  load: ListLoadOptions = {},
): Promise<FilePreview> {
  const setting = { list: { files: [{ path: escapeGlob(path), ...options }] } };
  const { lists, summaries, problems, files } = await new ListLoader(host).load(setting, load);
  return {
    format: summaries[0].sources.at(0)?.format,
    entries: lists.at(0)?.entries ?? [],
    files,
    problems: problems.map((one) => ({ ...one, message: one.message.replace(/^List .*?: /, "") })),
  };
}

/** Only for a file that `previewFile` was allowed to open. */
export async function choicesFor(
  { fileSystem }: ListHost,
  path: string,
  options: FileOptions,
  load: ListLoadOptions,
): Promise<FileChoices> {
  const stat = await fileSystem.stat(path);
  if (stat?.kind !== "file") return { readings: [] };
  const { version, error } = await new FileCache(fileSystem).read(path, stat, options, load);
  const refusal = error instanceof ReadError ? error : undefined;
  const { guessed, outline, sheets } = version?.parsedList ?? refusal?.partial ?? {};
  return { guessed, outline, sheets, readings: refusal?.choices ?? [] };
}

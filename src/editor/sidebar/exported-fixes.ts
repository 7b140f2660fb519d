import { finishInSlices } from "../../base/time-slices";
import { checkFile } from "../../project/check/file-check";
import { addFixes } from "../../project/check/located-fixes";
import type { FileHits, Model } from "../model/model";
import { fileOf } from "../model/document-files";

/**
 * Gives the hits of a file their `fix`. The index keeps no text, so a file that is not open is read
 * again. A hit that an edit has moved meanwhile gets none.
 */
export async function describeFixes(
  model: Model,
  { uri, folder, document, hits, nameOf }: FileHits,
): Promise<void> {
  if (nameOf || hits.every(({ replacements }) => replacements.length === 0)) return;
  const { selection, dictionary } = (
    await model.folders.listFolderOf(document ? fileOf(document) : uri)
  ).checker;
  const path = folder.fileSystem.toPath(uri);
  const source = document
    ? await model
        .forService(document)
        .then((checked) => checked && { text: checked.live, options: checked.live.options })
    : path && (await checkFile(selection, dictionary, path));
  if (!source || !("text" in source)) return;
  const text = source.text.slice(0, source.text.length);
  const current = hits.filter((hit) => text.slice(hit.start, hit.end) === hit.text);
  await finishInSlices(addFixes(text, current, dictionary.fixer(text, source.options)));
}

import type { CompiledLists } from "./compile/compiled-lists";
import type { Examiner } from "./fixes/fix-all";
import { TextFixer } from "./fixes/fixer";
import type { DocumentOptions } from "./model";
import { isNotebook } from "./notebooks/notebook";
import { NotebookFixer } from "./notebooks/notebook-fixer";
import { scanNotebook } from "./notebooks/scan-cells";
import { sourcedHit } from "./scan/chunk-scanner";
import { scanText } from "./scan/full-scan";

/** How the hits and the fixes of a document are found: in its text, or cell by cell. */
export function examinerOf(compiled: CompiledLists, options: DocumentOptions): Examiner {
  if (!isNotebook(options)) {
    return {
      find: (text) => scanText(compiled, text, options, sourcedHit),
      fixer: (text) => new TextFixer(compiled, text, options),
    };
  }
  const { path } = options;
  return {
    find: (json) => scanNotebook(compiled, json, options),
    fixer: (json) =>
      new NotebookFixer(
        json,
        (text, languageId) => new TextFixer(compiled, text, { path, languageId }),
      ),
  };
}

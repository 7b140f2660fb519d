import { closeSync, openSync, readSync } from "node:fs";
import { encodingName } from "../../base/decoding";
import { toNativePath } from "../../disk/node-file-system";
import { isNotebook } from "../../matching/notebooks/notebook";
import { skipLanguage, skipSize } from "../../project/check/file-check";
import type { Checker } from "../../project/checker";
import { MAX_PREFILTER_BYTES, Prefilter, SearchSpace } from "./prefilter";
import { probesOf } from "./probes";

/** Enough to tell a binary file, and the whole of most others. */
const FIRST_READ_BYTES = 1 << 16;
/** Holds the first line, as far as it decides on the language. */
const FIRST_LINE_BYTES = 4_096;

/** Tells the files in which a check would find nothing, from their bytes alone. */
export class ByteSieve {
  private readonly prefilters = new Map<Checker["dictionary"], Prefilter | undefined>();
  private space?: SearchSpace;

  /** @param reportsDirectives A file with a directive may then get a warning. */
  constructor(private readonly reportsDirectives: boolean) {}

  /** True only if the file would count as checked, with no hit and no warning. */
  isClear(checker: Checker, path: string): boolean {
    const { selection, dictionary } = checker;
    const prefilter = this.prefilterOf(checker);
    if (!prefilter) return false;
    const named = selection.languages.byPath(path);
    if (encodingName(selection.setup.settings.encoding(named)) !== "utf8") return false;
    // A notebook is read through the escapes of its JSON.
    const isChecked = (languageId: string): boolean =>
      !isNotebook({ path, languageId }) && !skipLanguage(selection, dictionary, path, languageId);
    if (named !== undefined && !isChecked(named)) return false;
    const { input } = this.space!;
    const length = readText(checker, path, input);
    if (length === undefined || !prefilter.isClear(length)) return false;
    if (named !== undefined) return true;
    const head = input.toString("utf8", 0, Math.min(length, FIRST_LINE_BYTES));
    return !head.startsWith("\uFEFF") && isChecked(selection.languages.byText(head));
  }

  prefilterOf({ dictionary }: Checker): Prefilter | undefined {
    if (!this.prefilters.has(dictionary)) this.prefilters.set(dictionary, this.build(dictionary));
    return this.prefilters.get(dictionary);
  }

  private build({ compiled, lists }: Checker["dictionary"]): Prefilter | undefined {
    if (process.env.TERMLIGHT_PREFILTER === "0") return undefined;
    if (lists.some(({ languageOf }) => languageOf)) return undefined;
    const probes = probesOf(compiled.table, this.reportsDirectives ? ["termlight"] : []);
    try {
      return probes && new Prefilter(probes, (this.space ??= new SearchSpace()));
    } catch {
      // Node runs without WebAssembly, or under a limit on address space.
      return undefined;
    }
  }
}

/** Returns the length. Gives up on a file that is too large or binary, or cannot be read. */
function readText({ selection }: Checker, path: string, buffer: Buffer): number | undefined {
  let file: number | undefined;
  try {
    file = openSync(toNativePath(path), "r");
    let length = readSync(file, buffer, 0, FIRST_READ_BYTES, null);
    if (length === FIRST_READ_BYTES && buffer.subarray(0, length).includes(0)) return undefined;
    for (let read = length; read > 0; length += read) {
      if (length === MAX_PREFILTER_BYTES || skipSize(selection, length)) return undefined;
      read = readSync(file, buffer, length, Math.min(length, MAX_PREFILTER_BYTES - length), null);
    }
    return length;
  } catch {
    // The full check names the cause.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

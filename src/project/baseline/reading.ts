import type { FileSystem } from "../../base/file-system";
import { dirname } from "../../base/paths";
import { BaselineError, parseBaseline } from "./format";
import { KnownTable } from "./known-table";
import type { Baseline } from "./model";

/** A damaged text gives a baseline that has a `problem` and knows no hit. */
export function baselineFrom(fileSystem: FileSystem, path: string, text: string): Baseline {
  try {
    const { files, names } = parseBaseline(text);
    const folder = dirname(path);
    return {
      path,
      text,
      files: new KnownTable(fileSystem, folder, files),
      names: new KnownTable(fileSystem, folder, names),
    };
  } catch (error) {
    if (!(error instanceof BaselineError)) throw error;
    const { message, line } = error;
    return { path, text, problem: { severity: "error", message, file: path, line } };
  }
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = join(fileURLToPath(import.meta.url), "../../..");

export const readManifest = (folder = root) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const exampleWorkspace = join(root, "examples/workspace");
/** The file of the example workspace to show first. */
export const exampleFile = "release-notes.md";

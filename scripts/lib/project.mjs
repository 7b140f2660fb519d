import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const readManifest = (folder = root) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { format, resolveConfig } from "prettier";
import { root } from "./project.mjs";

/** A JSON file of the project, or an empty object if there is none. */
export function readJson(name) {
  const path = join(root, name);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

export async function writeJson(name, value) {
  const filepath = join(root, name);
  const options = { ...(await resolveConfig(filepath)), filepath };
  mkdirSync(dirname(filepath), { recursive: true });
  writeFileSync(filepath, await format(JSON.stringify(value, null, 2), options));
}

// Writes the JSON schemas that follow from the declared keys.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { require as requireTypeScript } from "tsx/cjs/api";
import { root } from "./lib/project.mjs";

const schemas = requireTypeScript("../src/project/config/schemas.ts", import.meta.url);

async function write(name, value) {
  const filepath = join(root, name);
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(value, null, 2), options));
}

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
manifest.contributes.configuration.properties = schemas.settingsSchemas();
await write("package.json", manifest);
await write("media/termlight.schema.json", schemas.configFileSchema());

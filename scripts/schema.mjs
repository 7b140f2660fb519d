// Writes the JSON schemas that follow from the declared keys, and package.nls.json.
import { require as requireTypeScript } from "tsx/cjs/api";
import { readJson, writeJson } from "./lib/json-files.mjs";
import { separateTexts } from "./lib/manifest-texts.mjs";

const schemas = requireTypeScript("../src/project/config/schemas.ts", import.meta.url);

const written = readJson("package.json");
written.contributes.configuration.properties = schemas.settingsSchemas();
const { manifest, texts } = separateTexts(written, readJson("package.nls.json"));
await writeJson("package.json", manifest);
await writeJson("package.nls.json", texts);
await writeJson("media/termlight.schema.json", schemas.configFileSchema());

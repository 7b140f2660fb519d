// The JSON schemas of the settings and of termlight.json. `npm run schema` writes them out.
import { LIST_KEYS } from "../../lists/schema/list-keys";
import { objectOf, schemasOf, type JsonSchema } from "../../lists/schema/value-types";
import { CONFIG_KEYS, SETTING_KEYS } from "./setting-keys";

const TERMS = { terms: ["${2:whitelist -> allowlist}"] };
const FILES = { files: ["${2:terms.txt}"] };
const MARKERS = { terms: ["TODO", "FIXME"], caseSensitive: true, severity: "none" };

const LISTS: JsonSchema = {
  type: "object",
  default: {},
  additionalProperties: {
    ...objectOf(LIST_KEYS).schema,
    defaultSnippets: [
      { label: "List of terms", body: { terms: ["${1:whitelist -> allowlist}"] } },
      { label: "List from a file", body: { files: ["${1:terms.txt}"] } },
    ],
  },
  defaultSnippets: [
    {
      label: "List of terms",
      description: "Terms written in the settings",
      body: { "${1:wording}": TERMS },
    },
    {
      label: "List from a file",
      description: "Terms from a text file, a spreadsheet or another tool's rules",
      body: { "${1:wording}": FILES },
    },
    {
      label: "Task markers",
      description: "Highlight TODO and FIXME in comments",
      body: { todo: { ...MARKERS, scope: ["comments"] } },
    },
  ],
};

/** `contributes.configuration.properties` of package.json. */
export function settingsSchemas(): Record<string, JsonSchema> {
  const markdownDescription =
    "Your term lists, by name. Lists from user, workspace and folder settings are merged.";
  const schemas = { lists: { ...LISTS, markdownDescription }, ...schemasOf(SETTING_KEYS) };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema], order) => [
      `termlight.${name}`,
      { scope: "resource", order, ...schema },
    ]),
  );
}

export function configFileSchema(): JsonSchema {
  const markdownDescription =
    "Your term lists, by name. They merge by name and key over the lists that this file inherits.";
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "termlight.json",
    allowComments: true,
    allowTrailingCommas: true,
    ...objectOf(CONFIG_KEYS).schema,
    properties: { ...schemasOf(CONFIG_KEYS), lists: { ...LISTS, markdownDescription } },
    patternProperties: { "^(\\[[^\\]]+\\])+$": objectOf({ enabled: CONFIG_KEYS.enabled }).schema },
  };
  const text = JSON.stringify(schema, (key, value: unknown) =>
    key === "scope" && typeof value === "string" ? undefined : value,
  );
  return JSON.parse(text.replaceAll("to the workspace folder", "to this file")) as JsonSchema;
}

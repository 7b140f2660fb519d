/* eslint-disable @typescript-eslint/no-require-imports -- a reader and its parser load on first use */

export const lazy = {
  csv: () => require("./csv") as typeof import("./csv"),
  xlsx: () => require("./xlsx") as typeof import("./xlsx"),
  tbx: () => require("./tbx") as typeof import("./tbx"),
  vale: () => require("./vale") as typeof import("./vale"),
  cspellDictionary: () => require("./cspell-dictionary") as typeof import("./cspell-dictionary"),
  jsonTree: () => require("./json-tree") as typeof import("./json-tree"),
  yamlTree: () => require("./yaml-tree") as typeof import("./yaml-tree"),
  tomlTree: () => require("./toml-tree") as typeof import("./toml-tree"),
  markdown: () => require("./markdown") as typeof import("./markdown"),
  dataFormats: () => require("./data-formats") as typeof import("./data-formats"),
};

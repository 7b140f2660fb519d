import type { Task } from "../../base/task";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { quote } from "../../base/wording";
import { readIgnoredPatterns } from "./cspell-ignores";
import { addCspellWord } from "./cspell-words";
import {
  type DataNode,
  expectText,
  field,
  flagField,
  itemsField,
  itemsOf,
  textField,
  textsOf,
} from "./data-tree";

const KINDS = {
  flagWords: "flag-words",
  suggestWords: "suggest-words",
  words: "words",
  ignoreWords: "ignore-words",
};

export function* readCspell(root: DataNode, out: ParsedList): Task {
  if (root.kind !== "map")
    throw new ReadError("The file is not a cspell configuration: it must be an object.", root.line);
  // package.json keeps it under a key.
  const config = field(root, "cspell") ?? root;
  yield* readWords(config, out);
  readIgnoredPatterns(config, out);
  const enabled = new Set(textsOf(out, itemsField(config, "dictionaries")));
  for (const definition of itemsField(config, "dictionaryDefinitions")) {
    const name = textField(definition, "name") ?? "";
    if (enabled.has(`!${name}`)) continue;
    if (enabled.has(name) || flagField(definition, "addWords"))
      yield* readDefinition(definition, out);
    else
      out.inform(
        definition.line,
        `Did not read the dictionary ${quote(name)}: "dictionaries" does not name it.`,
      );
  }
  for (const node of itemsField(config, "import")) readImport(node, out);
  for (const section of [
    ...itemsField(config, "overrides"),
    ...itemsField(config, "languageSettings"),
  ]) {
    const words = field(section, "flagWords") ?? field(section, "suggestWords");
    if (words)
      out.warn(
        words.line,
        'Skipped words that apply only to some files. Give them a list with "include" or "languages".',
      );
  }
}

function* readWords(holder: DataNode, out: ParsedList): Task {
  for (const [key, kind] of Object.entries(KINDS)) {
    yield* out.each(itemsField(holder, key), (node) => {
      // YAML reads an unquoted `w: a, b` as a pair.
      const pair = node.kind === "map" && node.pairs.length === 1 ? node.pairs[0] : undefined;
      const word = pair
        ? `${pair.key}:${textsOf(out, itemsOf(pair.value)).join(",")}`
        : expectText(out, node);
      if (word !== undefined) addCspellWord(out, node.line, word.trim(), kind);
    });
  }
}

function* readDefinition(definition: DataNode, out: ParsedList): Task {
  const { line } = definition;
  const path = textField(definition, "path");
  if (path === undefined) return yield* readWords(definition, out);
  if (/\.(?:gz|b?trie)$|^https?:/.test(path)) {
    return out.warn(line, `Skipped the dictionary ${quote(path)}: only local text files are read.`);
  }
  out.imports.push({
    path,
    line,
    options: { format: "cspell", dictionaryKind: textField(definition, "kind") },
  });
}

function readImport(node: DataNode, out: ParsedList): void {
  const path = expectText(out, node)?.trim();
  if (path === undefined) return;
  const isLocalData = /\.(?:jsonc?|ya?ml)$/.test(path) && !/^(?:@|https?:|cspell-dict-)/.test(path);
  if (isLocalData) out.imports.push({ path, line: node.line, options: { format: "cspell" } });
  else
    out.warn(
      node.line,
      `Skipped the import ${quote(path)}: only paths to JSON and YAML files are followed.`,
    );
}

import type { Task } from "../../base/task";
import { basename } from "../../base/paths";
import type { ParsedList } from "../entries/parsed-list";
import type { Format } from "../schema/setting-types";
import { readCspell } from "./cspell";
import { type DataNode, field, hasKey, isNothing, itemsField, textField } from "./data-tree";
import { readEntries } from "./json";
import { readPrh } from "./prh";
import { readValeRule } from "./vale/rule-file";
import { readWoke } from "./woke";

const READERS = {
  json: readEntries,
  vale: readValeRule,
  woke: readWoke,
  cspell: readCspell,
  prh: readPrh,
};
type DataFormat = keyof typeof READERS;

const CSPELL_LISTS = [
  "flagWords",
  "suggestWords",
  "ignoreWords",
  "dictionaryDefinitions",
  "dictionaries",
  "ignorePaths",
];
const VALE_KEYS = ["message", "level", "tokens", "swap", "raw"];
const SAMPLED_RULES = 20;
/** An object with more keys than any configuration has is a list of terms. */
const MAX_CONFIGURATION_KEYS = 200;

/** Reads a JSON or YAML file in the format that its options name or its shape shows. */
export function* readData(root: DataNode, out: ParsedList): Task<Format> {
  const format =
    (out.options.format as DataFormat | undefined) ?? detectFormat(root, basename(out.file ?? ""));
  if (!isNothing(root)) yield* READERS[format](root, out);
  return format;
}

/** Keys count only with a value of the right shape, since any of them could also be a term. */
function detectFormat(root: DataNode, name: string): DataFormat {
  if (root.kind === "map" && root.pairs.length > MAX_CONFIGURATION_KEYS) return "json";
  const hasList = (key: string): boolean => field(root, key)?.kind === "list";
  if (root.kind === "list") {
    const isRule = (item: DataNode): boolean =>
      hasKey(item, "terms") || (hasKey(item, "name") && hasKey(item, "alternatives"));
    return root.items.slice(0, SAMPLED_RULES).some(isRule) ? "woke" : "json";
  }
  if (textField(root, "extends") !== undefined && hasKey(root, ...VALE_KEYS)) return "vale";
  if (CSPELL_LISTS.some(hasList) || field(root, "cspell")?.kind === "map") return "cspell";
  if (
    /^\.?cspell[.-]/i.test(name) ||
    (hasList("words") && hasKey(root, "version", "language", "import"))
  )
    return "cspell";
  if (itemsField(root, "words").some((item) => item.kind === "text" && item.text.startsWith("!")))
    return "cspell";
  const rules = itemsField(root, "rules").slice(0, SAMPLED_RULES);
  if (rules.some((rule) => hasKey(rule, "expected"))) return "prh";
  if (rules.some((rule) => hasKey(rule, "name", "terms")) || hasList("ignore_files")) return "woke";
  if (hasKey(root, "version") && hasKey(root, "rules", "imports")) return "prh";
  if (/^\.?woke\./i.test(name)) return "woke";
  return /^\.?prh\b/i.test(name) || (hasList("imports") && /\.ya?ml$/.test(firstImport(root)))
    ? "prh"
    : "json";
}

function firstImport(root: DataNode): string {
  const first = itemsField(root, "imports").at(0);
  return (first?.kind === "text" ? first.text : textField(first, "path")) ?? "";
}

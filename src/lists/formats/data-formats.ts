import type { Task } from "../../base/task";
import { basename } from "../../base/paths";
import type { ParsedList } from "../entries/parsed-list";
import type { Format } from "../schema/setting-types";
import { readCspell } from "./cspell";
import { type DataNode, field, hasKey, isNothing, itemsField, textField } from "./data-tree";
import { readEntries } from "./json";
import { readPrh } from "./prh";
import { readValeRule } from "./vale/rule-file";
import { chooseReading } from "./readings";
import { refuseToolData } from "./tool-settings";
import { readTypos, typosSection } from "./typos";
import { readWoke } from "./woke";

const READERS = {
  json: readEntries,
  vale: readValeRule,
  woke: readWoke,
  cspell: readCspell,
  prh: readPrh,
  typos: readTypos,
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
const CSPELL_KEYS = ["import", "useGitignore", "ignoreRegExpList", "languageSettings", "overrides"];
const VALE_KEYS = ["message", "level", "tokens", "swap", "raw"];
const SAMPLED_RULES = 20;
/** An object with more keys than any configuration has is a list of terms. */
const MAX_CONFIGURATION_KEYS = 200;

/** Reads a JSON or YAML file in the format that its options name or its shape shows. */
export function* readData(root: DataNode, out: ParsedList): Task<Format> {
  const { format: stated, shape } = out.options;
  const format = (stated as DataFormat | undefined) ?? (shape ? "json" : chooseFormat(root, out));
  if (!isNothing(root)) yield* READERS[format](root, out);
  return format;
}

function chooseFormat(root: DataNode, out: ParsedList): DataFormat {
  const name = basename(out.file ?? "");
  const format = typosSection(root, name) ? "typos" : detectFormat(root, name);
  if (format !== "json") return format;
  refuseToolData(root, name);
  if (field(root, "words")?.kind !== "list" || !hasKey(root, "version", "language")) return format;
  // To cspell, `words` are right. Its own versions were looked for already.
  const score = hasKey(root, "version", "name", "title", "description") ? 1 : 0.5;
  return chooseReading(out, root.line, [
    {
      score,
      description: '"words" as terms to flag',
      options: { format: "json", shape: "groups" } as const,
    },
    {
      score: 1 - score,
      description: 'a cspell configuration, whose "words" are not flagged',
      options: { format: "cspell" } as const,
    },
  ]).options.format;
}

/** Keys count only with a value of the right shape, since any of them could also be a term. */
function detectFormat(root: DataNode, name: string): DataFormat {
  if (root.kind === "map" && root.pairs.length > MAX_CONFIGURATION_KEYS) return "json";
  const hasList = (key: string): boolean => field(root, key)?.kind === "list";
  if (root.kind === "list") {
    const isRule = (item: DataNode): boolean => hasKey(item, "terms") && isWokeRule(item);
    return root.items.slice(0, SAMPLED_RULES).some(isRule) ? "woke" : "json";
  }
  if (textField(root, "extends") !== undefined && hasKey(root, ...VALE_KEYS)) return "vale";
  if (CSPELL_LISTS.some(hasList) || field(root, "cspell")?.kind === "map") return "cspell";
  if (
    /^\.?cspell[.-]/i.test(name) ||
    (hasList("words") && (hasKey(root, ...CSPELL_KEYS) || isCspellVersion(root)))
  )
    return "cspell";
  if (itemsField(root, "words").some((item) => item.kind === "text" && item.text.startsWith("!")))
    return "cspell";
  const rules = itemsField(root, "rules").slice(0, SAMPLED_RULES);
  if (rules.some((rule) => hasKey(rule, "expected"))) return "prh";
  if (rules.some(isWokeRule) || hasList("ignore_files")) return "woke";
  if (
    hasKey(root, "version") &&
    hasKey(root, "rules", "imports") &&
    rules.every(({ kind }) => kind === "text")
  )
    return "prh";
  if (/^\.?woke\./i.test(name)) return "woke";
  return /^\.?prh\b/i.test(name) || (hasList("imports") && /\.ya?ml$/.test(firstImport(root)))
    ? "prh"
    : "json";
}

/** woke also takes a rule without terms, which switches off one of its own. */
function isWokeRule(rule: DataNode): boolean {
  if (rule.kind !== "map") return false;
  if (hasKey(rule, "terms")) return itemsField(rule, "terms").every(({ kind }) => kind === "text");
  return (
    hasKey(rule, "name") && rule.pairs.every(({ key }) => /^(?:name|severity|options)$/.test(key))
  );
}

function isCspellVersion(root: DataNode): boolean {
  const schema = textField(root, "$schema") ?? "";
  return /^0\.[12]$/.test(textField(root, "version") ?? "") || schema.includes("cspell");
}

function firstImport(root: DataNode): string {
  const first = itemsField(root, "imports").at(0);
  return (first?.kind === "text" ? first.text : textField(first, "path")) ?? "";
}

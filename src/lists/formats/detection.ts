import { basename, extension } from "../../base/paths";
import { ReadError } from "../entries/parsed-list";
import type { Format } from "../schema/setting-types";
import { isHeaderLine } from "./column-names";
import { isComment, isLooseComment } from "./lines";
import { refuseToolText } from "./tool-settings";

/** How a file is read. `data` is JSON or YAML whose format shows only once it is parsed. */
export type Layout =
  | "pairs"
  | "weights"
  | "markdown"
  | "text"
  | "codespell"
  | "csv"
  | "tbx"
  | "data"
  | "vale-config"
  | "vale-vocabulary"
  | "cspell-dictionary";

const BY_EXTENSION = new Map<string, Layout>([
  [".csv", "csv"],
  [".tsv", "csv"],
  [".tab", "csv"],
  [".json", "data"],
  [".jsonc", "data"],
  [".yml", "data"],
  [".yaml", "data"],
  [".jsonl", "data"],
  [".ndjson", "data"],
  [".json5", "data"],
  [".toml", "data"],
  [".md", "markdown"],
  [".markdown", "markdown"],
  [".tbx", "tbx"],
  [".xml", "tbx"],
]);
/** Read line by line, these would give terms that nobody meant. */
const FOREIGN =
  /^\.(?:[cm]?[jt]s|py|rb|php|go|java|rs|sh|sql|html?|rtf|po|tmx|xlf|xliff|trie|aff)$/;
const JSON_START = /^\s*(?:\[\s*(?:["{]|\]\s*$)|\{\s*["}])/;
const YAML_START = /^(?:extends: *\w+|rules:|flagWords:|swap:) *$/m;
const SAMPLE_LENGTH = 16_384;

/** The files that are read when `files` names a folder. */
export function isListFileName(name: string): boolean {
  const type = extension(name);
  // A folder of lists may well hold pages and settings.
  return /^\.(?:txt|[ct]sv|tab|xlsx|json[cl]?|ya?ml|tbx|xml)$/.test(type);
}

export function isJson(path: string, text: string): boolean {
  const type = extension(path);
  return (
    /^\.(?:json|ndjson)/.test(type) ||
    (BY_EXTENSION.get(type) !== "data" && /^\s*[[{/]/.test(text.slice(0, SAMPLE_LENGTH)))
  );
}

export function detectLayout(path: string, text: string, format: Format | undefined): Layout {
  const named = BY_EXTENSION.get(extension(path));
  const sample = text.slice(0, SAMPLE_LENGTH);
  const isData =
    named === "data" || (!named && (JSON_START.test(sample) || YAML_START.test(sample)));
  if ((format ?? "vale") === "vale" && isValeConfig(path, sample, format)) return "vale-config";
  if (format === "vale") return isData ? "data" : "vale-vocabulary";
  if (format === "cspell") return isData ? "data" : "cspell-dictionary";
  if (format === "json" || format === "woke" || format === "prh" || format === "typos")
    return "data";
  if (format === undefined && !isData) refuseToolText(basename(path), sample);
  const known = format ?? (isData ? "data" : named);
  if (known) return known;
  if (FOREIGN.test(extension(path))) {
    throw new ReadError(
      `A ${extension(path)} file is not a known kind of list. If it is one, set its "format" in "files".`,
    );
  }
  if (/^\s*<(?:\?xml|martif|tbx)\b/.test(sample)) return "tbx";
  if (/^(?:accept|reject)\.txt$/i.test(basename(path))) return "vale-vocabulary";
  return detectLineLayout(path, text, sample);
}

function isValeConfig(path: string, sample: string, format: Format | undefined): boolean {
  if (/^[._]?vale\.ini$|^[._]vale$/i.test(basename(path))) return true;
  const hasKeys = /^[ \t]*(?:StylesPath|BasedOnStyles)[ \t]*=/m.test(sample);
  return extension(path) === ".ini" ? hasKeys || format === "vale" : hasKeys && format === "vale";
}

function detectLineLayout(path: string, text: string, sample: string): Layout {
  const whole =
    sample.length < text.length ? sample.slice(0, sample.lastIndexOf("\n") + 1) : sample;
  const lines = whole
    .split("\n", 200)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !isComment(line));
  if (lines.length === 0) return "text";
  if (lines.every((line) => /\S(?:->|→)\S/.test(line))) {
    const isNamed = /codespell|^dictionary.*\.txt$/i.test(basename(path));
    return isNamed || /,[^\S\n]{0,20}$/m.test(text) ? "codespell" : "text";
  }
  const plain = lines.filter((line) => !line.startsWith("!"));
  if (plain.some((line) => /->|→/.test(line))) return "text";
  const tabbed = lines.filter((line) => line.includes("\t"));
  const rows = lines.filter((line) => line.includes("\t") || !isLooseComment(line));
  const isTabbed = tabbed.length > 0 && tabbed.length * 2 >= rows.length;
  // LanguageTool puts a message after a tab: `old=new<tab>why`.
  if (tabbed.length > 0 && tabbed.every((line) => /^[^\t]+=[^\t]+\t/.test(line))) return "text";
  if (isTabbed || lines.slice(0, 3).some(isHeaderLine)) return "csv";
  const forbids =
    text.includes("!") && /^[^\S\n]{0,20}!(?!important\b|default\b)\p{L}/mu.test(text);
  const phrases = plain.filter((line) => /^[^#]*\s[^#\s]/.test(line));
  return forbids && phrases.length * 4 <= lines.length ? "cspell-dictionary" : "text";
}

// The settings of other tools hold no terms. Read as a list, they would flag their own keys.
import { ReadError } from "../entries/parsed-list";
import { type DataNode, field, hasKey } from "./data-tree";
import { shareOf } from "./readings";

const TOOLS: readonly (readonly [name: RegExp, tool: string, advice?: string])[] = [
  [/^\.codespellrc$/, "codespell", "Name a dictionary of codespell, with lines such as teh->the."],
  [/^\.textlintrc\b/, "textlint", "Name the file of terms that one of its rules reads."],
  [/^\.alexrc\b/, "alex"],
  [/^\.?proselintrc\b/, "proselint"],
  [/^\.markdownlint/, "markdownlint"],
  [/^\.(?:pyspelling|spellcheck)\.ya?ml$/, "PySpelling"],
  [/^\.(?:eslint|prettier|stylelint|remark|babel|npm|pylint)rc\b|^pylintrc$/, "a development tool"],
  [/^\.editorconfig$/, "EditorConfig"],
  [
    /^\.(?:git|woke|npm|docker|prettier|eslint)ignore$|^\.git(?:attributes|config)$/,
    "paths to ignore",
  ],
  [/^\.pre-commit-config\.ya?ml$/, "pre-commit"],
  [/^package(?:-lock)?\.json$/, "an npm package"],
  [/^[tj]sconfig\b.*\.json$/, "TypeScript"],
  [/^(?:pyproject\.toml|setup\.cfg|tox\.ini)$/, "a Python project"],
  [/^Cargo\.toml$/, "a Rust package"],
];
const SETTING_KEYS =
  /^(?:extends|plugins|presets|rules|filters|env|overrides|compilerOptions|(?:dev)?[dD]ependencies|scripts|jobs|repos|services|ignore|ignores|exclude|include|linters|tool|checks|skip|files)$/;
const SECTION = /^\[[^[\]]+\]$/;
const SETTING_LINE =
  /^[\w.*-]+\s*[=:]\s*(?:$|[^\p{L}\s]|(?:true|false|yes|no|on|off)$|.*[*/\\_=]|\S+,\S)|^\w+[-_][\w-]+\s*=/iu;

/** Throws for a file that its name, or its sections of `key = value`, show to be settings. */
export function refuseToolText(name: string, sample: string): void {
  refuseByName(name);
  const lines = sample
    .split("\n", 200)
    .map((line) => line.trim())
    .filter((line) => /^[^#;]/.test(line));
  const settings = lines.filter((line) => !SECTION.test(line) && /[=:]/.test(line));
  const isSectioned = SECTION.test(lines[0] ?? "") && !lines[0].includes(",");
  const isNamed = /\.(?:ini|cfg|conf)$|^\..*rc$/.test(name);
  if (
    (isSectioned || isNamed) &&
    shareOf(settings, (line) => SETTING_LINE.test(line.slice(0, 300))) >= 0.5
  )
    throw refusal(
      `an INI file of settings${isSectioned ? `, for ${lines[0].slice(0, 40)}` : ""}`,
      "text",
    );
}

/** The same for JSON, YAML or TOML in which no known format was found. */
export function refuseToolData(root: DataNode, name: string): void {
  refuseByName(name, "json");
  if (root.kind !== "map" || root.pairs.length > 200) return;
  const isSwitchboard = (node: DataNode | undefined): boolean =>
    node?.kind === "map" &&
    shareOf(
      node.pairs,
      ({ value }) =>
        value.kind !== "text" || /^(?:true|false|off|warn|error|[~^]?\d.*)$/.test(value.text),
    ) > 0.6;
  const known = root.pairs.filter(
    ({ key, value }) => SETTING_KEYS.test(key) && (value.kind !== "text" || key === "extends"),
  );
  const isEditor =
    shareOf(root.pairs, ({ key }) =>
      /^[a-z]\w+\.[a-z]+[A-Z]|^(?:editor|files|workbench)\./.test(key),
    ) > 0.5;
  const isTool =
    known.length >= 2 ||
    known.some(({ key }) => key !== "rules" && isSwitchboard(field(root, key)));
  if ((isEditor || isTool) && !hasKey(root, "termlight.lists", "terms", "words", "lists"))
    throw refusal("the configuration of a tool", "json");
}

function refuseByName(name: string, format = "text"): void {
  const known = TOOLS.find(([pattern]) => pattern.test(name));
  if (known) throw refusal(`the configuration of ${known[1]}`, format, known[2]);
}

function refusal(what: string, format: string, advice?: string): ReadError {
  const next = advice ?? `If it is a list, set "format": "${format}" for this file.`;
  return new ReadError(`This is ${what}, and holds no terms to flag. ${next}`);
}

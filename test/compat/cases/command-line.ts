import type { CommandCase } from "../support/command";

const house = {
  terms: [
    "whitelist -> allowlist",
    { term: "man hours", replace: ["hours", "effort"], note: "Be exact.", severity: "error" },
    { term: "synergy", link: "https://example.com/synergy", severity: "information" },
    { term: "simply", replace: "", severity: "hint" },
    { term: "TODO", severity: "none" },
  ],
};
const settings = { "termlight.lists": { house } };
const notes = "Whitelist the man hours.\n\n😀 We simply want synergy. TODO\n";
const project = { settings, files: { "notes.md": notes, "src/a.js": "// whitelist\n" } };
const withText = (text: string) => ({ settings, files: { "a.txt": text } });
const json = "--format json";

const formats = ["text", "json", "sarif", "github", "csv", "markdown"].flatMap((format) => [
  [`--format ${format}`, { ...project, run: `check --format ${format}` }],
  [`--format ${format}, no hits`, { ...withText("Fine.\n"), run: `check --format ${format}` }],
]);

const thresholds = [
  ["error", "man hours", "whitelist"],
  ["warning", "whitelist", "synergy"],
  ["information", "synergy", "simply"],
  ["hint", "simply", "TODO"],
].flatMap(([level, ...texts]) =>
  texts.map((text) => [
    `--fail-on ${level} with "${text}"`,
    { ...withText(text), run: `check --fail-on ${level}`, mentions: [text] },
  ]),
);

const refused = (run: string, cause: string, input: object = project): CommandCase => ({
  ...input,
  run,
  mentions: [cause],
});

export const commandLineCases: Record<string, CommandCase> = {
  ...Object.fromEntries([...formats, ...thresholds]),
  "--fail-on never": { ...project, run: "check --fail-on never", mentions: ["man hours"] },
  "text is the default format": { ...project, run: "check src" },
  "--help": {
    run: "--help",
    mentions: "check lists --config --list --format --fail-on --fix --stdin-filename".split(" "),
  },
  "-h": { run: "check -h", mentions: ["--verbose", "--version"] },
  "named paths after --": { ...project, run: `check ${json} -- src/a.js` },
  "settings above the working directory": { ...project, cwd: "src", run: `check ${json}` },
  "--list, repeated": {
    files: { "one.txt": "foo -> bar\n", "two.csv": "term,note\nbaz,Why\n", "a.md": "foo baz\n" },
    run: `check --list one.txt --list two.csv ${json}`,
  },
  "--list adds to the settings": {
    settings,
    files: { "house.txt": "foo\n", "a.md": "foo whitelist\n" },
    run: `check --list house.txt ${json}`,
  },
  "--config with comments": {
    settings,
    files: {
      "ci/terms.json": '\ufeff// Ours\n{ "termlight.lists": { "ci": { "files": ["t.txt"], } } }',
      "ci/t.txt": "foo\n",
      "a.md": "foo whitelist\n",
    },
    run: `check a.md --config ci/terms.json ${json}`,
  },
  "--config with a workspace file": {
    files: {
      "all.code-workspace": JSON.stringify({ folders: [{ path: "a" }, { path: "b" }], settings }),
      "a/x.md": "whitelist\n",
      "b/x.md": "whitelist\n",
      "b/.vscode/settings.json": '{ "termlight.lists": { "house": { "severity": "error" } } }',
    },
    run: `check --config all.code-workspace ${json}`,
  },
  "standard input": { settings, stdin: "A whitelist.\n", run: `check - ${json}` },
  "--stdin-filename": {
    settings: { "termlight.lists": { house: { ...house, scope: ["comments"] } } },
    stdin: "whitelist = 1  # whitelist\n",
    run: `check --stdin-filename new.py ${json}`,
  },
  "--fix on standard input": { settings, stdin: "The WHITELIST here.\n", run: "check - --fix" },
  "--fix keeps encodings and line ends": {
    settings,
    files: {
      "a.md": "\ufeffThe Whitelist.\r\nCount man hours.\r\n",
      "b.txt": Buffer.from("\ufeffThe whitelist, é.\n", "utf16le"),
    },
    run: `check --fix ${json}`,
    reads: ["a.md", "b.txt"],
  },
  "--verbose names what is left out": {
    settings: { ...settings, "termlight.exclude": ["out"], "files.exclude": { "tmp.md": true } },
    files: {
      ".ignore": "log.md\n",
      "a.bin": "\0\0whitelist",
      "a.md": "whitelist",
      "log.md": "whitelist",
      "out/a.md": "whitelist",
      "tmp.md": "whitelist",
    },
    run: `check --verbose ${json}`,
  },
  "a named file that is excluded passes": {
    settings,
    files: { "yarn.lock": "whitelist" },
    run: `check yarn.lock ${json}`,
  },
  "lists as JSON": {
    settings: {
      "termlight.lists": { house, off: { terms: ["x"], enabled: false }, f: { files: ["t.txt"] } },
    },
    files: { "t.txt": "foo\nbar\n" },
    run: `lists ${json}`,
  },
  "lists as text": { ...project, run: "lists", mentions: ["house", "5 terms"] },
  "an unknown flag": refused("check --nonsense", "--nonsense"),
  "an unknown command": refused("nonsense", "nonsense"),
  "an unknown format": refused("check --format nonsense", "nonsense"),
  "an unknown severity": refused("check --fail-on nonsense", "nonsense"),
  "a missing path": refused("check gone.md --fail-on never", "gone.md"),
  "a missing --list": refused("check --list gone.txt", "gone.txt"),
  "a missing --config": refused("check --config gone.json", "gone.json"),
  "no lists": refused("check", "--list", { files: { "a.md": "text" } }),
  "settings that do not parse": refused("check", "settings.json", {
    files: { ".vscode/settings.json": '{ "termlight.lists": ' },
  }),
  "a misspelt key": {
    settings: { "termlight.lists": { house: { ...house, sevrity: "error" } } },
    files: { "a.md": "Fine.\n" },
    run: `check ${json}`,
  },
};

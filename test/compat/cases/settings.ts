import type { CommandCase } from "../support/command";
import type { Files } from "../support/product";

const run = "check --format json";
const withList = (list: object, files: Files, others = {}): CommandCase => ({
  settings: { "termlight.lists": { house: { terms: ["master"], ...list } }, ...others },
  files,
  run,
});
const withText = (list: object, text: string) => withList(list, { "a.txt": text });
const tree = { "a.md": "master", "docs/b.md": "master", "docs/old/c.txt": "master" };
const forms = "master Master masters masterNode MASTER_KEY remastered\n";
const sources = {
  "a.js": 'master("master"); // master\n',
  "a.md": "master `master`\n\n<!-- master -->\n",
  "a.py": "master = 'master'  # master\n",
};
const twoLists = (text: string): CommandCase => ({
  settings: { "termlight.lists": { one: { terms: ["foo"] }, "my two": { terms: ["bar"] } } },
  files: { "a.js": text },
  run,
});

export const settingCases: Record<string, CommandCase> = {
  ...Object.fromEntries([
    ...["word", "identifier", "substring"].map((match) => [
      `match: ${match}`,
      withText({ match }, forms),
    ]),
    ...["comments", "strings", "code", "prose"].map((scope) => [
      `scope: ${scope}`,
      withList({ scope: [scope] }, sources),
    ]),
  ]),
  "terms of each form": withText(
    {
      terms: [
        "man hours",
        "whitelist -> allowlist, allow list",
        { term: "a -> b", replace: "c", note: "Why", link: "https://example.com/a" },
        { pattern: "black[- ]?list(s)?", replace: ["denylist$1"], severity: "error" },
      ],
    },
    "Man\n  hours, WHITELIST, a -> b, Black-lists.\n",
  ),
  allow: withText({ allow: ["master key"] }, "master key, master node"),
  caseSensitive: withText({ caseSensitive: true }, forms),
  ignoreAccents: withText({ terms: ["cafe"], ignoreAccents: true }, "café cafe\u0301 cafe"),
  "accents count by default": withText({ terms: ["café"] }, "café cafe\u0301 cafe"),
  "URLs are skipped by default": withText({}, "https://example.com/master master"),
  ignoreUrls: withText({ ignoreUrls: false }, "https://example.com/master"),
  "severity, link and color": withText(
    { severity: "hint", link: "https://example.com/{term}", color: "#f00" },
    "Master",
  ),
  message: {
    ...withText({ terms: ["master -> main"], message: "{text}/{term}/{replacement}" }, "Master"),
    run: "check",
  },
  "a list's include and exclude": withList({ include: ["docs"], exclude: ["**/*.txt"] }, tree),
  languages: withList({ languages: ["plaintext"] }, tree),
  "termlight.include": withList({}, tree, { "termlight.include": ["**.md"] }),
  "termlight.exclude": withList({}, tree, { "termlight.exclude": ["./docs/old"] }),
  "the default of termlight.exclude": withList(
    {},
    { "a.md": "master", "node_modules/a.md": "master", "a.min.js": "master", "go.sum": "master" },
  ),
  "termlight.enabled by language": withList({}, tree, {
    "[markdown]": { "termlight.enabled": false },
  }),
  "ignore files": withList({}, { ...tree, ".gitignore": "old/\n", "docs/.ignore": "b.md\n" }),
  "termlight.useIgnoreFiles": withList(
    {},
    { ...tree, ".gitignore": "docs\n" },
    { "termlight.useIgnoreFiles": false },
  ),
  "termlight.maxFileSize": withList(
    {},
    { "a.md": "master", "big.md": "master ".repeat(200_000) },
    { "termlight.maxFileSize": 1 },
  ),
  "the editor's own settings": withList({}, tree, {
    "termlight.scanWorkspace": false,
    "termlight.problems": "workspace",
    "termlight.maxProblemsPerFile": 1,
  }),
  "files.associations": withList(
    { scope: ["comments"] },
    { "a.foo": "master # master" },
    { "files.associations": { "*.foo": "python" } },
  ),
  "files.encoding": withList(
    { terms: ["café"] },
    { "a.txt": Buffer.from("Un café", "latin1") },
    { "files.encoding": "windows1252" },
  ),
  "paths of list files": withList(
    { terms: [], files: ["~/mine.txt", "${workspaceFolder}/one.txt", "lists/*.txt", "more"] },
    {
      "home/mine.txt": "aa",
      "one.txt": "bb",
      "lists/x.txt": "cc",
      "more/y.txt": "dd",
      "a.md": "aa bb cc dd",
    },
  ),
  "termlight-disable-line": twoLists("foo(bar); // termlight-disable-line\nfoo();\n"),
  "termlight-disable-next-line": twoLists("// termlight-disable-next-line\nfoo(bar);\nfoo();\n"),
  "termlight-disable and termlight-enable": twoLists(
    "foo();\n/* termlight-disable */\nfoo(bar);\n/* termlight-enable */\nbar();\n",
  ),
  "termlight-disable-file": twoLists("foo(bar);\n// termlight-disable-file one\n"),
  "a directive with names and a reason": twoLists(
    '// termlight-disable-next-line "my two" -- as upstream\nfoo(bar);\n' +
      '// termlight-disable-next-line one, "my two"\nfoo(bar);\n',
  ),
};

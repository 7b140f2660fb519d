import assert from "node:assert/strict";
import * as fs from "node:fs";
import { sandbox, WORDS } from "./sandbox";

const lists = (value: unknown) => ({ "termlight.lists": value });

const CASES: [name: string, args: string, settings: unknown, message: RegExp][] = [
  ["no command", "", WORDS, /No command/],
  ["an unknown command", "chek", WORDS, /Unknown command "chek"/],
  ["an unknown flag", "check --fixx", WORDS, /Unknown option "--fixx"/],
  ["a flag without its value", "check --config --fix", WORDS, /--config needs a value/],
  ["a value on a switch", "check --fix=false", WORDS, /--fix takes no value/],
  ["an unknown format", "lists --format sarif", WORDS, /one of text, json/],
  ["a flag of the other command", "lists --fix", WORDS, /does not take "--fix"/],
  ["standard input with paths", "check - a.md", WORDS, /together with paths/],
  ["no settings", "check", null, /no lists/],
  ["empty settings", "check", "", /no lists/],
  ["a missing --config", "check --config x.json", WORDS, /^x\.json: .*does not exist/],
  ["a missing --list", "check --list x.txt", WORDS, /x\.txt/],
  ["an empty --list", "check --list empty.txt", null, /no terms/],
  ["a syntax error", "check", '{\n"a": 1\n"b": 2}', /settings\.json:3: .*comma expected/],
  ["settings that are an array", "check", [], /must be a JSON object/],
  ["settings in a code page", "check", Buffer.from('{"é": 1}', "latin1"), /not valid UTF-8/],
  ["settings nested without end", "check", "[".repeat(100_000), /nest too deeply/],
  ["lists of the wrong type", "check", lists([]), /termlight\.lists/],
  ["lists without terms", "check", lists({ a: {} }), /no terms/],
  [
    "lists that are all off",
    "check",
    lists({ a: { terms: ["x"], enabled: false } }),
    /switched off/,
  ],
  [
    "one broken list",
    "check --fail-on never",
    lists({ a: { terms: ["x"] }, b: { files: ["n.txt"] } }),
    /n\.txt/,
  ],
  ["an invalid setting", "check", { ...WORDS, "termlight.exclude": "x" }, /termlight\.exclude/],
  ["an invalid override", "check", { ...WORDS, "[c]": { "termlight.enabled": 0 } }, /In "\[c\]"/],
  [
    "only an empty list that applies",
    "check",
    lists({ a: { terms: ["x"], languages: ["c"] }, b: {} }),
    /no list applies/,
  ],
  ["a missing path", "check a.md b.md", WORDS, /^b\.md: error: No such file/],
  [
    "an include that matches nothing",
    "check",
    { ...WORDS, "termlight.include": ["x"] },
    /No file was checked.*include/,
  ],
  [
    "lists that apply nowhere",
    "check",
    lists({ a: { terms: ["x"], languages: ["md"] } }),
    /no list applies/,
  ],
  [
    "Termlight switched off",
    "check a.md",
    { ...WORDS, "termlight.enabled": false },
    /termlight\.enabled/,
  ],
  [
    "only a file that is too large",
    "check a.md",
    { ...WORDS, "termlight.maxFileSize": 1e-6 },
    /maxFileSize/,
  ],
];

describe("exit status 2", () => {
  for (const [name, args, settings, message] of CASES) {
    it(name, () => {
      const { status, stdout, stderr } = sandbox({ "a.md": "fine", "empty.txt": "" }, settings).run(
        args,
      );
      assert.match(stderr, message);
      assert.equal(status, 2);
      assert.doesNotMatch(stdout + stderr, /\n\s+at /);
    });
  }

  it("still prints one JSON object", () => {
    const { status, hits, problems } = sandbox({}, "{").check();
    assert.deepEqual(
      [status, hits, problems[0].file, problems[0].line],
      [2, [], ".vscode/settings.json", 1],
    );
  });

  it("an unreadable file, after checking the rest", function () {
    if (process.platform === "win32") this.skip();
    const { check, path } = sandbox({ "a.md": "bad", "b.md": "bad" });
    fs.chmodSync(path("."), 0o755);
    fs.chmodSync(path("a.md"), 0);
    let result;
    try {
      result = check("", process.getuid!() === 0 ? { uid: 65534 } : {});
    } catch (error) {
      // Root reads anything, and another user may be unable to run root's Node.
      if (error.syscall?.startsWith("spawn")) this.skip();
      throw error;
    }
    assert.deepEqual(
      [result.status, result.found, result.skipped[0].reason],
      [2, ["b.md:1:1 words"], "unreadable"],
    );
  });

  it("a folder as standard input", function () {
    if (process.platform === "win32") this.skip();
    const { run, path } = sandbox({});
    const folder = fs.openSync(path("."), "r");
    const { status, stderr } = run("check -", { stdio: [folder, "pipe", "pipe"] });
    fs.closeSync(folder);
    assert.deepEqual([status, stderr], [2, "termlight: Standard input is a folder.\n"]);
  });

  it("a file whose name cannot be decoded", function () {
    if (process.platform !== "linux") this.skip();
    const { run, path } = sandbox({ "a.md": "fine" });
    fs.writeFileSync(Buffer.from(path("caf\xe9.md"), "latin1"), "bad");
    const { status, stderr } = run("check");
    assert.match(stderr, /name is not UTF-8/);
    assert.equal(status, 2);
  });
});

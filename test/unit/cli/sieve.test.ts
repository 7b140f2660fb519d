import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { parseArguments, type CheckArguments } from "../../../src/cli/arguments";
import { openNamedProject } from "../../../src/cli/project";
import { ByteSieve } from "../../../src/cli/sieve/byte-sieve";
import { projectionOf } from "../../../src/cli/sieve/probes";
import { CLEAR, describeWork, OPEN } from "../../../src/cli/sieve/threads";
import { findTargets, type CheckTarget } from "../../../src/cli/targets";
import type { DiskProject } from "../../../src/disk/disk-project";
import { skeletonOf } from "../../../src/matching/text/skeleton";
import { checkFile } from "../../../src/project/check/file-check";
import { seeded } from "../support/seeded";
import { caseTree, madeUpWords } from "./case-tree";
import { sandbox } from "./sandbox";

const WORDS = ["list", "white", "straße", "café", "Office", "сеть", "one", "c++x", "한국어", "𐐀𐐁𐐂"];
const ENDINGS = "txt md html js py rst tex adoc org typ po diff bat erl unknown".split(" ");
const GAPS = [
  ...[" ", " ", " ", "", "-", "_", "\n", "\r\n", "\n# ", "\u00a0", " the ", ". ", "&nbsp;", "~"],
  ...[" <b>", "</b> ", " **", "\nREM ", "\n+", "\n% ", " \\emph{", " #strong[", '"\n"', "\\n"],
];
const RESPELLINGS = [
  (word: string) => word,
  (word: string) => word.toUpperCase(),
  (word: string) => word.normalize("NFD"),
  (word: string) => word.replace(/(?<=^.)/u, "\u00ad"),
  (word: string) => word.replace("ffi", "ﬃ").replace("st", "ﬆ").replace("ß", "ẞ"),
  (word: string) => word.replace(/[a-z]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 65248)),
  (word: string) => word.replace("e", "é"),
  (word: string) => [...word].slice(1).join(""),
];

/** A project of small lists, and of short texts that nearly or just hold their terms. */
function randomTree(seed: number, folders: number) {
  const { below, pick } = seeded(seed);
  const files: Record<string, unknown> = {};
  for (let folder = 0; folder < folders; folder++) {
    const phrases = Array.from({ length: 1 + below(3) }, () =>
      Array.from({ length: 1 + below(3) }, () => pick(WORDS)),
    );
    const terms: unknown[] = phrases.map((words) => words.join(pick([" ", " ", "-"])));
    if (below(8) === 0) terms.push({ pattern: "\\w+ly-\\w+" });
    const match = pick(["word", "identifier", "substring"]);
    const own = { terms, match, caseSensitive: below(4) === 0, ignoreAccents: below(2) === 0 };
    files[`${folder}/termlight.json`] = { lists: { own } };
    for (let file = 0; file < 40; file++) {
      const words = below(3) > 0 ? pick(phrases) : [pick(WORDS), pick(WORDS)];
      const phrase = words.map((word) => pick(RESPELLINGS)(word) + pick(GAPS)).join("");
      const text = `${pick(["", "\ufeff", "# ", "REM ", "+", "é "])}${" ".repeat(below(20))}${phrase}`;
      files[`${folder}/${file}.${pick(ENDINGS)}`] = text.trimEnd();
    }
  }
  return files;
}

async function isClear({ checker: { selection, dictionary }, path }: CheckTarget) {
  const file = await checkFile(selection, dictionary, path);
  return Boolean(
    file && "hits" in file && !file.hits.length && !file.isInvalidUtf8 && !file.notebookFault,
  );
}

describe("the sieve", () => {
  const start = process.cwd();
  afterEach(() => process.chdir(start));

  async function open(files: Record<string, unknown>, settings: unknown = null) {
    const box = sandbox(files, settings);
    process.chdir(box.path("."));
    const args = parseArguments(["check"]) as CheckArguments;
    const { targets } = await findTargets((await openNamedProject(args)) as DiskProject, ["."]);
    return { box, args, targets: targets.filter(({ skip }) => !skip) };
  }

  it("may leave ASCII as it is, since only the case of its words is folded", () => {
    for (let byte = 0; byte < 0x80; byte++) {
      const [projected, ...more] = projectionOf(byte);
      assert.ok(more.length === 0 && (projected === 0x20 || (projected | 0x20) === (byte | 0x20)));
    }
  });

  it("projects ideographs as their skeletons do", () => {
    for (let point = 0x4d00; point < 0xa100; point++) {
      const bytes = skeletonOf(point).map((one) => 0x80 | (one.codePointAt(0)! & 0x7f));
      assert.deepEqual(projectionOf(point), bytes);
    }
  });

  it("passes over no random text with a hit, and over many without", async () => {
    const { targets } = await open(randomTree(19, 80));
    const sieve = new ByteSieve(false);
    let [passed, withHits] = [0, 0];
    for (const target of targets) {
      const isPassed = sieve.isClear(target.checker, target.path);
      if (isPassed) passed++;
      if (await isClear(target)) continue;
      withHits++;
      assert.ok(!isPassed, target.path);
    }
    assert.ok(passed > 500 && withHits > 500, `${passed} passed, ${withHits} with hits`);
  });

  it("finds a term at every offset, and in the last bytes of a long file", async () => {
    const lengths = [...Array(20).keys(), 65_520, 65_530, 65_536, 300_000];
    const texts = lengths.flatMap((length) =>
      ["", "é"].map((first) => `${first}${" ".repeat(length)}whitelist`),
    );
    const files = Object.fromEntries(texts.map((text, index) => [`${index}.txt`, text]));
    const { targets } = await open(files, { "termlight.lists": { own: { terms: ["whitelist"] } } });
    const sieve = new ByteSieve(false);
    assert.equal(targets.length, texts.length);
    assert.ok(!targets.some(({ checker, path }) => sieve.isClear(checker, path)));
  });

  it("leaves encodings, escapes, skips and directives to the full check", () => {
    const cell = '{"cell_type": "markdown", "source": ["\\u0077hitelist"]}';
    const box = sandbox(
      {
        "clear.txt": "fine",
        "empty.txt": "",
        "utf16.txt": Buffer.from("the whitelist\n", "utf16le"),
        "cyrillic.txt": Buffer.from("сеть", "utf16le"),
        "latin1.txt": Buffer.from("é", "latin1"),
        "configured.py": Buffer.from("# cafÃ© Ã©tÃ©", "latin1"),
        "escaped.ipynb": `{"cells": [${cell}]}`,
        "broken.ipynb": "{",
        "directive.md": "<!-- termlight-disable-next-line -->\nfine\n",
        "image.png": Buffer.from([1, 0, 2, 0, 0]),
        "large.txt": "fine ".repeat(300_000),
        "off.rb": "fine",
        script: "#!/usr/bin/env ruby\nfine",
        "whitelist.txt": "fine",
      },
      {
        "termlight.lists": { own: { terms: ["whitelist", "сеть", "Ã©tÃ©"], fileNames: true } },
        "termlight.maxFileSize": 1,
        "[python]": { "files.encoding": "windows1252" },
        "[ruby]": { "termlight.enabled": false },
      },
    );
    const run = (TERMLIGHT_PREFILTER: string) => {
      const args = "check --verbose --report-unused-directives";
      const { stdout, stderr } = box.run(args, { env: { TERMLIGHT_PREFILTER } });
      return stdout + stderr;
    };
    const expected = run("0");
    assert.match(expected, /5 hits in 5 files.* 1 unused directive\. Checked 10 files/);
    assert.equal(run("1"), expected);
  });

  it("has a thread that calls only clear files clear, with and without a prefilter", async () => {
    const long = { terms: [...madeUpWords(600), "white"] };
    const { box, args, targets } = await open({
      ...randomTree(7, 6),
      "long/termlight.json": { lists: { long } },
      "long/clear.txt": "fine",
      "long/hit.txt": "white",
      "long/latin1.txt": Buffer.from("é", "latin1"),
    });
    const verdicts = new Int8Array(new SharedArrayBuffer(targets.length));
    await once(new Worker(box.cli, { workerData: describeWork(targets, args, verdicts) }), "exit");
    assert.ok(!verdicts.includes(OPEN));
    assert.deepEqual(
      [...verdicts.slice(-3)].map((one) => one === CLEAR),
      [true, false, false],
    );
    for (const [index, target] of targets.entries()) {
      if (verdicts[index] === CLEAR) assert.ok(await isClear(target), target.path);
    }
  });

  it("does without threads and WebAssembly where address space is limited", function () {
    if (process.platform !== "linux") this.skip();
    const box = sandbox(Object.fromEntries(madeUpWords(400).map((name) => [name, "fine"])));
    const script = `ulimit -v 2000000; TERMLIGHT_THREADS=8 ${box.command} check`;
    const { stdout } = spawnSync("sh", ["-c", script], { cwd: box.path("."), encoding: "utf8" });
    assert.match(stdout, /^No hits\. Checked 400 files/);
  });

  it("changes no report of the cases or of a random tree, with one thread or three", () => {
    const box = sandbox({ ...caseTree(), ...randomTree(3, 20) }, null);
    const run = (TERMLIGHT_PREFILTER: string, TERMLIGHT_THREADS: string) => {
      const { status, stdout, stderr } = box.run("check --verbose --report-unused-directives", {
        env: { TERMLIGHT_PREFILTER, TERMLIGHT_THREADS },
      });
      return { status, stdout, stderr: stderr.replace(/^Checked \d+% .*\n/gm, "") };
    };
    const expected = run("0", "1");
    assert.ok(expected.stdout.split("\n").length > 1_000);
    assert.deepEqual(run("1", "3"), expected);
    assert.deepEqual(run("0", "3"), expected);
  });
});

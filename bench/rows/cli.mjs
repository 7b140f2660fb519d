import { rgPath } from "@vscode/ripgrep";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { sized, speeches, wordsOf } from "../support/data.mjs";
import { atLeast, atMost, heading, row } from "../support/measure.mjs";
import { built, root } from "../support/paths.mjs";

const TREE_BYTES = 100e6;
const LARGEST_FILE = 2e6;
const PROSE_FILES = 400;
const PROSE_FILE_LENGTH = 25_000;
const TYPOS = process.env.TYPOS_LIST ?? join(root, "../shared/lists/typos/words.csv");

const folder = fs.mkdtempSync(join(tmpdir(), "termlight-bench-"));
const cache = join(folder, "cache");
const node = process.execPath;
// Loading extra certificates would slow every start of Node, and flatter the ratio to it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, TERMLIGHT_CACHE_DIR: cache };

function write(name, content) {
  fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
  fs.writeFileSync(join(folder, name), content);
}

/** Writes the list, and its terms alone for ripgrep. */
function writeList(words) {
  const entries = words.map((word) => `${word}->${word}ish`);
  write("terms.txt", entries.join("\n"));
  write("patterns.txt", words.join("\n"));
  return entries;
}

/** The best whole-process time in seconds, and the output. */
function run(runs, program, args, { isCold = false, ...more } = {}) {
  let [seconds, output] = [Infinity, ""];
  for (let count = 0; count < runs; count++) {
    if (isCold) fs.rmSync(cache, { recursive: true, force: true });
    const options = { cwd: folder, env: { ...env, ...more }, maxBuffer: 2 ** 30 };
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, options);
    seconds = Math.min(seconds, (performance.now() - start) / 1_000);
    assert.ok(status === 0 || status === 1, `${program} failed: ${stderr}`);
    output = String(stdout);
  }
  return { seconds, output };
}

const check = (runs, path, list, options) =>
  run(runs, node, [join(built, "cli.js"), "check", path, "--list", list], options);

/** The `file:line` of each finding. */
const placesOf = ({ output }) =>
  Array.from(output.matchAll(/^((?:docs|tree)[/\\][^:\n]+:\d+):/gm), ([, place]) =>
    place.replaceAll("\\", "/"),
  ).sort();

function assertSame(one, ...others) {
  for (const { output } of others) assert.ok(output === one.output, "Termlight's reports differ.");
}

function copyMixedTree() {
  const source = join(root, "node_modules");
  let [bytes, files] = [0, 0];
  for (const path of fs.readdirSync(source, { recursive: true }).sort()) {
    const stat = fs.lstatSync(join(source, path));
    if (!stat.isFile() || stat.size > LARGEST_FILE || /(?:^|[/\\])\./.test(path)) continue;
    const name = join("tree", path.replaceAll("node_modules", "packages"));
    write(name, fs.readFileSync(join(source, path)));
    files++;
    if ((bytes += stat.size) > TREE_BYTES) break;
  }
  return files;
}

function fewTermsInLargeTree() {
  const files = copyMixedTree();
  writeList(wordsOf("prose", 20, 5));
  const cold = (runs, options) => check(runs, "tree", "terms.txt", { isCold: true, ...options });
  const own = cold(5);
  const peer = run(5, rgPath, ["-inF", "-f", "patterns.txt", "tree"]);
  const oneThread = cold(3, { TERMLIGHT_THREADS: "1" });
  const twoThreads = cold(3, { TERMLIGHT_THREADS: "2" });
  const noPrefilter = cold(2, { TERMLIGHT_PREFILTER: "0", TERMLIGHT_THREADS: "2" });
  const neither = cold(2, { TERMLIGHT_PREFILTER: "0", TERMLIGHT_THREADS: "1" });
  assertSame(own, oneThread, twoThreads, noPrefilter, neither);
  // ripgrep also finds a term inside a word.
  const lines = new Set(placesOf(peer));
  assert.ok(placesOf(own).length > 0 && placesOf(own).every((place) => lines.has(place)));

  const title = `\`check\`: 20 terms, 100 MB in ${files.toLocaleString("en-US")} files, nothing cached`;
  heading(title, "`rg -inF`, s", "Termlight, s", "Ratio");
  const against = ({ seconds }) => [peer.seconds, seconds, seconds / peer.seconds];
  row("As it runs", against(own), atMost(3));
  row("One thread", against(oneThread));
  row("Two threads", against(twoThreads));
  row("No prefilter, one thread", against(neither));
  row("No prefilter, two threads", against(noPrefilter));
}

function manyTermsInProse() {
  // Only letters: cspell splits and skips words by other rules.
  const prose = speeches()
    .join("\n")
    .replace(/[^A-Za-z.,;\n]+/g, " ");
  const text = sized(prose, PROSE_FILES * PROSE_FILE_LENGTH);
  for (let index = 0; index < PROSE_FILES; index++) {
    const content = text.slice(index * PROSE_FILE_LENGTH, (index + 1) * PROSE_FILE_LENGTH);
    write(`docs/${index}.txt`, content.replace(/(.{70,}?) /g, "$1\n"));
  }
  const flagWords = writeList(wordsOf("prose", 10_000, 5));
  const limits = { maxNumberOfProblems: 1e9, maxDuplicateProblems: 1e9 };
  write("cspell.json", JSON.stringify({ flagWords, ...limits }));

  const cold = check(3, "docs", "terms.txt", { isCold: true });
  const warm = check(3, "docs", "terms.txt");
  const cspell = join(root, "bench/node_modules/cspell/bin.mjs");
  const peer = run(1, node, [cspell, "--no-progress", "--no-color", "docs"]);
  const exact = run(1, rgPath, ["-noiwF", "-f", "patterns.txt", "docs"]);
  assertSame(cold, warm);
  assert.deepEqual(placesOf(cold), placesOf(exact));
  const hits = placesOf(cold).length;
  const flagged = peer.output.match(/ - Forbidden word/g)?.length ?? 0;
  assert.ok(Math.abs(flagged / hits - 1) < 0.01, `cspell flags ${flagged} words, not ${hits}.`);

  const title = `\`check\`: 10,000 terms, 10 MB in 400 files, ${hits.toLocaleString("en-US")} hits`;
  heading(title, "cspell, s", "Termlight, s", "Times as fast");
  const against = ({ seconds }) => [peer.seconds, seconds, peer.seconds / seconds];
  row("Nothing cached", against(cold), atLeast(30));
  row("Run again", against(warm));
}

function longListOnOneFile() {
  const hasTypos = fs.existsSync(TYPOS);
  const madeUp = () => wordsOf("prose", 95_000, 5).map((word) => `${word}q,${word}`);
  const list = hasTypos ? fs.readFileSync(TYPOS, "utf8") : madeUp().join("\n");
  write("words.csv", list);
  const [typo] = list.split(",", 1);
  write("docs/one.md", `${speeches().at(-1).slice(0, 10_000)}\n\nOne ${typo} is left.\n`);
  const cold = check(2, "docs/one.md", "words.csv", { isCold: true });
  const warm = check(15, "docs/one.md", "words.csv");
  const peer = run(15, node, ["-e", "0"]);
  assertSame(cold, warm);
  assert.ok(warm.output.includes(`One ${typo} is left`));

  const terms = hasTypos ? "the list of typos" : "95,000 made-up terms";
  heading(`\`check\`: one file of 10 KB with ${terms}`, "`node -e 0`, s", "Termlight, s", "Ratio");
  const against = ({ seconds }) => [peer.seconds, seconds, seconds / peer.seconds];
  row("Run again", against(warm), atMost(4));
  row("Nothing cached", against(cold));
}

try {
  fewTermsInLargeTree();
  manyTermsInProse();
  longListOnOneFile();
} finally {
  fs.rmSync(folder, { recursive: true });
}

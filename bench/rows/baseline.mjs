import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sized, speeches } from "../support/data.mjs";
import { atMost, heading, row } from "../support/measure.mjs";
import { built } from "../support/paths.mjs";

const FILE_COUNT = 400;
const FILE_LENGTH = 25_000;
const HIT_COUNT = 100_000;
const RUNS = 5;
const folder = mkdtempSync(join(tmpdir(), "termlight-bench-"));
const fileAt = (index) => join(folder, "docs", `${index}.txt`);

/** Words of the text, from the 200th commonest on, until they make up the hits. */
function termsOf(text) {
  const counts = new Map();
  for (const [word] of text.toLowerCase().matchAll(/[a-z]+/g))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  let total = 0;
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(200)
    .filter(([, count]) => total < HIT_COUNT * 1.01 && (total += count))
    .map(([word]) => word);
}

function writeWorkspace() {
  const prose = speeches().join("\n");
  const text = sized(prose.replace(/[^A-Za-z.,;\n]+/g, " "), FILE_COUNT * FILE_LENGTH);
  mkdirSync(join(folder, "docs"));
  for (let index = 0; index < FILE_COUNT; index++) {
    const content = text.slice(index * FILE_LENGTH, (index + 1) * FILE_LENGTH);
    writeFileSync(fileAt(index), content.replace(/(.{70,}?) /g, "$1\n"));
  }
  const config = { lists: { words: { terms: termsOf(text) } } };
  writeFileSync(join(folder, "termlight.json"), JSON.stringify(config));
}

/** The whole process, in seconds. */
function run(...args) {
  const start = performance.now();
  const options = { cwd: folder, maxBuffer: 2 ** 30 };
  const { stdout } = spawnSync(process.execPath, [join(built, "cli.js"), ...args], options);
  const seconds = (performance.now() - start) / 1_000;
  return { seconds, summary: String(stdout.subarray(-200)).trimEnd().split("\n").at(-1) };
}

/** The two take turns, so that a busy moment hurts both. */
function compare(name, summary, target, ...args) {
  let [without, withBaseline] = [Infinity, Infinity];
  for (let count = 0; count < RUNS; count++) {
    without = Math.min(without, run("check", "--no-baseline", ...args).seconds);
    const result = run("check", ...args);
    assert.match(result.summary, summary);
    withBaseline = Math.min(withBaseline, result.seconds);
  }
  row(name, [without, withBaseline, withBaseline / without], target);
}

try {
  writeWorkspace();
  const [known] = /[\d,]+ known hits/.exec(run("baseline").summary);
  assert.ok(parseInt(known.replace(",", "")) >= HIT_COUNT);
  heading(`A baseline of ${known}, 10 MB in 400 files`, "Seconds without", "With", "Ratio");
  compare("Nothing has changed", /^No new hits/, atMost(1.25));
  compare("With `--statistics`, which prints no hit", /^No new hits/, undefined, "--statistics");
  for (let index = 0; index < FILE_COUNT; index++) {
    const text = readFileSync(fileAt(index), "utf8").replaceAll("\n", " ");
    writeFileSync(fileAt(index), text.replace(/(.{50,}?) /g, "$1\n"));
  }
  compare("Every file is wrapped anew", /known hits remain/, atMost(1.25));
} finally {
  rmSync(folder, { recursive: true });
}

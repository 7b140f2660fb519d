import { rgPath } from "@vscode/ripgrep";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sized, speeches, wordsOf } from "../support/data.mjs";
import { atLeast, heading, row } from "../support/measure.mjs";
import { built, root } from "../support/paths.mjs";

const FILE_COUNT = 400;
const FILE_LENGTH = 25_000;
const folder = mkdtempSync(join(tmpdir(), "termlight-bench-"));

function writeWorkspace() {
  // Only letters, and no word under four of them: cspell splits and skips words by other rules.
  const words = wordsOf("prose", 10_200)
    .filter((word) => word.length >= 4)
    .slice(0, 10_000);
  const text = sized(
    speeches()
      .join("\n")
      .replace(/[^A-Za-z.,;\n]+/g, " "),
    FILE_COUNT * FILE_LENGTH,
  );
  mkdirSync(join(folder, "docs"));
  for (let index = 0; index < FILE_COUNT; index++) {
    const content = text.slice(index * FILE_LENGTH, (index + 1) * FILE_LENGTH);
    writeFileSync(join(folder, "docs", `${index}.txt`), content.replace(/(.{70,}?) /g, "$1\n"));
  }
  writeFileSync(join(folder, "terms.txt"), words.join("\n"));
  const cspell = { flagWords: words, maxNumberOfProblems: 1e9, maxDuplicateProblems: 1e9 };
  writeFileSync(join(folder, "cspell.json"), JSON.stringify(cspell));
}

/** The best whole-process time in seconds, and the `file:line` of each finding. */
function run(runs, program, args, finding) {
  let best = Infinity;
  let output = "";
  for (let count = 0; count < runs; count++) {
    const start = performance.now();
    output = spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 }).stdout;
    best = Math.min(best, (performance.now() - start) / 1_000);
  }
  return {
    seconds: best,
    places: Array.from(output.matchAll(finding), ([, place]) => place).sort(),
  };
}

try {
  writeWorkspace();
  const node = process.execPath;
  const place = /^(docs.\d+\.txt:\d+):/gm;
  const own = run(7, node, [join(built, "cli.js"), "check", "docs", "--list", "terms.txt"], place);
  const cspellArgs = [
    join(root, "bench/node_modules/cspell/bin.mjs"),
    "--no-progress",
    "--no-color",
    "docs",
  ];
  const peers = {
    cspell: run(2, node, cspellArgs, /^(docs.\d+\.txt:\d+):\d+ - Forbidden word/gm),
    "`rg -wF`": run(7, rgPath, ["-nowF", "-f", "terms.txt", "docs"], place),
    "`rg -iwF`": run(3, rgPath, ["-noiwF", "-f", "terms.txt", "docs"], place),
  };
  assert.deepEqual(own.places, peers["`rg -iwF`"].places);
  const disagreement = Math.abs(peers.cspell.places.length / own.places.length - 1);
  assert.ok(disagreement < 0.01, "cspell and termlight disagree on more than 1% of the findings");

  heading(
    "`termlight check`: 10,000 terms, 10 MB in 400 files",
    "Findings",
    "Seconds",
    "Against Termlight",
  );
  row("Termlight", [own.places.length.toLocaleString("en-US"), own.seconds, 1]);
  for (const [name, { places, seconds }] of Object.entries(peers)) {
    row(
      name,
      [places.length.toLocaleString("en-US"), seconds, seconds / own.seconds],
      name === "cspell" ? atLeast(25) : undefined,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}

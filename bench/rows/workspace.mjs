import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createFolder, writeFiles } from "../../test/host/workspaces.mjs";
import { wordsOf } from "../support/data.mjs";
import { atMost, heading, median, row } from "../support/measure.mjs";
import { root } from "../support/paths.mjs";
import { withProbedWindow } from "../support/probed-window.mjs";

const scratch = createFolder();
writeFiles(scratch, { "terms.txt": wordsOf("prose", 10_000).join("\n") });
const settings = {
  "termlight.exclude": [],
  "termlight.useIgnoreFiles": false,
  "termlight.scanWorkspace": false,
};

await withProbedWindow(join(root, "node_modules"), { settings }, async (ask) => {
  await ask("configure", "termlight.lists", { words: { files: [join(scratch, "terms.txt")] } });
  const before = await ask("megabytes");
  await ask("configure", "termlight.scanWorkspace", true);
  const retained = (await ask("megabytes")) - before;

  const [reads, scans] = [[], []];
  for (let round = 0; round < 3; round++) {
    await ask("longestTask");
    reads.push({ ...(await ask("readTree")), longest: await ask("longestTask") });
    scans.push({ ...(await ask("rescan")), longest: await ask("longestTask") });
  }
  await ask("exportTo", join(scratch, "hits.json"));
  const { hits } = JSON.parse(readFileSync(join(scratch, "hits.json"), "utf8"));
  const [{ files, bytes }] = reads;
  assert.ok(files >= 10_000 && hits.length > 0);

  const count = (value) => value.toLocaleString("en-US");
  const title = `Workspace scan: ${count(files)} files, ${Math.round(bytes / 1e6)} MB, 10,000 terms, ${count(hits.length)} hits`;
  heading(title, "Listing and reading", "Termlight", "Held to the target");
  const [read, scan] = [reads, scans].map(
    (runs) => median(runs.map((run) => run.milliseconds)) / 1_000,
  );
  row("Seconds, and their ratio", [read, scan, scan / read], atMost(3));
  const [readTask, scanTask] = [reads, scans].map((runs) =>
    Math.max(...runs.map((run) => run.longest)),
  );
  row("Longest task, in ms", [readTask, scanTask, scanTask], atMost(50));
  row("MB retained, and bytes a hit", ["", retained, (retained * 1e6) / hits.length]);
});

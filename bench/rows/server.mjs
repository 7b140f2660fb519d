import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, median, row } from "../support/measure.mjs";
import { built } from "../support/paths.mjs";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "termlight-bench-")));
const cli = join(built, "cli.js");
const uri = pathToFileURL(join(folder, "notes.md")).href;
const text = `\n${textOf("prose", 100_000).replace(/(.{70,}?) /g, "$1\n")}`;
const terms = wordsOf("prose", 10_000, 4);

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function check() {
  const args = [cli, "check", "notes.md", "--format", "json"];
  return JSON.parse(spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 }).stdout);
}

/** The milliseconds until the client has the diagnostics, after each kind of event. */
async function session(hitCount) {
  const start = performance.now();
  const server = spawn(process.execPath, [cli, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let onPush;
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    if (params.uri === uri) onPush(params.diagnostics.length);
  });
  const pushed = (count, cause) =>
    new Promise((resolve) => {
      onPush = (length) => length === count && resolve();
      cause();
    });
  connection.listen();
  await connection.sendRequest("initialize", {
    capabilities: {},
    rootUri: pathToFileURL(folder).href,
  });
  await connection.sendNotification("initialized", {});
  const textDocument = { uri, text, version: 0, languageId: "markdown" };
  await pushed(hitCount, () =>
    connection.sendNotification("textDocument/didOpen", { textDocument }),
  );
  const first = performance.now() - start;

  const keystrokes = [];
  for (let version = 1; version <= 50; version++) {
    const place = { line: 0, character: version - 1 };
    const contentChanges = [
      { range: { start: place, end: place }, text: version % 50 ? "q" : " " },
    ];
    const params = { textDocument: { uri, version }, contentChanges };
    keystrokes.push(
      await timed(() =>
        pushed(hitCount, () => connection.sendNotification("textDocument/didChange", params)),
      ),
    );
  }
  const listChange = await timed(() =>
    pushed(hitCount + 1, () => writeTerms([...terms, "q".repeat(49)])),
  );
  await connection.sendRequest("shutdown");
  await connection.sendNotification("exit");
  return { first, keystroke: median(keystrokes), listChange };
}

function writeTerms(lines) {
  writeFileSync(join(folder, "terms.txt"), lines.join("\n"));
}

try {
  writeFileSync(join(folder, "notes.md"), text);
  writeFileSync(
    join(folder, "termlight.json"),
    '{ "lists": { "words": { "files": ["terms.txt"] } } }',
  );
  const [checks, sessions] = [[], []];
  for (let run = 0; run < 5; run++) {
    writeTerms(terms);
    let hits;
    checks.push(await timed(() => ({ hits } = check())));
    assert.ok(hits.length > 0 && hits.length < 900, "the hits must stay below the cap");
    sessions.push(await session(hits.length));
  }
  const whole = median(checks);
  heading("`termlight lsp`: 10,000 terms, 100 kB", "Milliseconds", "Against `termlight check`");
  row("`termlight check`", [whole, 1]);
  for (const [name, key, bound] of [
    ["From the start to the first diagnostics", "first", 2],
    ["From a keystroke to its diagnostics", "keystroke", 0.1],
    ["From a saved list to the new diagnostics", "listChange", 1],
  ]) {
    const own = median(sessions.map((one) => one[key]));
    row(name, [own, own / whole], atMost(bound));
  }
} finally {
  rmSync(folder, { recursive: true });
}

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { wordsOf } from "../support/data.mjs";
import {
  atMost,
  bestTime,
  heading,
  median,
  now,
  retainedMegabytes,
  row,
} from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { Monyone } from "../support/peers.mjs";

const { Automaton, compile } = loadBuilt("library");
const { buildDictionary, finish, ListLoader, nodeFileSystem, resolveNativePath } =
  loadBuilt("internals");

const LANGUAGES = { English: wordsOf("prose", 100_000), Chinese: wordsOf("Chinese", 100_000) };
const BUILDERS = {
  "`new Automaton`": (words) => new Automaton(words),
  "`compile`": (words) => compile({ list: { terms: words } }),
};

heading("Compiling 100,000 terms, in ms", "@monyone/aho-corasick/fast", "Termlight", "Ratio");
for (const [language, words] of Object.entries(LANGUAGES)) {
  const peer = bestTime(() => new Monyone(words));
  for (const [name, build] of Object.entries(BUILDERS)) {
    const own = bestTime(() => build(words));
    row(`${name}, ${language}`, [peer, own, own / peer], atMost(0.6));
  }
}

heading("Retained by 100,000 terms, in MB", "@monyone/aho-corasick/fast", "Termlight");
for (const [language, words] of Object.entries(LANGUAGES)) {
  const sizes = [() => new Monyone(words), () => compile({ list: { terms: words } })].map(
    retainedMegabytes,
  );
  row(`\`compile\`, ${language}`, sizes, atMost(80));
}

/** From the change of the setting or the file until a scan shows it, as the editor does it. */
async function timeChanges(name, settingFor) {
  const host = { fileSystem: nodeFileSystem, folder: resolveNativePath(folder) };
  const words = LANGUAGES.English;
  const term = "zzyzxword";
  const applied = async (terms, loader, previous) => {
    const setting = settingFor(terms);
    globalThis.gc();
    const start = now();
    const dictionary = finish(buildDictionary((await loader.load(setting)).lists, previous));
    const isFound = dictionary.scan(term).length === 1;
    const taken = now() - start;
    assert.equal(isFound, terms.includes(term));
    return { dictionary, taken };
  };

  const times = { full: [], adding: [], removing: [] };
  for (let round = 0; round < 15; round++) {
    const loader = new ListLoader(host);
    const longer = words.toSpliced(round * 6_000, 0, term);
    const full = await applied(words, loader);
    const added = await applied(longer, loader, full.dictionary);
    const removed = await applied(words, loader, added.dictionary);
    times.full.push(full.taken);
    times.adding.push(added.taken);
    times.removing.push(removed.taken);
  }
  for (const change of ["adding", "removing"]) {
    const [full, own] = [times.full, times[change]].map(median);
    row(`${name}, ${change}`, [full, own, own / full], atMost(0.1));
  }
}

heading("One term more or less in 100,000, in ms", "Full compile", "Change", "Ratio");
const folder = mkdtempSync(join(tmpdir(), "termlight-bench-"));
try {
  await timeChanges("Text file", (terms) => {
    writeFileSync(join(folder, "terms.txt"), `${terms.join("\n")}\n`);
    return { list: { files: ["terms.txt"] } };
  });
  await timeChanges("Settings", (terms) => JSON.parse(JSON.stringify({ list: { terms } })));
} finally {
  rmSync(folder, { recursive: true });
}

#!/usr/bin/env node
// This is dist/cli.js. Compiling the program takes longer than checking a file, and Node 20 keeps no
// compiled code. So this loads the chunks itself, with the bytecode of the runs before.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { Script } from "node:vm";
import { CacheFolder, cacheLocation } from "./cache-folder";
import type { Launch } from "./launch";

/** The build fills this in. `id` is a digest of all chunks. */
declare const BUILD: { readonly id: string; readonly folder: string; readonly main: string };

const { version, arch, versions, argv, execArgv, env } = process;
const cacheFolder = cacheLocation();
// Folding follows Node's version of Unicode.
const build = JSON.stringify([BUILD.id, version, arch, versions.v8, versions.unicode]);
const store =
  cacheFolder === undefined || argv.includes("--no-cache")
    ? undefined
    : new CacheFolder(cacheFolder, build);
const launch: Launch = { path: __filename, cacheFolder, store };

// V8 refuses code that was compiled under other flags. A check calls more of it than the rest do.
const codeKey = JSON.stringify(["code", execArgv, env.NODE_OPTIONS, argv.includes("check")]);
const stored = store?.read<string[]>(codeKey);
const bytecode = new Map(stored?.value.map((name, index) => [name, stored.blocks[index]]));
const scripts = new Map<string, Script>();
const modules = new Map<string, { exports: unknown }>();
const folder = join(__dirname, BUILD.folder);
const requireOther = createRequire(folder + sep);
let isBytecodeComplete = true;

function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return requireOther(name);
  const known = modules.get(name);
  if (known) return known.exports;
  const filename = folder + sep + name.slice("./".length);
  const source = readFileSync(filename, "utf8").replace(/^#!/, "//");
  const cachedData = bytecode.get(name);
  const head = "(function(exports,require,module,__filename,__dirname,LAUNCH){";
  const script = new Script(`${head}${source}\n})`, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) isBytecodeComplete = false;
  scripts.set(name, script);
  const chunk = { exports: {} };
  modules.set(name, chunk);
  const run = script.runInThisContext() as (...values: unknown[]) => void;
  run(chunk.exports, requireChunk, chunk, filename, folder, launch);
  return chunk.exports;
}

// By now the functions that the run has called are compiled too.
process.on("exit", () => {
  if (isBytecodeComplete || !store) return;
  for (const [name, script] of scripts) bytecode.set(name, script.createCachedData());
  store.write(codeKey, { value: [...bytecode.keys()], blocks: [...bytecode.values()] });
});

requireChunk(`./${BUILD.main}`);

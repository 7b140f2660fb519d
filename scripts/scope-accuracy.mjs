// Compares the hits of a list scoped to prose with what a reference parser shows as text.
// docs/scopes.md gives the method.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../bench/support/paths.mjs";
import { bundle } from "./lib/bundles.mjs";

/** Common in both text and code, of five letters or more, and no keyword of either format. */
const WORDS = `python linux windows github unicode master server client string number buffer socket
  thread branch commit remote config default value system memory device driver clock network request
  message directory package version`.split(/\s+/);
const LEAST_PERCENT = 98;

const parsers = join(root, "scripts/reference-parsers");
const PARSERS = {
  restructuredtext: {
    extension: "rst",
    command: (folder) => [
      "sphinx-build",
      "-Q",
      "-b",
      "dummy",
      "-c",
      parsers,
      folder,
      `${folder}/out`,
    ],
  },
  asciidoc: {
    extension: "adoc",
    command: (folder) => ["ruby", join(parsers, "prose.rb"), folder],
  },
};

const { values, positionals } = parseArgs({
  options: { differences: { type: "boolean" } },
  allowPositionals: true,
});
const [languageId, ...paths] = positionals;
if (!Object.hasOwn(PARSERS, languageId) || paths.length === 0) {
  console.error(
    `Usage: scope-accuracy.mjs [--differences] ${Object.keys(PARSERS).join("|")} FILE…`,
  );
  process.exit(2);
}

/** A word that occurs once in its file. It keeps the length, so tables and titles stay whole. */
function tokenFor(index, length) {
  const letters = [...index.toString(26)].map((digit) => (parseInt(digit, 26) + 10).toString(36));
  return `zq${letters.join("").padStart(length - 2, "a")}`;
}

function withTokens(text, occurrences) {
  const pieces = occurrences.map(({ start, end }, index) => {
    return text.slice(occurrences[index - 1]?.end ?? 0, start) + tokenFor(index, end - start);
  });
  return pieces.join("") + text.slice(occurrences.at(-1)?.end ?? 0);
}

/** The parser's lines, each `FILE VERDICT TOKEN`. */
function askParser(files, folder) {
  const { extension, command } = PARSERS[languageId];
  writeFileSync(join(folder, `index.${extension}`), "");
  files.forEach(({ text, occurrences }, index) => {
    writeFileSync(join(folder, `${index}.${extension}`), withTokens(text, occurrences));
  });
  const [program, ...args] = command(folder);
  return new Set(execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28 }).split("\n"));
}

/** A rough test for a path, a dotted name or a flag, which the parsers take for words. */
function isInName(text, start, end) {
  const before = /[\w./-]*$/.exec(text.slice(Math.max(0, start - 80), start))[0];
  const after = /^[\w./-]*/.exec(text.slice(end, end + 80))[0];
  return /^-|[./]\w/.test(before + text.slice(start, end) + after);
}

function compare(files, verdicts) {
  const counts = { agreed: 0, noise: 0, missed: 0, missedInNames: 0, unknown: 0 };
  files.forEach(({ path, text, occurrences, hits }, file) => {
    occurrences.forEach(({ start, end }, index) => {
      const is = (verdict) => verdicts.has(`${file} ${verdict} ${tokenFor(index, end - start)}`);
      if (!is("prose") && is("unknown")) return counts.unknown++;
      if (is("prose") === hits.has(start)) return (counts.agreed += Number(is("prose")));
      const fault = is("prose") ? "missed" : "noise";
      counts[fault]++;
      if (is("prose") && isInName(text, start, end)) counts.missedInNames++;
      if (!values.differences) return;
      const line = text.slice(0, start).split("\n").length;
      const around = `${text.slice(Math.max(0, start - 50), start)}»${text.slice(start, end + 30)}`;
      console.log(`${fault} ${path}:${line} ${JSON.stringify(around)}`);
    });
  });
  return counts;
}

const folder = mkdtempSync(join(tmpdir(), "termlight-scopes-"));
try {
  await bundle(["library"], join(folder, "built"));
  const { compile } = createRequire(import.meta.url)(join(folder, "built/library.js"));
  const anywhere = compile({ words: { terms: WORDS, ignoreUrls: false } });
  const inProse = compile({ words: { terms: WORDS, scope: ["prose"] } });
  const files = paths.map((path) => {
    const text = readFileSync(path, "utf8");
    const hits = new Set(inProse.scan(text, { languageId }).map(({ start }) => start));
    return { path, text, hits, occurrences: anywhere.scan(text, { languageId }) };
  });
  const { agreed, noise, missed, missedInNames, unknown } = compare(
    files,
    askParser(files, folder),
  );
  const total = files.reduce((sum, { occurrences }) => sum + occurrences.length, 0);
  console.log(`${files.length} files, ${total} occurrences, ${unknown} not judged by the parser`);
  for (const [label, whole] of [
    ["Hits that are prose", agreed + noise],
    ["Prose that is hit", agreed + missed],
  ]) {
    const percent = (100 * agreed) / whole;
    console.log(`${label}: ${agreed} of ${whole}, ${percent.toFixed(2)}%`);
    if (!(percent >= LEAST_PERCENT)) process.exitCode = 1;
  }
  console.log(`Misses in paths, dotted names and flags: ${missedInNames} of ${missed}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

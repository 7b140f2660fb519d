import { existsSync, readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import "../test/host/own-cache.mjs";
import { runSideBySide } from "../test/host/side-by-side.mjs";
import { DEFAULT_SUITES, SUITES } from "../test/host/suites.mjs";
import { installProject } from "./lib/install.mjs";
import { root } from "./lib/project.mjs";

const MAX_SUITES_AT_ONCE = 3;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    grep: { type: "string", short: "g" },
    verbose: { type: "boolean" },
    serial: { type: "boolean" },
  },
});

function testFilesAt(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path, { recursive: true })
    .filter((name) => /\.test\.(ts|mjs)$/.test(name))
    .sort()
    .map((name) => join(path, name));
}

const isWithin = (file, path) => (file + sep).startsWith(path + sep);
const isSuite = (word) => Object.hasOwn(SUITES, word);
const namedSuites = positionals.filter(isSuite);
const suites = namedSuites.length > 0 ? namedSuites : DEFAULT_SUITES;
const paths = positionals.filter((word) => !isSuite(word)).map((path) => resolve(path));
const filesOf = (suite) =>
  testFilesAt(join(root, SUITES[suite].path)).filter(
    (file) => paths.length === 0 || paths.some((path) => isWithin(file, path)),
  );

const unmatched = paths.find((path) => !suites.flatMap(filesOf).some((f) => isWithin(f, path)));
if (unmatched) {
  console.error(`${unmatched} holds no tests of ${suites.join(", ")}.`);
  console.error(`Give test files, folders or suites: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

await installProject();
const jobs = suites
  .map((suite) => ({ suite, files: filesOf(suite), options }))
  .filter(({ files }) => files.length > 0 || paths.length === 0);
const width = options.serial ? 1 : Math.min(availableParallelism(), MAX_SUITES_AT_ONCE);
const counts = { passed: 0, failed: 0, skipped: 0 };
for (const result of await runSideBySide(jobs, width)) {
  for (const type in result) counts[type] += result[type];
}
if (counts.passed + counts.failed === 0) console.log("No test ran.");
const summary = `\n${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped\n`;
process.stdout.write(summary, () => process.exit(counts.failed > 0 || counts.passed === 0 ? 1 : 0));

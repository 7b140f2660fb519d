import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { sized, textOf, wordsOf } from "../support/data.mjs";
import { atMost, heading, row, time } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";

const HEAP_MEGABYTES = 1_024;
const SECONDS = 60;
/** The editor copies a document in pieces of this length. */
const PIECE = 65_536;

const runsOfA = Array.from({ length: 1_000 }, (_, index) => "a".repeat(index + 1));
const ordinary = { terms: ["a", "a b", "_a", "#a", "b -> a b"], allow: ["a c"] };
const scoped = (scope) => ({ terms: ["a"], scope: [scope] });
const between = (unit) => (size) => `a${unit.repeat(size / unit.length)}b`;
const nested = (open, close) => (size) =>
  `${open.repeat(size / 2 / open.length)} a ${close.repeat(size / 2 / close.length)}`;
const manyTerms = (count) => {
  const words = wordsOf("prose", 1_000);
  return Array.from(
    { length: count },
    (_, index) => `${words[index % 1_000]} ${words[Math.floor(index / 1_000)]}`,
  );
};

/** The full size, the text and the list at a size, and the language. */
const CASES = {
  "`a` to 1,000 `a`, substring": [
    5e6,
    (size) => "a".repeat(size),
    () => ({ terms: runsOfA, match: "substring" }),
  ],
  "`a` to 1,000 `a`, word": [5e6, (size) => "a".repeat(size), () => ({ terms: runsOfA })],
  "`a` to 1,000 `a`, identifier": [
    5e6,
    (size) => "a".repeat(size),
    () => ({ terms: runsOfA, match: "identifier" }),
  ],
  "`a` to 1,000 `a`, all allowed": [
    1e6,
    (size) => "a".repeat(size),
    () => ({ terms: runsOfA, match: "substring", allow: runsOfA }),
  ],
  Spaces: [5e6, between(" "), () => ordinary],
  Underscores: [5e6, between("_"), () => ordinary],
  "Combining marks": [5e6, between("\u0301\u0323"), () => ({ ...ordinary, ignoreAccents: true })],
  "One line of prose": [
    2e7,
    (size) => sized(textOf("prose").replace(/\s+/g, " "), size),
    () => ({ terms: wordsOf("prose", 10_000) }),
  ],
  "One URL": [5e6, (size) => `https://${"a/".repeat(size / 2)}`, () => ordinary],
  Directives: [5e6, between(" termlight-disable-line x, y"), () => ordinary],
  "A million hits": [2e6, (size) => "a ".repeat(size / 2), () => ({ terms: ["a -> b"] })],
  "A million terms": [1e6, () => textOf("prose", 100_000), (size) => ({ terms: manyTerms(size) })],
  "Nested Markdown quotes": [
    2e6,
    (size) => `${"> ".repeat(size / 2)}a`,
    () => scoped("prose"),
    "markdown",
  ],
  "Nested Markdown links": [2e6, nested("[*", "*]"), () => scoped("prose"), "markdown"],
  "Nested brackets": [2e6, nested("([", "])"), () => scoped("code"), "javascript"],
  "Nested templates": [2e6, nested("`${", "}`"), () => scoped("code"), "javascript"],
  "Nested HTML": [2e6, nested("<b>", "</b>"), () => scoped("prose"), "html"],
};

/** Compiles, scans, fixes, opens and edits, in this process. */
function runCase(name, size) {
  const { compile } = loadBuilt("library");
  const [, textAt, listAt, languageId] = CASES[name];
  const [text, list] = [textAt(size), listAt(size)];
  globalThis.gc();
  const before = process.memoryUsage().rss;
  const milliseconds = time(() => {
    const dictionary = compile({ list });
    const hitCount = dictionary.scan(text, { languageId }).length;
    dictionary.fix(text, { languageId });
    const live = dictionary.open("", { languageId });
    for (let at = 0; at < text.length; at += PIECE) live.edit(at, at, text.slice(at, at + PIECE));
    live.hits(0, 0);
    live.edit(1, 1, "x");
    live.hits(0, 0);
    live.edit(1, 2, "");
    assert.equal(live.hits().length, hitCount);
  });
  console.log(
    JSON.stringify([milliseconds, (process.resourceUsage().maxRSS * 1_024 - before) / 1e6]),
  );
}

function runCapped(name, size) {
  const flags = ["--expose-gc", `--max-old-space-size=${HEAP_MEGABYTES}`];
  const { stdout, status } = spawnSync(
    process.execPath,
    [...flags, fileURLToPath(import.meta.url), name, size],
    {
      stdio: ["ignore", "pipe", "inherit"],
      timeout: SECONDS * 1_000,
    },
  );
  return status === 0 ? JSON.parse(stdout) : [NaN, NaN];
}

if (process.argv.length > 2) {
  runCase(process.argv[2], Number(process.argv[3]));
} else {
  const title = `Hard inputs, within ${HEAP_MEGABYTES} MB of heap and ${SECONDS} s`;
  heading(title, "Size", "MB at a tenth", "MB", "ms at a tenth", "ms", "Ratio of times");
  for (const [name, [size]] of Object.entries(CASES)) {
    const [[smallTime, smallMemory], [largeTime, largeMemory]] = [size / 10, size].map((one) =>
      runCapped(name, one),
    );
    row(
      name,
      [size, smallMemory, largeMemory, smallTime, largeTime, largeTime / smallTime],
      atMost(15),
    );
  }
}

import assert from "node:assert/strict";
import { wordsOf } from "../support/data.mjs";
import { bestTimes, heading, row } from "../support/measure.mjs";
import { loadBuilt } from "../support/paths.mjs";
import { DOCUMENTS, paragraphsOf, withReplacements } from "../support/prose.mjs";

const { compile } = loadBuilt("library");

const dictionary = compile({ list: { terms: withReplacements(wordsOf("prose", 10_000, 5)) } });
const paragraphs = paragraphsOf(1_000_000);
const SHOWN = ["Markdown", "reStructuredText", "HTML", "Python comments"];

heading(
  "Safe fixes: 1 MB, 10,000 terms, in ms",
  "Safe hits",
  "`scan`",
  "Reading each `fix`",
  "Fix All",
  "µs a fix",
);
for (const [name, options, write] of DOCUMENTS.filter(([name]) => SHOWN.includes(name))) {
  const text = write(paragraphs);
  const safeIn = (some) => dictionary.scan(some, options).filter(({ fix }) => fix === "safe");
  const { length } = safeIn(text);
  assert.ok(length > 0);
  assert.deepEqual(safeIn(dictionary.fix(text, options)), [], "Fix All left a safe fix");
  const times = bestTimes(
    [() => dictionary.scan(text, options), () => safeIn(text), () => dictionary.fix(text, options)],
    100,
  );
  row(name, [length.toLocaleString("en-US"), ...times, (1_000 * times[2]) / length]);
}

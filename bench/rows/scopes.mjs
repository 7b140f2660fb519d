import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sized, textOf, wordsOf } from "../support/data.mjs";
import { atMost, bestTimes, heading, row } from "../support/measure.mjs";
import { loadBuilt, root } from "../support/paths.mjs";
import { assertSameSpans, spansOf } from "../support/peers.mjs";
import { withReplacements } from "../support/prose.mjs";

const { compile } = loadBuilt("library");

// Real code that all four languages read alike: no template, regular expression or JSX.
const code = textOf("code", 1_200_000).replace(/^.*[`/<].*\n/gm, "");
const documented = readFileSync(join(root, "node_modules/typescript/lib/lib.dom.d.ts"), "utf8");
const text = sized(
  `${documented.replace(/^(?!\s*\/?\*).*[`<].*\n/gm, "").slice(0, 1e6)}*/\n${code}`,
  2e6,
);

const terms = withReplacements(wordsOf("prose", 10_000, 5));
const dictionary = compile({ list: { terms, scope: ["comments"] } });
const scan = (languageId) => dictionary.scan(text, { languageId });

heading(
  "A scan scoped to comments: 2 MB, 10,000 terms, in ms",
  "Found",
  "As JavaScript",
  "Time",
  "Ratio",
);
for (const [name, languageId] of Object.entries({ C: "c", "C++": "cpp", Java: "java" })) {
  const hits = scan(languageId);
  assertSameSpans(spansOf(hits), spansOf(scan("javascript")), `${name} and JavaScript`);
  const [peer, own] = bestTimes([() => scan("javascript"), () => scan(languageId)], 300);
  row(name, [hits.length.toLocaleString("en-US"), peer, own, own / peer], atMost(2));
}

// Compares Termlight's hits with the alerts of Vale, which has to be on the PATH.
// Usage, in a folder with a .vale.ini: node compare-vale.mjs [--show] [--recheck] PATH…
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const shows = process.argv.includes("--show");
const rechecks = process.argv.includes("--recheck");
const paths = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));

function jsonOf(command, ...parameters) {
  const { stdout, stderr, error } = spawnSync(command, parameters, { maxBuffer: 2 ** 30 });
  if (error || stdout.length === 0) throw error ?? new Error(String(stderr));
  return JSON.parse(stdout);
}

const { hits, problems } = jsonOf(
  process.execPath,
  ...[CLI, "check", "--list", ".vale.ini", "--format", "json", ...paths],
);
const otherKinds = problems.flatMap(
  ({ message }) => /left to Vale: (.*)\./.exec(message)?.[1].split(", ") ?? [],
);
const alerts = Object.entries(jsonOf("vale", "--no-global", "--output=JSON", ...paths))
  .flatMap(([file, found]) =>
    found.map(({ Check, Line, Match }) => ({ file, rule: Check, line: Line, text: Match })),
  )
  .filter(({ rule }) => ![...otherKinds, "Vale.Spelling", "Vale.Repetition"].includes(rule));

const letters = ({ text }) => text.replace(/[\s*_`]/g, "");
const onLine = (alert, hit) => hit.line <= alert.line && alert.line <= hit.endLine;
const sameText = (alert, hit) => letters(alert) === letters(hit);
const extra = new Map(hits.map(({ file, rule }) => [`${file} ${rule}`, []]));
for (const hit of hits) extra.get(`${hit.file} ${hit.rule}`).push(hit);
let missed = alerts;
// Vale looks its matches up in the source afterwards, and at times names another occurrence.
for (const fits of [(alert, hit) => onLine(alert, hit) && sameText(alert, hit), onLine, sameText]) {
  missed = missed.filter((alert) => {
    const candidates = extra.get(`${alert.file} ${alert.rule}`) ?? [];
    const index = candidates.findIndex((hit) => fits(alert, hit));
    if (index >= 0) candidates.splice(index, 1);
    return index < 0;
  });
}

/** The file with the hit's text nowhere else, so that Vale cannot take one place for another. */
function withHitAlone({ file, line, column, text }) {
  const source = readFileSync(file, "utf8");
  const start = source.split("\n", line - 1).join("\n").length + (line > 1 ? 1 : 0) + column - 1;
  const blank = /\w/.test(text) ? text.replace(/\w/g, "q") : ",".repeat(text.length);
  const sides = [source.slice(0, start), source.slice(start + text.length)];
  return sides.map((side) => side.replaceAll(text, blank)).join(text);
}

/** The hits that Vale reports too once they stand alone. Copies lie beside their files a while. */
function lostByVale(found) {
  const copies = found.map(({ file }, number) => `${file}.alone${number}${extname(file)}`);
  try {
    found.forEach((hit, number) => writeFileSync(copies[number], withHitAlone(hit)));
    const reported = jsonOf("vale", "--no-global", "--output=JSON", ...copies);
    return found.filter((hit, number) =>
      reported[copies[number]]?.some(
        ({ Check, Match }) => Check === hit.rule && sameText({ text: Match }, hit),
      ),
    );
  } finally {
    for (const copy of copies) rmSync(copy, { force: true });
  }
}

const unpaired = [...extra.values()].flat();
const lost = rechecks && unpaired.length > 0 ? lostByVale(unpaired) : [];
const groups = { alerts, missed, extra: unpaired.filter((hit) => !lost.includes(hit)) };
if (rechecks)
  console.log(`Not counted: ${lost.length} hits that Vale reports when they stand alone`);
for (const { severity, file, message } of problems) {
  if (severity !== "information") console.log(`${file}: ${message}`);
}
for (const name of shows ? ["missed", "extra"] : []) {
  for (const { file, line, rule, text } of groups[name])
    console.log(`${name} ${rule} ${file}:${line} ${JSON.stringify(text.slice(0, 80))}`);
}
for (const type of [...new Set(alerts.map(({ file }) => extname(file))), "all"]) {
  const [total, absent, added] = Object.values(groups).map(
    (items) => items.filter(({ file }) => type === "all" || extname(file) === type).length,
  );
  const share = (count) => `${((100 * count) / total).toFixed(1)}%`;
  console.log(`${type}: ${total} alerts, ${share(total - absent)} found, ${share(added)} extra`);
}

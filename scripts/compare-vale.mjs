// Compares Termlight's hits with the alerts of Vale, which has to be on the PATH.
// Usage, in a folder with a .vale.ini: node compare-vale.mjs [--show] PATH…
import { spawnSync } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const shows = process.argv.includes("--show");
const paths = process.argv.slice(2).filter((argument) => argument !== "--show");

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

const groups = { alerts, missed, extra: [...extra.values()].flat() };
for (const { severity, file, message } of problems) {
  if (severity !== "information") console.log(`${file}: ${message}`);
}
for (const name of shows ? ["missed", "extra"] : []) {
  for (const { file, line, rule, text } of groups[name])
    console.log(`${name} ${rule} ${file}:${line} ${JSON.stringify(text.slice(0, 80))}`);
}
for (const type of [...new Set(alerts.map(({ file }) => extname(file))), "all"]) {
  const [total, lost, added] = Object.values(groups).map(
    (items) => items.filter(({ file }) => type === "all" || extname(file) === type).length,
  );
  const share = (count) => `${((100 * count) / total).toFixed(1)}%`;
  console.log(`${type}: ${total} alerts, ${share(total - lost)} found, ${share(added)} extra`);
}

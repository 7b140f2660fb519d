import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sized, textOf } from "../support/data.mjs";
import { atMost, bestTime, heading, row } from "../support/measure.mjs";
import { loadBuilt, root } from "../support/paths.mjs";

const { buildDictionary, expansionsOf, finish, ListLoader, nodeFileSystem, resolveNativePath } =
  loadBuilt("internals");

const STYLES = process.env.VALE_STYLES ?? join(root, "../shared/lists");

const load = async (setting, folder) =>
  (await new ListLoader({ fileSystem: nodeFileSystem, folder }).load(setting)).lists;

/** Under a .vale.ini some finite tokens are run as patterns too. They are in both times. */
const isOpenEnded = ({ pattern }) => pattern && !expansionsOf(pattern.expression.source);

function scanTime(lists, text, languageId) {
  const dictionary = finish(buildDictionary(lists));
  return bestTime(() => dictionary.scan(text, { languageId }));
}

async function loadThroughConfiguration() {
  const folder = mkdtempSync(join(tmpdir(), "termlight-bench-"));
  try {
    for (const style of ["Google", "Microsoft"]) {
      const from = join(STYLES, `vale-${style.toLowerCase()}`);
      cpSync(from, join(folder, "styles", style), { recursive: true });
    }
    const configuration = "StylesPath = styles\n[*]\nBasedOnStyles = Google, Microsoft\n";
    writeFileSync(join(folder, ".vale.ini"), configuration);
    return await load({ vale: { files: [".vale.ini"] } }, resolveNativePath(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (existsSync(join(STYLES, "vale-google"))) {
  const setups = {
    "`.vale.ini`": await loadThroughConfiguration(),
    "Rule files": await load(
      { google: { files: ["vale-google/*.yml"] }, microsoft: { files: ["vale-microsoft/*.yml"] } },
      resolveNativePath(STYLES),
    ),
  };
  const text = textOf("prose", 10_000_000);
  const title = "10 MB of prose with Google's and Microsoft's styles";
  heading(title, "Open-ended patterns", "ms without them", "ms with them", "Ratio");
  for (const [name, lists] of Object.entries(setups)) {
    const finite = lists.map((list) => ({
      ...list,
      entries: list.entries.filter((entry) => !isOpenEnded(entry)),
    }));
    const count = lists.flatMap(({ entries }) => entries).filter(isOpenEnded).length;
    for (const languageId of ["markdown", "plaintext"]) {
      const [without, all] = [finite, lists].map((some) => scanTime(some, text, languageId));
      row(`${name}, ${languageId}`, [count, without, all, all / without], atMost(3));
    }
  }
} else {
  console.log(`\nSkipped the Vale styles: set VALE_STYLES to the folder of vale-google.`);
}

heading("Hard patterns on one long line", "ms for 0.2 MB", "ms for 2 MB", "Ratio");
for (const [pattern, unit] of [
  ["a+$", "a"],
  ["(a+)+$", "a"],
  ["(a|aa)+$", "a"],
  ["a.*z|a", "a "],
  ["(\\w+\\s?)+$", "word "],
  ["(?<=x.*)a(?=.*x)", "a "],
]) {
  const lists = await load({ list: { terms: [{ pattern }], match: "substring" } });
  const [small, large] = [2e5, 2e6].map((size) => scanTime(lists, `${sized(unit, size)}!`));
  row(`\`${pattern.replaceAll("|", "\\|")}\``, [small, large, large / small], atMost(15));
}

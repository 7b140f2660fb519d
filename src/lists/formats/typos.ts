// The configuration of typos (crate-ci/typos), on its own or in pyproject.toml or Cargo.toml.
import type { EntryDefaults } from "../../matching/model";
import type { Task } from "../../base/task";
import { quote } from "../../base/wording";
import type { ParsedList } from "../entries/parsed-list";
import { type DataNode, expectText, field, type Pair } from "./data-tree";

const SECTIONS = ["tool.typos", "workspace.metadata.typos", "package.metadata.typos"];
const TABLES: Record<string, EntryDefaults> = {
  "extend-words": { match: "identifier" },
  "extend-identifiers": { caseSensitive: true, verbatim: true },
};

export function typosSection(root: DataNode, name = "typos.toml"): DataNode | undefined {
  const nested = SECTIONS.map((path) => path.split(".").reduce<DataNode | undefined>(field, root));
  const isOwn = /^[._]?typos\.toml$/.test(name) || correctionsIn(field(root, "default")).length > 0;
  return nested.find(Boolean) ?? (isOwn ? root : undefined);
}

/** A word that maps to itself is right, and one that maps to nothing has no correction. */
export function* readTypos(root: DataNode, out: ParsedList): Task {
  const config = typosSection(root);
  for (const [table, defaults] of Object.entries(TABLES)) {
    yield* out.each(pairsOf(field(field(config, "default"), table)), ({ key, line, value }) => {
      const right = expectText(out, value);
      if (right === key) out.addAllowed(line, key);
      else if (right !== undefined) out.add(line, key, right === "" ? [] : [right], { defaults });
    });
  }
  for (const { key, line, value } of pairsOf(field(config, "type"))) {
    if (
      correctionsIn(value).every(
        (pair) => pair.value.kind === "text" && pair.value.text === pair.key,
      )
    )
      continue;
    out.warn(
      line,
      `Skipped the words for the file type ${quote(key)}. Give them a list with "include" or "languages".`,
    );
  }
}

function correctionsIn(section: DataNode | undefined): Pair[] {
  return Object.keys(TABLES).flatMap((table) => pairsOf(field(section, table)));
}

function pairsOf(node: DataNode | undefined): readonly Pair[] {
  return node?.kind === "map" ? node.pairs : [];
}

import assert from "node:assert/strict";
import { globMatcher } from "../../../src/base/globs";
import {
  CANDIDATE_GLOB,
  findListFiles,
  nameForList,
} from "../../../src/project/config/list-discovery";
import { workspace } from "../lists/support";

const LISTS = {
  ".vale.ini": "StylesPath = s\n[*]\nBasedOnStyles = H",
  ".cspell.json": '{ "flagWords": ["mugg"] }',
  ".woke.yml": "rules:\n  - name: a\n    terms: [mugg]",
  "docs/prh.yml": "version: 1\nrules:\n  - expected: JavaScript",
  "_typos.toml": '[default.extend-words]\nmugg = "mug"',
  "docs/banned-words.txt": "mugg",
};
const OTHERS = {
  "s/H/Terms.yml": "extends: existence\ntokens: [mugg]",
  "cspell.config.yaml": "words: [mugg]",
  "package.json": '{ "name": "a", "dependencies": { "b": "1" } }',
  "pyproject.toml": '[tool.typos.default.extend-words]\nmugg = "mugg"',
  "legal/terms.txt": "You may not sell the lantern to anyone at all.",
  "test/.woke.yml": LISTS[".woke.yml"],
};

describe("the lists that a project has", () => {
  it("are those with terms to flag, each once", async () => {
    const files = { ...LISTS, ...OTHERS };
    const paths = Object.keys(files).map((name) => `/w/${name}`);
    const found = await findListFiles(workspace(files).disk, "/w", paths);
    assert.deepEqual(
      found.map(({ path }) => path.slice(3)),
      Object.keys(LISTS),
    );
    assert.deepEqual(
      found.map(({ path }) => nameForList(path)),
      ["vale", "cspell", "woke", "prh", "typos", "banned-words"],
    );
  });

  it("are also met by the glob that the editor searches with", () => {
    assert.deepEqual(Object.keys(LISTS).filter(globMatcher([CANDIDATE_GLOB])), Object.keys(LISTS));
  });
});

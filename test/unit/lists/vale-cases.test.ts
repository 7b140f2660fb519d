import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dictionary, loadList } from "./support";

interface ValeCase {
  name: string;
  files: Record<string, string>;
  check: string;
  /** With ⟦ and ⟧ around each hit. */
  text: string;
  fixed?: string;
}

const cases = JSON.parse(
  readFileSync(join(__dirname, "../../cases/vale.json"), "utf8"),
) as ValeCase[];

describe("Vale: the shared cases", () => {
  for (const { name, files, check, text: marked, fixed } of cases) {
    it(name, async () => {
      const loaded = await loadList(files, { files: [".vale.ini"] });
      assert.deepEqual(loaded.problems, []);
      const text = marked.replace(/[⟦⟧]/g, "");
      const options = { path: check, languageId: check.endsWith(".md") ? "markdown" : "plaintext" };
      const found = dictionary(loaded)
        .scan(text, options)
        .reduceRight(
          (all, { start, end }) =>
            `${all.slice(0, start)}⟦${all.slice(start, end)}⟧${all.slice(end)}`,
          text,
        );
      assert.equal(found, marked);
      if (fixed !== undefined) assert.equal(dictionary(loaded).fix(text, options), fixed);
    });
  }
});

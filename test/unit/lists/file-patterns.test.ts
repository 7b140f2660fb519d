import assert from "node:assert/strict";
import { assertProblems, dictionary, loadList } from "./support";

const FILES = {
  "a.json": JSON.stringify({
    terms: [{ term: "abort", replace: "stop", inflect: true }],
    allow: [{ pattern: "<<.*?>>" }],
  }),
  "a.yml": "terms:\n- {term: abort, replace: stop, inflect: true}\nallow:\n- pattern: <<.*?>>\n",
};

describe("A list file", () => {
  for (const name of Object.keys(FILES)) {
    it(`takes inflect and allowed patterns as the settings do, in ${name}`, async () => {
      const loaded = await loadList(FILES, { files: [name] });
      assertProblems(loaded);
      const text = "It aborted, and << it aborted >> too.";
      assert.equal(dictionary(loaded).fix(text), "It stopped, and << it aborted >> too.");
    });
  }
});

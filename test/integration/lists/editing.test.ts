import assert from "node:assert/strict";
import { eventually, run, termlight, termsIn } from "../support/extension";
import { cleanUp, open, read, useLists, write } from "../support/workspace";

describe("editing a list without JSON", () => {
  afterEach(cleanUp);

  it("changes replacements, severity, colour and name, deletes it, and undoes that", async () => {
    const file = await write("edited.txt", "# Ours\r\n  one -> 1\r\nthree\r\n");
    await useLists({ words: { files: ["edited.txt"], terms: [{ term: "two", note: "Why" }] } });
    const { uri } = (await open("a.txt", "one two")).document;
    const api = await termlight();
    const hits = () =>
      api.hits(uri).map((hit) => [hit.list, hit.severity, ...hit.replacements].join(" "));

    await run("termlight.changeReplacement", { term: "one", replace: ["a", "an"] });
    await run("termlight.changeReplacement", { term: "two", replace: "both" });
    await run("termlight.setListSeverity", { list: "words", severity: "error" });
    await run("termlight.setListColor", { list: "words", color: "#e5484d" });
    await run("termlight.renameList", { list: "words", name: "style" });
    assert.equal(await read(file), "# Ours\r\n  one -> a, an\r\nthree\r\n");
    await eventually(hits, ["style error a an", "style error both"]);

    await run("termlight.deleteList", { list: "style" });
    assert.deepEqual(await termsIn(uri), []);
    await run("termlight.undoListChange");
    await eventually(hits, ["style error a an", "style error both"]);
    await run("termlight.removeTerm", { term: "one" });
    await run("termlight.undoListChange");
    assert.equal(await read(file), "# Ours\r\n  one -> a, an\r\nthree\r\n");
  });
});

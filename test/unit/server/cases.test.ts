import assert from "node:assert/strict";
import { compile } from "../../../src/library";
import cases from "../../cases/matching.json";
import moreCases from "../../cases/more-matching.json";
import { unmark } from "../matching/support";
import { applied, caret, LITERALS, offsetIn, startServer, stopServers } from "./client";

describe("matching cases through the language server", function () {
  const all = [...cases, ...moreCases];
  let server: ReturnType<typeof startServer>;
  before(async () => {
    server = startServer(
      Object.fromEntries(
        all.map(({ list }, index) => [`${index}/termlight.json`, { lists: { list } }]),
      ),
    );
    await server.initialize({ textDocument: { ...LITERALS, diagnostic: {} } });
  });
  after(stopServers);

  for (const [index, { name, list, languageId = "plaintext", text: marked }] of all.entries()) {
    it(name, async () => {
      const { text } = unmark(marked);
      const dictionary = compile({ list } as Parameters<typeof compile>[0]);
      const file = `${index}/document.txt`;
      server.open(file, "", languageId);
      await server.pull(file);
      for (const character of text) server.change(file, { range: caret(9999, 0), text: character });
      const found = (await server.pull(file)).filter(({ code }) => code === "list");
      assert.deepEqual(
        found.map(({ range }) => [offsetIn(text, range.start), offsetIn(text, range.end)]),
        dictionary.scan(text, { languageId }).map(({ start, end }) => [start, end]),
      );
      const [fixAll] = await server.actions(file, caret(0, 0), ["source.fixAll"]);
      assert.equal(
        fixAll ? applied(text, fixAll.edit) : text,
        dictionary.fix(text, { languageId }),
      );
      server.close(file);
    });
  }
});

import assert from "node:assert/strict";
import fc from "fast-check";
import { dictionary, flagged, SEED, workspace } from "./support";

const FILES = {
  ".woke.yaml": "rules:\n  - {name: wa, terms: [wa]}\n  - {name: wb, terms: [wb]}",
  "cspell.json": '{ "flagWords": ["ca", "cb"] }',
  "codespell.txt": "da->x\ndb->x,",
  ".vale.ini": "StylesPath = s\n[*]\nBasedOnStyles = H\nBlockIgnores = (?s)%%.*?%%",
  "s/H/A.yml": "extends: existence\nmessage: m\ntokens: [va, 'v\\d+']",
  "s/H/B.yml": "extends: existence\nmessage: m\nlimit: 3\ntokens: [va]",
  "s/H/D.yml": "extends: existence\nmessage: m\nscope: raw\nraw: ['wa[^`]*\\n\\nva']",
  "s/H/C.yml": "extends: existence\nmessage: m\nscope: heading.h2\ntokens: [va]",
};

const load = () =>
  workspace(FILES).loader.load({
    mixed: { files: [".woke.yaml", "cspell.json", "codespell.txt", ".vale.ini"], terms: ["own"] },
  });

describe("the comments of other tools", () => {
  for (const [text, expected] of [
    ["wa wb own ca # wokeignore:rule=wa\nwa", "wb own ca wa"],
    ["wa\n<!-- wokeignore:rule=wa,wb-->\r\nwa wb\nwb", "wa wb"],
    ["ca // cspell:disable\ncb own wa\n// cSpell: enable\ncb", "ca own wa cb"],
    ["ca /* spell-checker:disable-line */\ncb", "cb"],
    ["# cspell:disable-next-line\nca\ncb\n# spellchecker:disable-next\nca", "cb"],
    ["CA cb\n<!-- cspell:ignore ca, other -->", "cb"],
    ["ca // cspell:disable-everything", "ca"],
    ["da db own # codespell:ignore\nda", "own da"],
    ["da db # codespell:ignore db,dc", "da"],
    ["# codespell:ignore-next-line\nda\ndb", "db"],
    ["# codespell:ignore-begin\nda\n# codespell:ignore-end\ndb", "db"],
    ["da needs codespell:ignore", "da"],
    ["<!-- vale off -->\nva own ca", "own ca"],
  ]) {
    it(JSON.stringify(text), async () => {
      assert.equal(flagged(await load(), text).join(" "), expected);
    });
  }

  it("leave a live document equal to a full scan", async () => {
    const lists = dictionary(await load());
    const piece = fc.constantFrom(
      ...["va ", "v12 ", "wa ", "ca ", "da ", "\n", "\n\n", "`", "%%", "\n```\n", "\n\nva\n--\n\n"],
      ...["\n\nva\n==\n\n", "<!-- vale off -->", "<!-- vale on -->", "\n\n.. vale H.A = NO\n\n"],
      ...["# cspell:disable ", "# cspell:enable ", "# cspell:ignore ca\n", "# wokeignore:rule=wa "],
      ...["# codespell:ignore\n", "some plain words. ".repeat(300)],
    );
    const edit = fc.tuple(fc.nat(), fc.nat(12), piece);
    const language = fc.constantFrom("markdown", "restructuredtext");
    const start = fc.array(piece, { minLength: 30, maxLength: 60 });
    const property = fc.property(language, start, fc.array(edit), (languageId, pieces, edits) => {
      let text = pieces.join("");
      const live = lists.open(text, { languageId });
      for (const [place, length, inserted] of edits) {
        const from = place % (text.length + 1);
        const to = Math.min(text.length, from + length);
        live.edit(from, to, inserted);
        text = text.slice(0, from) + inserted + text.slice(to);
        assert.deepEqual(live.hits(), lists.scan(text, { languageId }));
      }
    });
    fc.assert(property, { ...SEED, numRuns: 60 });
  }).timeout(60_000);
});

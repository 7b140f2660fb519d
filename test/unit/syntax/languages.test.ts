import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { GRAMMARS } from "../../../src/syntax/grammar-table";
import { CASES } from "./cases";
import { freshScopes } from "./support";

const WORDS = { comments: "COM", strings: "STR", code: "CODE", prose: "PROSE" };

/** Rewrites each scope word as the scope that all of its characters have. */
function labelled(languageId: string, text: string) {
  const scopes = freshScopes(languageId, text);
  return text.replace(/COM|STR|CODE|PROSE/g, (word, offset) =>
    [...new Set(scopes.slice(offset, offset + word.length))].map((scope) => WORDS[scope]).join("+"),
  );
}

function check(languageId: string, text: string) {
  const shorten = (long: string) => `${languageId}: ${long.replace(/(?:x ?){50,}/g, "…")}`;
  assert.equal(shorten(labelled(languageId, text)), shorten(text));
}

describe("scopes", () => {
  for (const [languageId, texts] of Object.entries(CASES)) {
    for (const text of texts) {
      it(`${languageId}: ${JSON.stringify(text)}`, () => {
        for (const lineBreak of ["\n", "\r\n", "\r"]) {
          check(languageId, text.replaceAll("\n", lineBreak));
        }
      });
    }
  }

  it("reads plain text and unknown languages as prose", () => {
    for (const id of ["plaintext", "no-such", "__proto__"]) check(id, "PROSE // 'PROSE'");
  });

  it("finds a comment that touches an operator, a name or a number", () => {
    const comments = {
      "go c java scala groovy scss less": ["// COM", "/* COM */"],
      lua: ["-- COM", "--[[ COM ]]"],
      julia: ["# COM", "#= COM =#"],
      r: ["# COM"],
      haskell: ["{- COM -}"],
      clojure: ["; COM"],
    };
    const befores = [..."+-*%&|^!~=<>?:.,)]}1a", "++", "&&", ":=", "/=", "->", "<-", "::", ".."];
    for (const [ids, texts] of Object.entries(comments)) {
      for (const id of ids.split(" ")) {
        for (const text of texts) befores.forEach((before) => check(id, `a ${before}${text}`));
      }
    }
  });

  it("has a grammar behind every language id", () => {
    for (const [id, load] of GRAMMARS) assert.equal(typeof load().step, "function", id);
  });

  it("follows tokens that are longer than the lexer can see", () => {
    const long = "x ".repeat(10_000);
    for (const id of ["javascript", "c", "java", "go", "scss", "csharp", "rust"]) {
      check(id, `"${long} // STR" CODE /* ${long} COM */ CODE // ${long} "COM"\nCODE`);
    }
    check("python", `"""${long} COM"""\nCODE`);
    check("markdown", `![PROSE](data:${"x".repeat(20_000)}CODE) PROSE`);
  });

  it("finds the end of a comment wherever a long line is cut", () => {
    for (let length = 3300; length < 3350; length++) check("c", `/*${"x".repeat(length)}*/ CODE`);
  });

  it("loads no grammar until an update needs it", () => {
    const script = `
      const loaded = () => Object.keys(require.cache).some((file) => /grammars|codemirror/.test(file));
      const tracker = require("./src/syntax/languages").createScopeTracker("css", "a {}");
      require("./src/syntax/comment-syntax");
      const before = loaded();
      [...tracker.update()];
      console.log(JSON.stringify([before, loaded()]));`;
    const output = execFileSync(process.execPath, ["--require", "tsx/cjs", "--eval", script]);
    assert.deepEqual(JSON.parse(String(output)), [false, true]);
  });
});

import assert from "node:assert/strict";
import { commentSyntax, commentSyntaxAt } from "../../../src/syntax/comment-syntax";
import { CASES } from "./cases";
import { finish, freshScopes } from "./support";

describe("comment syntax", () => {
  for (const languageId of Object.keys(CASES).filter((id) => id !== "json")) {
    it(`makes a comment in ${languageId}`, () => {
      const { open, close } = commentSyntax(languageId);
      const before = languageId === "php" ? "<?php " : "";
      const text = `${before}${open} note ${close}\nafter`;
      const scopes = freshScopes(languageId, text);
      assert.equal(scopes[text.indexOf("note")], "comments");
      assert.notEqual(scopes.at(-1), "comments");
    });
  }

  it("is absent where a comment would break the file", () => {
    for (const id of ["json", "plaintext", "__proto__"]) assert.equal(commentSyntax(id), undefined);
  });

  const PLACES = [
    ["html", "<p>‸</p>", "<!--"],
    ["html", "<script>‸\n</script>", "//"],
    ["html", "<script>\na()\n‸</script>", "//"],
    ["html", "<script>a()</script>‸", "<!--"],
    ["html", "<style>\n‸a {}</style>", "/*"],
    ["html", "<script type='application/json'>\n‸{}</script>", undefined],
    ["vue", '<script lang="ts">\n‸</script>', "//"],
    ["php", "‸<?php a();", "<!--"],
    ["php", "<?php\n‸a();", "//"],
    ["php", "<?php a(); ?>\n‸", "<!--"],
    ["php", "<style><?php a(); ?>\n‸</style>", "/*"],
    ["javascriptreact", "x = <a>\n‸text</a>", "{/*"],
    ["typescriptreact", "x = <a\n‸b='c'>text</a>", "//"],
    ["javascript", "x = <a>{f(\n‸b)}</a>", "//"],
    ["javascript", `${"a;\n".repeat(9000)}x = <a>text</a>‸`, "//"],
    ["markdown", "---\na: b\n‸c: d\n---\n", "#"],
    ["markdown", "---\na: b\n---\n‸", "<!--"],
    ["python", "a‸", "#"],
  ];
  for (const [languageId, marked, expected] of PLACES) {
    it(`is ${expected} in ${languageId} at ${JSON.stringify(marked.slice(-50))}`, () => {
      const found = commentSyntaxAt(languageId, marked.replace("‸", ""), marked.indexOf("‸"));
      assert.equal(finish(found)?.open, expected);
    });
  }
});

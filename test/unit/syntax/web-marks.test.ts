import assert from "node:assert/strict";
import { createScopeTracker } from "../../../src/syntax/languages";
import { kindOf, ROLE, rolesOf } from "../../../src/syntax/marks";
import { finish } from "./support";

/** In `⟦names:text⟧`, each character has the kind named first and just the roles after it. */
const MARKED = /⟦([\w ]+):([^⟧]*)⟧/g;

const CASES: Record<string, string[]> = {
  markdown: [
    "⟦blockEdge:# ⟧⟦prose heading:a⟧⟦blockEdge:\n⟧⟦prose:b\n  c⟧⟦blockEdge:\n\n⟧d",
    "⟦prose heading:a\nb⟧⟦blockEdge:\n---\n⟧⟦prose:c⟧\n\n---\n",
    "⟦blockEdge:- ⟧⟦prose listItem:a\n  b⟧⟦blockEdge:\n- > ⟧⟦prose listItem quote:c\n  > d⟧",
    "⟦prose:a⟧⟦blockEdge:\n⟧⟦prose tableCell:b ⟧⟦blockEdge tableCell:|⟧ c\n-|-\n⟦prose tableCell:d \\| e⟧",
    "!!! note\n    ⟦prose:a | b⟧\n\n[^⟦label:1⟧]: ⟦prose:c⟧",
    "    ⟦literalBlock:a\n    b⟧⟦blockTag:\n⟧c\n```⟦blockTag:\n⟧⟦literalBlock:d\ne⟧\n```⟦blockTag:\n⟧f",
    "⟦emphasis:**⟧a\nb⟦emphasis:**⟧c ⟦emphasis:_⟧d⟦prose:_⟧e⟦emphasis:_⟧ ⟦emphasis:~~⟧f⟦emphasis:~~⟧",
    "⟦emphasis:***⟧a⟦emphasis:*⟧ `*` b⟦emphasis:**⟧ ⟦emphasis:*⟧`c`⟦emphasis:*⟧",
    "⟦prose:snake_case_name, 2 * 3 * 4, *.js, _private and \\*a\\*⟧\n\n⟦prose:b* c_⟧",
    '[⟦prose linkText:a\nb⟧⟦linkTarget:](c "⟧⟦prose value:d⟧") ![⟦prose imageDescription:e⟧][f]',
    "[⟦prose reference:a⟧], [⟦prose linkText reference:b⟧][] and [⟦prose linkText:c⟧][d] ⟦prose:[e⟧",
    "# [![⟦prose heading linkText imageDescription:a⟧](b)](c) ⟦label heading:{#d}⟧",
    "a⟦space:&nbsp;⟧b⟦emphasisTag:<em>⟧c⟦wrap:\\⟧\n⟦inlineLiteral:`d`⟧ ⟦maths:$e$⟧ ⟦templateTag:{{ f }}⟧",
    "---\n⟦metadata:title: ⟧⟦prose value:a b⟧⟦blockTag:\n⟧summary: ⟦metadata:'⟧⟦prose value:c⟧⟦metadata:'⟧\n---\n",
    "<h1>⟦prose heading:a⟧</h1>⟦blockEdge:\n\n⟧⟦prose:b⟧",
  ],
  html: [
    "⟦blockTag:<h2>⟧⟦prose heading:a⟧</h2>⟦prose:b⟧⟦emphasisTag:<B>⟧c⟦space:&#160;⟧⟦blockTag:<br>⟧",
    "<ul><li>a<ol><li>b</ol>⟦prose listItem:c⟧<li><a href=d>⟦prose listItem linkText:e⟧</a></ul>⟦prose:f⟧",
    "<blockquote><table><td>a<td>⟦prose quote tableCell:b⟧</table>⟦prose quote:c⟧</blockquote>⟦prose:d⟧",
    '<img ⟦tag:alt="⟧⟦prose value imageDescription:a⟧⟦tag:" title="⟧⟦prose value:b⟧">',
    "<pre>⟦literalBlock:a⟧</pre><code>⟦inlineLiteral:b⟧</code><title>⟦templateTag:{{ c }}⟧</title>",
  ],
  xml: ["<a⟦blockTag:>⟧⟦prose:b⟧⟦emphasisTag:<emphasis>⟧c<![CDATA[⟦prose:d⟧⟦tag:]]>⟧"],
  javascriptreact: [
    "<p><code>⟦inlineLiteral:a⟧<b>⟦inlineLiteral:b⟧</b></code>⟦prose:c⟧</p>⟦code:;⟧",
    '<div><h1>⟦prose heading:a⟧<b>⟦prose heading:b⟧</b></h1>⟦prose:c⟧⟦space:{" "}⟧⟦emphasisTag:<i>⟧d</i>⟦blockTag:</div>⟧⟦code:;⟧',
  ],
  mdx: ["<Note>\n    # ⟦prose heading:a⟧\n    - ⟦prose listItem:b⟧\n\n⟦blockTag:</Note>⟧"],
};

function describeMark(mark: number): string {
  const roles = Object.entries(ROLE).filter(([, bit]) => rolesOf(mark) & bit);
  return [kindOf(mark), ...roles.map(([name]) => name).sort()].join(" ");
}

describe("kinds and roles", () => {
  for (const [languageId, cases] of Object.entries(CASES)) {
    for (const written of cases) {
      it(`${languageId}: ${JSON.stringify(written)}`, () => {
        for (const marked of [written, written.replaceAll("\n", "\r\n")]) {
          const tracker = createScopeTracker(languageId, marked.replace(MARKED, "$2"));
          finish(tracker.update());
          for (const { 1: names, 2: text, index } of marked.matchAll(MARKED)) {
            const start = marked.slice(0, index).replace(MARKED, "$2").length;
            const found = Array.from(text, (_, at) => describeMark(tracker.markAt(start + at)));
            const [kind, ...roles] = names.split(" ");
            const expected = [kind, ...roles.sort()].join(" ");
            assert.deepEqual([text, ...new Set(found)], [text, expected]);
          }
        }
      });
    }
  }
});

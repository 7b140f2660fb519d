import assert from "node:assert/strict";
import { createScopeTracker } from "../../../src/syntax/languages";
import { kindOf, ROLE, rolesOf, type Kind } from "../../../src/syntax/marks";
import { finish } from "./support";

const r = String.raw;

type Expected = Kind | keyof typeof ROLE;

/** What stands between ⟦ and ⟧ has the kind or the role, and no other letter has that role. */
const CASES: Record<string, [Expected, string][]> = {
  restructuredtext: [
    ["heading", "===\n ⟦a⟧\n===\n\nb\n\n⟦1. c⟧\n----\nd"],
    ["listItem", "a\n\n- ⟦b⟧\n  ⟦c⟧\n\nd\n  ⟦e⟧\n\nf"],
    ["quote", "a\n\n  ⟦b⟧\n\nc\n\n.. note::\n\n   d"],
    ["aligned", "=== ===\n⟦a⟧   ⟦b⟧\n=== ===\n\nc\n\n+---+\n| ⟦d⟧ |\n+---+\n\ne"],
    ["tableCell", ".. list-table::\n\n   * - ⟦a⟧\n\nb"],
    ["linkText", ":ref:`⟦a⟧ <b>` `⟦c⟧ <d>`_ e"],
    ["imageDescription", ".. image:: a\n   :alt: ⟦b⟧\n   :name: c"],
    ["reference", ".. glossary::\n\n   ⟦a⟧\n      b\n\n_`⟦c⟧` d"],
    ["emphasis", "⟦**⟧a⟦**⟧ ⟦*⟧b⟦*\\ ⟧c"],
    ["prose", "a⟦\n⟧b 2 ⟦*⟧ 3 ⟦*⟧ 4 ⟦*⟧args"],
    ["blockEdge", "a⟦\n=\n⟧b⟦\n\n- ⟧c⟦\n- ⟧d"],
    ["prose", "== ==\na  b⟦\n   ⟧c\n== =="],
    ["blockEdge", "== == ==\na⟦  ⟧b  c⟦\n   ⟧d\n== == =="],
    ["literalBlock", "::\n\n  ⟦a⟧"],
  ],
  asciidoc: [
    ["heading", "== ⟦a⟧\nb\n\n⟦cd⟧\n~~\ne"],
    ["listItem", "a\n\n* ⟦b⟧\n⟦c⟧\n+\n⟦d⟧\n\ne"],
    ["quote", "____\n⟦a⟧\n____\nb"],
    ["tableCell", "|===\n|⟦a⟧ |⟦b⟧\n|===\nc"],
    ["linkText", "link:a[⟦b⟧] <<c,⟦d⟧>> e"],
    ["imageDescription", "image::a[⟦b⟧]\nc"],
    ["emphasis", "⟦**⟧a⟦**⟧b ⟦*_⟧c⟦_*⟧"],
    ["prose", "a⟦\n⟧b⟦_⟧c⟦_⟧d 2 ⟦*⟧ 3 ⟦*⟧ 4"],
    ["space", "a⟦{nbsp}⟧b"],
    ["blockEdge", "== a⟦\n⟧b⟦\n\n* ⟧c⟦\n* ⟧d⟦\n|===\n|⟧e ⟦|⟧f"],
  ],
  latex: [
    ["heading", r`\section*{⟦a {b}⟧} c`],
    ["listItem", r`\begin{itemize}⟦\item a\end{itemize}⟧ b`],
    ["linkText", r`\href{a}{⟦b⟧} c`],
    ["emphasisTag", r`⟦\emph{⟧a⟦}⟧ ⟦{\bf ⟧b⟦}⟧ na⟦\"⟧ive`],
    ["space", r`a⟦~⟧b⟦\ ⟧c`],
    ["blockTag", r`a⟦\footnote{⟧b⟦}⟧ ⟦\item⟧ c ⟦&⟧ d`],
    ["blockEdge", "a\n⟦\n⟧b"],
    ["prose", "a⟦\n⟧b"],
  ],
};

function check(languageId: string, expected: Expected, marked: string): void {
  const pieces = marked.split(/[⟦⟧]/);
  const text = pieces.join("");
  const isMarked = pieces.flatMap((piece, index) => [...piece].map(() => index % 2 === 1));
  const tracker = createScopeTracker(languageId, text);
  finish(tracker.update());
  isMarked.forEach((inside, offset) => {
    const mark = tracker.markAt(offset);
    if (expected in ROLE) {
      const has = (rolesOf(mark) & ROLE[expected as keyof typeof ROLE]) !== 0;
      if (/[a-z]/.test(text[offset])) assert.equal(has, inside, `at ${offset}`);
    } else if (inside) assert.equal(kindOf(mark), expected, `at ${offset}`);
  });
}

describe("kinds and roles in manuals", () => {
  for (const [languageId, cases] of Object.entries(CASES)) {
    for (const [expected, marked] of cases) {
      it(`${languageId} has ${expected} in ${JSON.stringify(marked)}`, () => {
        for (const lineBreak of ["\n", "\r\n"]) {
          check(languageId, expected, marked.replaceAll("\n", lineBreak));
        }
      });
    }
  }
});

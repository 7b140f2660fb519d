import assert from "node:assert/strict";
import { parse } from "yaml";
import { compile } from "../../../src/library";
import { Languages } from "../../../src/project/languages/languages";
import { STARTER_LISTS } from "../../../src/lists/starters";
import { fixed, itFixes } from "./support";

const fillers = { terms: ["basically", "very"].map((term) => ({ term, replace: [""] })) };
const starter = (name: string) => STARTER_LISTS.find((one) => one.name === name)!.setting;

describe("a deletion", () => {
  itFixes(fillers, {
    "a.md": [
      "Done. ⟦(basically) **basically** it→It⟧ works.",
      "Cups, etc. ⟦(basically) →⟧are here.",
      "⟪Basically, →⟫1. is the first.",
      "- ⟪Basically, →⟫2) is next.",
      "⟦Basically, →⟧1.5 is more.",
      'Done. ⟪Basically, →⟫"debug" is a level.',
    ],
    "a.html": '<p>It is <a href="x">⟪very→⟫</a> so.</p>',
    "a.js": "/** ⟦Basically, it→It⟧ works. */",
    "a.yml": ['a: [⟪very→""⟫, b]', '- ⟪very→""⟫: x', "a: >\n  ⟪Basically, it→It⟫ is\n"],
  });

  it("leaves YAML with its shape", () => {
    const places = ["a: @\nb: 1", "- @\n- b", "a: [@, b]", "a: {b: @, c: d}", "@: 1\nb: 2"].concat(
      ["a: [b, @]", 'a: "@"\nb: 1', "a: |\n  @\n  c\nb: 1", "a: >-\n  c\n  @\nb: 1"],
      ["a: c\n  @\nb: 1", "a: @\n  c\nb: 1", "a:\n  @\nb: 1", "- @ # c\n- b", "a: &x @\nb: *x"],
    );
    const values = ["very", "very very", "Basically, it", "it, basically", "it is very", "very."]
      .concat(["very - it", "very 'it'", "very *it", "(very)", "it (very) is", "very [it]"])
      .concat(["it -- very -- is", "Basically. It", "very 1", "very ? it", "very | it"]);
    const shapeOf = (value: unknown): unknown =>
      typeof value === "object" && value ? Object.values(value).map(shapeOf) : typeof value;
    const read = (text: string): unknown => {
      try {
        return shapeOf(parse(text, { logLevel: "error" }));
      } catch {
        return "invalid";
      }
    };
    const texts = places
      .flatMap((place) => values.map((value) => `${place.replace("@", value)}\n`))
      .flatMap((text) => [text, text.replaceAll("\n", "\r\n")])
      .filter((text) => read(text) !== "invalid");
    assert.ok(texts.length > 400);
    const broken = texts
      .map((text) => [text, fixed(fillers, "a.yml", text, true)])
      .filter(([text, result]) => String(read(text)) !== String(read(result)));
    assert.deepEqual(broken, []);
  });
});

describe("text that a program reads too", () => {
  const [safe, unsafe] = ["⟦whitelist→allowlist⟧", "⟪whitelist→allowlist⟫"];
  itFixes("whitelist -> allowlist", {
    "a.md": [`--8<-- "${unsafe}"`, `Set the "${unsafe}" option of the "${safe}" page.`],
    "a.rst": [
      `See \`the ${unsafe} <http://x>\`_ and \`The\n${unsafe}\`_.`,
      `See \`the ${safe} <http://x>\`_.`,
    ],
    "a.tex": `The \\term{${unsafe}}, \\emph{${safe}} and \\note{the ${safe}}.`,
    "a.html": [
      `<p><i class="material-icons">${unsafe}</i> the ${safe} <b translate="no">${unsafe}</b></p>`,
      `<p>{% blocktrans %}The ${unsafe}{% endblocktrans %} and the ${safe}</p>`,
      `<p i18n>The ${unsafe}</p><p>{% trans "A" %} The ${safe}</p>`,
    ],
    "a.jsx": `x = <p><Trans>The <b>${unsafe}</b> is here</Trans> The ${safe} is here</p>;`,
    "a.py": [
      `"""Usage:\n  tool ${unsafe} add\n\nEdits the ${safe}.\n"""`,
      `def p_a(p):\n    """a : ${unsafe} b"""`,
      `def f():\n    """Go.\n\n    ${unsafe}\n        The ${safe}.\n    """`,
      `# for a in ${unsafe}:`,
    ],
    "a.php": `<?php /**\n * @dataProvider ${unsafe}\n * @Route(name="the ${unsafe}")\n * @todo ${safe}\n */`,
    "a.c": `#endif /* ${unsafe} */`,
    "a.pl": `=head1 The ${unsafe}\n\nThe ${safe}.\n\n=cut\n`,
  });
  const sentence = `"Use the ${unsafe} here"`;
  itFixes(
    { terms: ["whitelist -> allowlist"], scope: ["strings"] },
    {
      "a.py": [`assert a == (${sentence})`, `a = b${sentence}`, `a = ("Use the ${safe} here")`],
      "a.ts": [`type A = "b" | ${sentence};`, `let a: ${sentence};`, `a = ${sentence} as const;`],
      "a.rb": `a = :${sentence}`,
      "a.c": `char a[23] = ${sentence};`,
      "a.sh": `grep -q ${sentence} a`,
    },
  );
  itFixes("first -> 1.", { "a.rst": "⟪first→1.⟫ thing" });
});

describe("the starters' fixes", () => {
  itFixes(starter("inclusive"), {
    "a.md": [
      "Hosts are ⟦blacklisted→denylisted⟧ and ⟦whitelisted→allowlisted⟧.",
      "Avoid '⟪blacklist→denylist⟫ /\n⟪whitelist→allowlist⟫' in names.",
      "Edit the ⟦whitelist/blacklist→allowlist/denylist⟧ now.",
    ],
  });
  itFixes(starter("wordy"), {
    "a.txt":
      "Ask prior to you writing, prior to the file being closed, ⟦prior to→before⟧ using it.",
    "a.md": "It is **not required** in order to start. Run it ⟦in order to→to⟧ start.",
  });
});

describe("a product's name", () => {
  const names = compile({ words: { terms: ["html -> HTML", "numpy -> NumPy"] } });
  it("is no hit in a symbol, a channel, or in the code of a page that Sphinx has copied", () => {
    assert.equal(
      names.scan("# Formats like :html, in #html, or an html page", { languageId: "ruby" }).length,
      1,
    );
    const page = "Use numpy.\n\n```\nIn [1]: numpy\n```\n";
    assert.equal(
      names.scan(page, { languageId: new Languages(new Map()).byPath("a.md.txt") }).length,
      1,
    );
  });
});

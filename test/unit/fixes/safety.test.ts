import { itFixes } from "./support";

const LIST = "whitelist -> allowlist";
const SAFE = "⟦whitelist→allowlist⟧";
const UNSAFE = "⟪whitelist→allowlist⟫";

describe("fixes in running text", () => {
  itFixes(LIST, {
    "a.md": [
      `The ${SAFE}'s end, (the ${SAFE}), "the ${SAFE}"; the ${SAFE}—or the ${SAFE}--it is.`,
      `The **${SAFE}**, the _${SAFE}_, the ~~${SAFE}~~ and the ${SAFE}[^1].`,
      `The ${SAFE}-based rule, non-${SAFE} hosts and the ${SAFE}/blacklist pair.`,
      `| Name | Use |\n|-|-|\n|${SAFE}| the ${SAFE} |\n`,
      `- ${SAFE}\n> the ${SAFE}\n\n[${SAFE}](a.md), [the ${SAFE}][b] and <b>${SAFE}</b>`,
      `これは${SAFE}です。`,
      `Call ${UNSAFE}() or app.${UNSAFE}, read $${UNSAFE}, ${UNSAFE}=1 and ${UNSAFE}[0].`,
      `Install ip-${UNSAFE} or my-${UNSAFE}-plugin from origin/${UNSAFE}, tagged #${UNSAFE}.`,
      `Set ${UNSAFE} = true, acl::${UNSAFE} or :${UNSAFE}: in C:\\${UNSAFE}.`,
      "Set ⟪whiteList→allowList⟫ and ⟪WhiteList→AllowList⟫, not ip_whitelist.",
      `THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY, to the ${UNSAFE}.\n\nThe ${SAFE}.`,
    ],
    "a.html": `<p>The ${SAFE}</p><img alt="The ${SAFE}" class="${UNSAFE}"><code>${UNSAFE}</code><option>${UNSAFE}</option>`,
    "a.jsx": `x = <p id="${UNSAFE}">The ${SAFE}</p>;`,
    "a.xml": `<a b="The ${UNSAFE} is here"><c>my ${UNSAFE}</c><d>Edit the ${SAFE} here</d></a>`,
    "a.pot": `msgid ""\n"Edit the ${UNSAFE} now"\nmsgstr ""\n`,
    "a.po": `#. The ${UNSAFE}\nmsgid "The ${UNSAFE}"\nmsgstr "Die ${SAFE}"\n`,
    "notes.txt": [
      `Run this:\n\n  $ tool add ${UNSAFE}\n\nThen trim the ${SAFE}.`,
      `Call \`tool ${UNSAFE} add\` on the ${SAFE}.`,
      `Name        Use\n${UNSAFE}   the ${SAFE}\n`,
    ],
  });
});

describe("fixes by kind of file", () => {
  const prose = [
    "README",
    "README.txt",
    "CHANGELOG",
    "doc/NEWS",
    "docs/licensing.md",
    "COMMIT_EDITMSG",
  ];
  const others =
    `LICENSE.md COPYING.LESSER LICENSE-MIT MIT-LICENSE.txt licence.txt NOTICE LICENSES/MIT.txt
    THIRD_PARTY_NOTICES.md robots.txt requirements-dev.txt requirements/base.txt CMakeLists.txt
    CODEOWNERS Procfile a.patch a.log a.fs a.csv README.pod6 .gitignore`.split(/\s+/);
  itFixes(LIST, Object.fromEntries(prose.map((path) => [path, `Trim the ${SAFE} now.\n`])));
  itFixes(LIST, Object.fromEntries(others.map((path) => [path, `Trim the ${UNSAFE} now.\n`])));
  itFixes(LIST, { "enabled.txt": `# Plug-ins to load\ncache\n${UNSAFE}\nauth\nlog\n` });
  itFixes(LIST, { "license.js": `// Trim the ${SAFE} now.\n` });
});

describe("fixes in headings and labels", () => {
  itFixes(`${LIST} ; github -> GitHub`, {
    "a.md": [
      `The ${UNSAFE}\n---\n\n# The **${UNSAFE}**\n\n# ⟦Github→GitHub⟧\n`,
      `See [the ${UNSAFE}][].\n\n[the ${UNSAFE}]: a.md\n`,
    ],
    "a.adoc": `== The ${UNSAFE}\n\n[#a]\n== The ${SAFE}\n\n[[b]]\n== The ${SAFE}\n`,
    "a.org": `* The ${UNSAFE}\n* The ${SAFE}\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\n`,
    "a.html": `<h2 id="a">The ${SAFE}</h2>`,
    "a.tex": `\\section{The ${SAFE}}\\label{${UNSAFE}}`,
    "a.rst": `See \`the ${UNSAFE}\`_ for the ${SAFE}.\n`,
  });
});

describe("fixes in comments", () => {
  itFixes(LIST, {
    "a.ts": [
      `//${SAFE} of hosts\n/*the ${SAFE}*/\nx(); // TODO: trim the ${SAFE}\n// ${SAFE}\n`,
      `// Use the ${SAFE} (see below); it helps.\n// if the ${SAFE} is empty:\n// return the ${SAFE}\n`,
      `// const ${UNSAFE} = [];\n// use(a, ${UNSAFE}, b);\n// return ${UNSAFE};\n// import { ${UNSAFE} } from "a"\n`,
      `/* global ${UNSAFE} */\n/* eslint\n  ${UNSAFE} rule */\n// eslint-disable-line ${UNSAFE}\n`,
      `/**\n * The ${SAFE}, as {@link ${UNSAFE} here}.\n * @param {A} ${UNSAFE} - the ${SAFE}\n * @example\n * add ${UNSAFE} now\n * @returns the ${SAFE}\n */`,
      `// Called with (${UNSAFE}, index).\n// > The ${UNSAFE} is empty.\n`,
      `// Set the mode to "${UNSAFE}", or see [${UNSAFE}].\n`,
      `// Wraps the ⟪Whitelist→Allowlist⟫ class.\nclass ⟪Whitelist→Allowlist⟫ {}\n`,
      `// Copyright 2020 A\n//\n// Uses the ${UNSAFE}.\n\n// Unless required by applicable law, the ${UNSAFE}.\n\n// The ${SAFE}.\n`,
      `/* Copyright (c) A */\n/* The ${SAFE}. */\n`,
    ],
    "a.go": [
      `//go:build ${UNSAFE}\n// +build ${UNSAFE}\n\n//nolint:all // the ${UNSAFE}\n`,
      `// ⟪Whitelist→Allowlist⟫ holds the ${SAFE}.\ntype ⟪Whitelist→Allowlist⟫ int\n`,
      `func ExampleA() {\n\t// Output:\n\t// the ${UNSAFE}\n}\n`,
      `// Run it so:\n//\n//\ttool add ${UNSAFE}\n//\n// to fill the ${SAFE}.\n`,
    ],
    "a.py": [
      `x = 1  # noqa: ${UNSAFE}\ny = 2  # type: ${UNSAFE}\n# pylint: disable=a, ${UNSAFE}\n`,
      `def f():\n    """Trim the ${SAFE}.\n\n    Keep the ${SAFE} short.\n\n    Args:\n        ${UNSAFE} (list): the hosts\n    """\n`,
    ],
    "a.cs": `/// <summary>The ${SAFE}</summary> <c>${UNSAFE}</c>\nf(/* ${UNSAFE} */ true);`,
    "a.sql": `-- select a from ${UNSAFE}\n-- select a name from the ${SAFE}\n`,
    "a.yml": `# ${UNSAFE}: true\n# - ${UNSAFE}\n# Trim the ${SAFE}\n`,
    "a.sh": `# shellcheck source=a ${UNSAFE}\n# export ${UNSAFE}\n`,
  });
});

describe("fixes in strings", () => {
  const sentence = `"Edit the ${UNSAFE} now"`;
  itFixes(LIST, { "a.js": `say(${sentence});` });
  itFixes(
    { terms: [LIST], scope: ["strings"] },
    {
      "a.js": [
        `say(\`Edit \${n} of the ${SAFE} now\`, a ? "Edit the ${SAFE} now" : "Drop the ${SAFE}\\n now");`,
        `throw new Error("The ${SAFE} is empty"); f = () => "The ${SAFE} is empty";`,
        `x = { ${sentence}: 1 }; x[${sentence}]; x.get(${sentence});`,
        `if (a === ${sentence} || ${sentence} != a || a.includes(${sentence})) {}`,
        `switch (a) { case ${sentence}: }`,
        `i18n.t(${sentence}); $t(\n  ${sentence}); t\`Edit the ${UNSAFE} now\`;`,
        `say("the ${UNSAFE} is here", "The ${UNSAFE}", "<p>Edit the ${UNSAFE} now</p>");`,
      ],
      "a.py": [
        `ngettext(${sentence}, ${sentence}, n)\n_("Go on. "\n  ${sentence})`,
        `if a in (${sentence}, b) or ${sentence} in a: print("Edit the ${SAFE} now")`,
      ],
      "a.php": `<?php $a = [${sentence} => "Edit the ${SAFE} now"];`,
      "a.yml": `${sentence}: Edit the ${SAFE} now\nb: |\n  Edit the ${SAFE} now\n`,
      "a.sh": `[ "$a" = ${sentence} ] && echo "Edit the ${SAFE} now"`,
    },
  );
});

describe("fixes that a list or an entry limits", () => {
  itFixes({ terms: [LIST], fix: "never" }, { "a.md": "The whitelist." });
  itFixes(
    { terms: [LIST], fix: "unsafe", match: "identifier" },
    { "a.js": `${SAFE}(ipWhitelist);` },
  );
  itFixes("man hours -> person hours ; slave -> replica, follower", {
    "a.md": "The man\nhours, the **man** hours, the man&nbsp;hours and the slave.",
  });
  itFixes("one -> two ; two -> three ; up -> down ; down -> up", {
    "a.md": "Go ⟪one→three⟫, ⟦two→three⟧, up and down.",
  });
  itFixes(
    {
      terms: [
        "aa -> Be more specific",
        "bb -> rephrase the sentence",
        { term: "cc", replace: ["'x' or 'y'"] },
        "dd -> (omit)",
        "ee -> omit",
        "erase -> delete",
        "rephrse -> rephrase",
        "his/her -> his or her",
      ],
    },
    { "a.md": "Aa bb cc dd, ⟪ee→omit⟫, ⟦erase→delete⟧, ⟦rephrse→rephrase⟧, ⟦his/her→his or her⟧." },
  );
});

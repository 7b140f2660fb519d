import assert from "node:assert/strict";
import { dictionaryOf, spansOf, unmark } from "./support";

type Group = [name: string, list: object, languageId: string, texts: string[]];

/** Where a live document is cut. A full scan takes a text of this size in one piece. */
const SEAM = 2_048;
const padding = (length: number) => `${"0".repeat(length - 2)}\n\n`;

const prose = (...terms: string[]) => ({ terms, scope: ["prose"] });
const comments = (...terms: string[]) => ({ terms, scope: ["comments"] });
const strings = (...terms: string[]) => ({ terms, scope: ["strings"] });
const parts = (...terms: string[]) => ({ terms, match: "identifier" });

// prettier-ignore
const TOKENS: Group[] = [
  ["paths are no words", prose("frob"), "markdown", [
    "See /etc/frob, ./frob, ../a/frob, ~/frob/x and $HOME/frob.", "In (/frob) or frob/ or a/frob/.",
    "C:\\Users\\frob\\a and C:/frob and \\\\host\\frob and %APPDATA%\\frob", "Edit src/frob or frob/a.c.",
    "Get @scope/frob, a_b/frob, owner/frob#12 and example.com/frob", "**/etc/frob** and *conf/frob.txt*",
    "app/models/frob localhost:8080/frob", "See frob/lib/main and données/frob.txt", "设置/etc/frob文件",
  ]],
  ["nor are names of files and hosts", prose("frob"), "markdown", [
    "Open frob.json, FROB.TXT, frob.tar.gz, my-frob-1.2.zip, .frob, *.frob or libfrob/frob.so.6.",
    "At frob.io, docs.frob.com or frob.example.org.", "Call frob.start or app.frob.", "_frob.md_",
  ]],
  ["nor flags, addresses, mentions and placeholders", prose("frob"), "markdown", [
    "Pass --frob, --no-frob, --[no-]frob, --mode=frob, (--frob), -frob or -a/--frob.", "--frob starts it",
    "Ask frob@example.com, a.frob+b@x.co.uk, me@frob.org or @frob (@frob-bot).",
    "Use {frob}, {0.frob}, %(frob)s, %{frob}, %frob% or $frob here.",
  ]],
  ["words stay words", prose("frob"), "markdown", [
    "⟦frob⟧/other, other/⟦frob⟧, read/⟦frob⟧/write, TCP/⟦Frob⟧ and ⟦Frob⟧/Node.js",
    "**this**/⟦frob⟧, `a`/⟦frob⟧, (a)/⟦frob⟧ and a / ⟦frob⟧ and ⟦frob⟧/`b`",
    "A ⟦frob⟧.The end, a ⟦frob⟧.then more, e.g.⟦frob⟧, wait...⟦frob⟧...and ⟦frob⟧.",
    "non-⟦frob⟧, ⟦frob⟧-like, a--⟦frob⟧--b, a -- ⟦frob⟧, **a**-⟦frob⟧, `a`-⟦frob⟧, \"a\"-⟦frob⟧",
    "-⟦frob⟧ without its space\n\n1.⟦Frob⟧ first, ⟦frob⟧-3.11, ⟦frob⟧.1 and ⟦frob⟧@home",
    "100% ⟦frob⟧ and 5%⟦frob⟧ {a ⟦frob⟧ b} costs $5", "设置⟦frob⟧。然后⟦frob⟧/其他",
  ]],
  ["they count as code", { terms: ["frob"], scope: ["code"] }, "markdown", [
    "A frob in /etc/⟦frob⟧ with --⟦frob⟧",
  ]],
  ["a term that was written for them is found",
    prose("frob.js", "--force", "/v1", "@frob", "{name}", "example.com"), "markdown", [
    "lib/⟦frob.js⟧ ⟦--force⟧=yes /api⟦/v1⟧/a ⟦@frob⟧ ⟦{name}⟧ me@⟦example.com⟧ www.⟦example.com⟧",
  ]],
  ["a scoped list may ask for URLs", { ...prose("frob"), ignoreUrls: false }, "plaintext", [
    "https://example.com/⟦frob⟧ but not /etc/frob",
  ]],
  ["code in comments", comments("frob"), "javascript", [
    "// `frob()` ``a `frob` b`` and ⟦frob⟧ `a\n// frob` ⟦frob⟧", "// `a' ⟦frob⟧ `b', `frob' and ` ⟦frob⟧",
    "a(`x`, `y`); /* ⟦frob⟧ */ b(`z`); // it`s a ⟦frob⟧, isn`t it",
    "/** @param {Frob<{a: b}>} [frob=1] - a ⟦frob⟧\n * @returns ⟦frob⟧ or {@link frob the ⟦frob⟧} */",
    "/**\n * ```\n * frob\n */\n/** @throws {Error} ⟦frob⟧ */", "/** @throws frob if no ⟦frob⟧\n * @⟦frob⟧ {@code a frob} <code>frob</code> \\param[in] frob */",
    "/**\n * ```js\n * frob();\n *\n * /* a */\nfrob;\n/** ⟦frob⟧ */",
    "// ~~~\n// frob\n//\n// frob\n// ~~~\n// ⟦frob⟧", "// ```\n// frob\n\n// ⟦frob⟧", "// ```\nx; // ⟦frob⟧",
    "/**\n * @example\n * frob();\n * @since the ⟦frob⟧\n * @example frob()\n */\n/** ⟦frob⟧ */",
    "/*⟦frob⟧*/ //⟦frob⟧/later\n///⟦frob⟧\n// -⟦frob⟧\n// see /etc/frob and --frob",
    `// \`\`\`\n${"// frob();\n".repeat(4_000)}// \`\`\`\n// ⟦frob⟧`,
  ]],
  ["code in docstrings", comments("frob"), "python", [
    '"""A ⟦frob⟧.\n\n>>> frob(1,\n...      frob)\nfrob\n\nA ⟦frob⟧.\n"""',
    '"""Like so::\n\n    frob()\n\n:param int frob: the ⟦frob⟧\n:type a: str or frob\n:rtype: list[frob]\n:class:`frob`\n"""',
    '"""\nTitle\n~~~~~\nA ⟦frob⟧\n\n.. note::\n\n   A ⟦frob⟧\n"""', "# >>> a ⟦frob⟧ >>>\n# ⟦frob⟧",
  ]],
  ["code in Perl's documentation", comments("frob"), "perl", [
    "=head1 A ⟦frob⟧\n\n  frob();\n\n  frob();\n\nA ⟦frob⟧, C<frob>.\n\n=cut\n  # ⟦frob⟧",
  ]],
  ["a comment's sign is no flag", comments("frob"), "lua", [
    "--⟦frob⟧\n--⟦frob⟧\nx() --⟦frob⟧\n---⟦frob⟧\n--[[⟦frob⟧]]\n-- pass --frob",
  ]],
  ["nor in HTML", comments("frob"), "html", ["<!--⟦frob⟧--> <!-- ⟦frob⟧-->"]],
  ["tokens in strings", strings("frob"), "javascript", [
    'a("--frob", "-frob", "./frob", "frob.txt", "a/frob/b", "frob@example.com", "{{ frob }}", "${frob}")',
    'a("⟦frob⟧", "a.\\n⟦Frob⟧", "\\t⟦frob⟧\\n", "a/⟦frob⟧", "server.⟦frob⟧", "@⟦frob⟧", "`⟦frob⟧`")',
    'a("{frob, plural, one {⟦frob⟧} other {⟦frob⟧}}", "a\\\\b\\\\frob.txt", "\\"⟦frob⟧\\"")',
  ]],
];

// prettier-ignore
const SKIPPED: Group[] = [
  ["addresses", { terms: ["frob"] }, "plaintext", [
    "frob@example.com <a@frob.org> mailto:frob@x.org?subject=frob WWW.frob.com/a (www.x.org/frob) ⟦frob⟧",
    `data:text/plain,frob url(data:image/png;base64,${"a/frob+".repeat(9_000)}) ⟦frob⟧`,
    "https://x.org/frob[⟦frob⟧ mirror] \\href{https://x.org/frob}{⟦frob⟧} https://x.org/?a[frob]=1",
  ]],
  ["what only looks like one", { terms: ["frob"] }, "plaintext", [
    "a/b@⟦frob⟧ a/b@⟦frob⟧.next ⟦frob⟧@1.2.3 ⟦frob⟧@4.x ⟦frob⟧@latest ⟦frob⟧@2x.png user@⟦frob⟧",
    "{data:⟦frob⟧} data:⟦frob⟧/a, metadata:text/⟦frob⟧, {mailto: ⟦frob⟧} www.⟦frob⟧ awww.a.⟦frob⟧",
  ]],
  ["opaque data", parts("ba", "teh", "face"), "plaintext", [
    "3ba41c0 9F3BA41C07 v1.2-3-g3ba41c0 sha256:9f3ba41c07d2 0x12ba34cd #12ba34",
    "3C1E77BA-12BA-4E0F-9BA1-0A5D6C7E8F90 00:1b:ba:11:3a:b7 00-1B-BA-11-3A-B7",
    "sha512-Xk2teh9QmZp4RtW8vYc1Hd6Ns3Jf0Ua5Ke9Xb2Gq7Tz4Mw8Vr1Ly6Pc3Ah0Eo5Si9D== dG9teh4K2xvb0mc=",
  ]],
  ["what only looks like it", parts("ba", "teh", "face"), "plaintext", [
    "⟦ba⟧12 ⟦face⟧2⟦face⟧ dead⟦Face⟧Beef dead-⟦face⟧-beef 12:⟦ba⟧:34",
    "get⟦Teh⟧X509CertificateByIdOrName2 AbstractSingleton⟦Teh⟧ProxyFactoryBeanV2ConfigurationManagerImplementation",
    "TLS_ECDHE_RSA_WITH_AES_128_⟦Teh⟧_SHA256 src/Main/⟦teh⟧/Utf8/V2/Base64Io is⟦Teh⟧UserEnabled2=",
  ]],
  ["a term that is the data", { terms: ["3ba41c0"] }, "plaintext", ["(⟦3ba41c0⟧)"]],
  ["ignoreUrls off", { ...parts("ba"), ignoreUrls: false }, "plaintext", ["3⟦ba⟧41c0 ⟦ba⟧@x.org"]],
];

const PRODUCTS = { terms: ["github -> GitHub", "macos -> macOS", "MacOS -> macOS"] };

// prettier-ignore
const CASE_ONLY: Group[] = [
  ["only in running text", PRODUCTS, "python", [
    "github.get(macos, MacOS)  # on ⟦github⟧, not `github` or .github/a.yml",
    'a("github", "github token", "push to github now", "Push to ⟦github⟧ now.", f"Push {a.b} to ⟦github⟧")',
    'a("Set it to `a github b` now", "Set it to \'github\' now")',
    'a("SELECT a FROM github WHERE b", "Select id from github where b = 1", "Get-Item github -Force")',
    'a("Open (github|gitlab) .* now", "Open <a href=x>the github page</a>", "Open the github/a.md file")',
    'a("Select your name from the ⟦github⟧ list", "使用 ⟦github⟧ 账号登录网站")',
  ]],
  ["next to markup", PRODUCTS, "html", [
    `<p>On ⟦github⟧</p><a title='⟦github⟧'>⟦github⟧</a><img alt="⟦github⟧ logo"><!-- a -->⟦github⟧<br>`,
  ]],
  ["in a document", PRODUCTS, "markdown", [
    'Click "⟦github⟧".\n\n- ⟦github⟧: a forge\n\ncost = ⟦github⟧[1] fees, a--⟦github⟧(tm), github-cli',
    "- [github] tidy up\n- fix(github): use github@2\n- [⟦github⟧](a) or [⟦github⟧] here",
  ]],
  ["next to code", PRODUCTS, "javascriptreact", [
    "const a = <p>On ⟦github⟧</p>; // ⟦github⟧", "x = `Sign ${a} in with ⟦github⟧`; y = 'Go to ⟦github⟧'",
  ]],
  ["in the text of a macro", PRODUCTS, "asciidoc", ["link:a[⟦github⟧ page] xref:b[⟦github⟧]"]],
  ["in data", PRODUCTS, "yaml", ["github: github\nname: Deploy to ⟦github⟧ pages\nruns-on: macos-14"]],
  ["not in a name or a command", { terms: ["git -> Git", "python -> Python"] }, "plaintext", [
    "python-redis, js-python, a-to-python, `python`, text/python, python>=3, python(1), python.Repo, <python>, python => 1, python:3.11",
    "$ cat python\nRun python -m a, python setup.py, sudo python or git clone.\napt install a python",
    "`a python b` ⟦python⟧ `c' ⟦python⟧, 'git prune', git diff-index, git gc --auto\n- python: a fix",
    '"python" ‘python’ <a>-python, the package python, of type python, python >= 3\n.TH A "python 3"\n\n  python  a tool',
    "    It is written in\n    ⟦python⟧\n",
    ".. code-block:: python\nRequires-Dist: python\npython{VERSION}.zip python-libmemcached",
    "__python__ _python !!python |python| +python _⟦python⟧_ *⟦python⟧* ⟦git⟧+⟦python⟧!",
    "PYTHON-236 PYTHON::run `PYTHON` python.Marshaller python-0.2.1",
    "import python\nx = python + 1\nTHE PYTHON SOFTWARE FOUNDATION",
    "⟦python⟧-based, non-⟦python⟧, ⟦python⟧-specific, ⟦python⟧-3, ⟦python⟧-Skript, ⟦GIT⟧-lfs, ⟦python⟧'s",
    'Install ⟦python⟧ - or ⟦git⟧ (now): a ⟦git⟧ repository, ⟦git⟧/⟦python⟧, ⟦PYTHON⟧ API',
  ]],
  ["not in a comment for a tool", { terms: ["linux -> Linux"], scope: ["comments"] }, "go", [
    '//go:build linux\n// +build linux\n// On ⟦linux⟧ it is "linux" or "linux/arm".',
    "//\trun(a, linux)\n//   - on ⟦linux⟧ call run(a)\n//    and on ⟦linux⟧ too",
  ]],
  ["with a scope", { ...PRODUCTS, scope: ["code", "strings"] }, "python", ['⟦github⟧("⟦github⟧")']],
  ["case-sensitive", { ...PRODUCTS, caseSensitive: true }, "python", ["⟦github⟧()"]],
  ["for a language", { ...PRODUCTS, languages: ["python"] }, "python", ["⟦github⟧()"]],
  ["for names", { terms: ["userID -> userId", "baseurl -> baseUrl"] }, "python", ["⟦userID⟧(⟦baseurl⟧)"]],
  ["more than case", { terms: ["github -> GitHub, the forge"] }, "python", ["⟦github⟧()"]],
  ["the capital of a sentence", { terms: ["Internet -> internet", "VNIC -> vNIC"] }, "markdown", [
    "Internet is. **Internet** is, e.g. ⟦Internet⟧. ⟦INTERNET⟧ is. ⟦VNIC⟧ is the\n⟦Internet⟧.\nInternet",
    "# Internet\nInternet\n\n- Internet\n* Internet\n1. Internet\n\n| Internet | \"Internet\" |\n\n> a\n> ⟦Internet⟧",
  ]],
];

const OLD = { terms: ["old model"] };

// prettier-ignore
const PHRASES: Group[] = [
  ["end with a block", OLD, "markdown", ["# old\nmodel", "old\n> model", "a | b\n-|-\nc | old\nmodel | d"]],
  ["end with a cell or an item", OLD, "restructuredtext", [
    "=== =====\nold model\n=== =====\n", "* old\n* model", "the ⟦old\nmodel⟧",
  ]],
  ["end with a title or an item", OLD, "asciidoc", ["== old\nmodel", "* old\n* model", ".old\nmodel"]],
  ["end with a comment", OLD, "c", ["// old\nmodel = 1;", "// ⟦old\n// model⟧", "int ⟦old\n  model⟧;"]],
  ["end with a value", OLD, "yaml", ["a: old\nmodel: b", "a: ⟦old\n  model⟧"]],
  ["may spell a delimiter", { terms: ["*/ int", "= \"a", "x; // y"] }, "c", [
    '/* a ⟦*/\nint⟧ b ⟦=\n"a⟧"; ⟦x; // y⟧',
  ]],
  ["may spell a marker", { terms: ["# Old", "- a", "a | b"] }, "markdown", ["⟦# Old⟧\n\n⟦- a⟧\n\n⟦a | b⟧\n-|-"]],
  ["cross markup", { terms: ["old model", "man-hours"] }, "markdown", [
    "_⟦old_ **model⟧** ~~⟦old~~ model⟧ <b>⟦old</b>&#160;<em>model⟧</em> *⟦old*\n*model⟧* **⟦man**-hours⟧",
    "old `a` model, old * model, old&amp;model, **old**model, `old&nbsp;model`, old\n\n*model*",
  ]],
  ["cross tags", OLD, "html", ["<p>⟦old <strong>model⟧</strong> old</p><p>model <li>old <li>model"]],
  ["cross AsciiDoc", OLD, "asciidoc", ["⟦old{nbsp}model⟧ *⟦old* _model⟧_ ⟦old +\nmodel⟧ old{other}model"]],
  ["cross reStructuredText", OLD, "restructuredtext", ["**⟦old** *model⟧* old ``a`` model\n\n- ⟦old\n  model⟧"]],
  ["cross LaTeX", OLD, "latex", [
    "⟦old~\\emph{model⟧} \\textbf{⟦old}\\ model⟧ old \\cite{a} model\n% ⟦old\n% model⟧\n% old\nmodel",
  ]],
  ["cross Org", OLD, "org", ["a /⟦old/ *model⟧* b\n# ⟦old\n# model⟧\n* old\n* model"]],
  ["cross Typst", OLD, "typst", ["⟦old~model⟧ *⟦old* #emph[model⟧]\n= old\nmodel"]],
  ["cross the lines of a message", OLD, "po", [
    'msgid "a"\nmsgstr ""\n"⟦old "\n"model⟧ ⟦old\\n"\n"model⟧ old"\n"model old\\n\\nmodel old\\n"\n"\\nmodel"',
  ]],
  ["cross the lines of a comment", OLD, "asciidoc", ["// ⟦old\n// model⟧\n// old\nmodel"]],
  ["cross emphasis in a comment", OLD, "c", ["// *⟦old* **model⟧** old_model\nold *model; /* old */ model"]],
  ["cross added lines", OLD, "diff", ["@@ -1 +1 @@\n-old\n+model ⟦old\n+model⟧"]],
  ["cross an empty comment", OLD, "latex", ["⟦old %\nmodel⟧ old%\nmodel"]],
  ["cross remarks", OLD, "bat", ["REM ⟦old\nREM model⟧\n:: ⟦old\n:: model⟧"]],
  ["are allowed across markup", { terms: ["master"], allow: ["master key"] }, "markdown", [
    "**master** key, master&nbsp;key\n\n# ⟦master⟧\nkey",
  ]],
  ["are their replacement across markup",
    { terms: ["sign-on -> single sign-on", "et al. -> et~al.", "visual studio -> Visual Studio"] }, "latex", [
    "single~sign-on \\emph{single} sign-on et~al. ⟦et al.⟧ Visual~Studio ⟦visual~studio⟧",
  ]],
  ["split words", { terms: ["rob", "frob"] }, "markdown", [
    "**F**rob F*rob* <b>F</b>rob F&shy;rob **frob**nix **⟦frob⟧**'s *a* ⟦rob⟧ ⟦frob⟧<sup>a</sup>",
  ]],
  ["split words in LaTeX", { terms: ["rob"] }, "latex", ["\\textbf{F}rob F\\-rob \\emph{⟦rob⟧}"]],
  ["split words elsewhere", { terms: ["rob"] }, "restructuredtext", ["**F**\\ rob *⟦rob⟧*"]],
  ["split words in a message", { terms: ["rob", "nexo"] }, "po", ['msgstr "F"\n"rob "\n"⟦rob⟧\\nexo"']],
  ["escapes", { terms: ["nexo", "tab", "old"] }, "python", [
    'a("\\nexo \\tab \\\\⟦nexo⟧ \\⟦old⟧", r"C:\\⟦tab⟧")  # \\⟦nexo⟧',
  ]],
];

for (const [title, groups] of Object.entries({
  "things that are not words": TOKENS,
  "what ignoreUrls skips": SKIPPED,
  "entries that only correct case": CASE_ONLY,
  phrases: PHRASES,
})) {
  describe(title, () => {
    for (const [name, list, languageId, texts] of groups) {
      it(name, () => {
        const dictionary = dictionaryOf({ list });
        const all = texts.flatMap((text) => [text, text.replaceAll("\n", "\r\n")]);
        const found = all.map((marked) => {
          const { text } = unmark(marked);
          return dictionary
            .scan(text, { languageId })
            .reduceRight(
              (result, { start, end }) =>
                `${result.slice(0, start)}⟦${result.slice(start, end)}⟧${result.slice(end)}`,
              text,
            );
        });
        assert.deepEqual(found, all);
      });

      it(`${name}, across the seam of two chunks`, () => {
        const dictionary = dictionaryOf({ list });
        for (const { text } of texts.filter(({ length }) => length < SEAM / 2).map(unmark)) {
          for (let cut = 1; cut < text.length; cut += 11) {
            const large = `${padding(SEAM - cut)}${text}\n\n${padding(SEAM)}`;
            assert.deepEqual(
              spansOf(dictionary.open(large, { languageId }).hits()),
              spansOf(dictionary.scan(large, { languageId })),
            );
          }
        }
      });
    }
  });
}

describe("a file that has no scopes and is not prose", () => {
  it("has case corrected only in comments and sentences", () => {
    const dictionary = dictionaryOf({ list: PRODUCTS });
    const { text, spans } = unmark(
      "github\ncdef github a  # on ⟦github⟧\nif a is not github:\nSend it to ⟦github⟧.",
    );
    for (const options of [{ path: "a.pyx" }, { path: "requirements.txt" }, { languageId: "vb" }]) {
      assert.deepEqual(spansOf(dictionary.scan(text, options)), spans);
    }
    assert.equal(dictionary.scan(text, { path: "notes.txt" }).length, 5);
  });
});

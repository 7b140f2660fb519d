import { itFixes } from "./support";

const inStrings = (term: string, replacement: string) => ({
  terms: [{ term, replace: [replacement] }],
  scope: ["strings" as const],
});
const only = (term: string, replacement: string) => ({ terms: [{ term, replace: [replacement] }] });

describe("a replacement in a string", () => {
  itFixes(inStrings("cannot", "can't"), {
    "a.js": "f(`You ${a} ⟦cannot→can't⟧ go now`, /* ' */ 'You ⟦cannot→can\\'t⟧ go');",
    "a.py": `f('''You ⟦cannot→can't⟧ go''', r'You ⟪cannot→can’t⟫ go', f'You {a} ⟦cannot→can\\'t⟧ go')`,
    "a.sh": `echo 'You ⟦cannot→can'\\''t⟧ go'`,
    "a.sql": "insert into a values ('You ⟦cannot→can''t⟧ go');",
    "a.ps1": "echo 'You ⟦cannot→can''t⟧ go'",
    "a.properties": "a=You ⟦cannot→can't⟧ go\nb = You ⟦cannot→can''t⟧ go to {0} now",
    ".env": "A='You ⟪cannot→can’t⟫ go'",
    "a.toml": "a = 'You ⟪cannot→can’t⟫ go'",
    "a.yml": `a: You ⟦cannot→can't⟧ go\nb: "You ⟦cannot→can't⟧ go"\nc: >\n  'You ⟦cannot→can't⟧ go'\n`,
    "a.jsx": "x = <a b='You ⟦cannot→can&#39;t⟧ go' />;",
  });
  itFixes(inStrings("temp", 'C:\\t "$x"'), {
    "a.json": '["Use the ⟦temp→C:\\\\t \\"$x\\"⟧ here"]',
    "a.go": 'var a = `Use the ⟦temp→C:\\t "$x"⟧ here`',
    "a.cs": 'a = @"Use the ⟦temp→C:\\t ""$x""⟧ here";',
    "a.php": '<?php echo "Use the ⟦temp→C:\\\\t \\"\\$x\\"⟧ here";',
    "a.rs": 'let a = r#"Use the ⟦temp→C:\\t "$x"⟧ here"#;',
  });
  itFixes(inStrings("namely", "that is:"), {
    "a.yml": 'a: ⟦Use one, namely this→"Use one, that is: this"⟧ # b\n',
  });
  itFixes("nope -> no", { "a.yml": 'a: ⟪nope→"no"⟫\n' });
});

describe("a replacement in markup", () => {
  itFixes(only("lab", 'R&D "50%" <1|2'), {
    "a.tex": 'The ⟦lab→R\\&D "50\\%" <1|2⟧ % the ⟦lab→R&D "50%" <1|2⟧',
    "a.html":
      '<p title="The ⟦lab→R&amp;D &quot;50%&quot; <1|2⟧">The ⟦lab→R&amp;D "50%" &lt;1|2⟧</p>',
    "a.md": [
      'The ⟦lab→R&D "50%" <1|2⟧\n\n| a |\n|-|\n| The ⟦lab→R&D "50%" <1\\|2⟧ |',
      '---\ntitle: "The ⟦lab→R&D \\"50%\\" <1|2⟧"\n---\n',
      '[a](b "The ⟦lab→R&D \\"50%\\" <1|2⟧")',
    ],
    "a.mdx": 'The ⟦lab→R&D "50%" \\<1|2⟧',
    "a.po": 'msgid "a"\nmsgstr "The ⟦lab→R&D \\"50%\\" <1|2⟧"',
    "a.csv": 'a,⟪the lab→"the R&D ""50%"" <1|2"⟫,b',
  });
  itFixes(only("latex", "\\LaTeX{} $x_1$"), { "a.tex": "Use ⟦latex→\\LaTeX{} $x_1$⟧ now." });
  itFixes(only("copr", "&copy;"), { "a.html": "<p>The ⟦copr→&copy;⟧ sign</p>" });
  itFixes("cannot -> can't", {
    "strings.xml": '<resources><string name="a">You ⟦cannot→can\\\'t⟧ go</string></resources>',
  });
  itFixes("csharp -> C#", { "a.typ": "Use ⟦csharp→C\\#⟧ now.", "a.md": "Use ⟦csharp→C#⟧ now." });
  itFixes(only("note", "a: b"), { "a.md": '---\ntitle: ⟦The note→"The a: b"⟧\n---\n' });
  itFixes(only("glob", "*/x --> y"), {
    "a.c": "/* the ⟪glob→* /x --> y⟫ here */\n// the ⟦glob→*/x --> y⟧ here",
    "a.html": "<!-- the ⟪glob→*/x - -> y⟫ here -->",
  });
});

describe("a replacement in a name", () => {
  itFixes(
    {
      terms: ["whitelist -> allow list", "email -> e-mail", "shant -> shan't"],
      match: "identifier",
    },
    {
      "a.js": "⟪Whitelist→AllowList⟫(⟪WHITELIST→ALLOW_LIST⟫, ⟪email→eMail⟫, ⟪shant→shant⟫);",
      "a.py": "⟪whitelist→allow_list⟫ = 1",
      "a.css": ".ip-⟪whitelist→allow-list⟫ {}",
      "a.json": '{ "⟪whitelist→allowList⟫": "the ⟪whitelist→allow list⟫" }',
      "a.md": "The ⟦whitelist→allow list⟧, `⟪whitelist→allowList⟫` and --⟪whitelist→allow-list⟫.",
      "a.prisma": "  ⟪whitelist→allowList⟫ Boolean",
    },
  );
  itFixes("docker-compose -> docker compose ; long long -> long int", {
    "a.sh": "⟪docker-compose→docker compose⟫ up",
    "a.c": "⟪long long→long int⟫ a;",
  });
});

describe("a replacement in a title or a table", () => {
  itFixes("hosts -> trusted machines ; servers -> 主机", {
    "a.rst": [
      "⟪=====\nHosts\n=====→================\nTrusted machines\n================⟫\n",
      "⟪All servers\r\n-----------→All 主机\r\n--------⟫\r\n",
      "+------------------+---+\n| ⟦hosts           →trusted machines⟧ | a |\n| ⟦servers→主机   ⟧          | b |\n+------------------+---+\n",
      "⟪+-------+---+\n| hosts | a |\n+=======+===+\n| b     | c |\n+-------+---+→+------------------+---+\n| trusted machines | a |\n+==================+===+\n| b                | c |\n+------------------+---+⟫\n",
      "⟪=====  ===\nhosts  a\nb      c\n=====  ===→================  ===\ntrusted machines  a\nb                 c\n================  ===⟫\n",
      "================  ===\n⟦hosts\t\t→trusted machines⟧  a\n================  ===\n",
      "===  ===\na    ⟦hosts→trusted machines⟧\n===  ===\n",
    ],
    "a.md": "⟪All hosts\n=========→All trusted machines\n====================⟫\n",
  });
});

describe("the article before a replacement", () => {
  itFixes("whitelist -> allowlist", {
    "a.md": [
      'Use ⟦a **whitelist→an **allowlist⟧**, ⟦a [whitelist→an [allowlist⟧](b) or ⟦a "whitelist→an "allowlist⟧".',
      "Use ⟦a\nwhitelist→an\nallowlist⟧. ⟦A WHITELIST→AN ALLOWLIST⟧ IS HERE.",
      "Give team A ⟦whitelist→allowlist⟧ access to the data ⟦whitelist→allowlist⟧.",
      "Note: ⟦A whitelist→An allowlist⟧. Create ⟦A Whitelist→An Allowlist⟧",
      "Adicione o host e edite a ⟦whitelist→allowlist⟧ para que funcione.",
      "Use `a` ⟦whitelist→allowlist⟧.",
    ],
    "a.js": "// Use ⟦a\n// whitelist→an\n// allowlist⟧ here.",
    "a.html": "<p>Use ⟦a <em>whitelist→an <em>allowlist⟧</em>.</p>",
  });
  const AN =
    "hour heir umbrella uninstalled unimportant HTTP SSD API MP3 npm 8-bit 11th x-ray iOS onerous";
  const A = "user one-off European URL UUID unicorn utility NASA RAM house CPU 100 ubiquitous year";
  for (const word of AN.split(" "))
    itFixes(only("thing", word), { "a.md": `It is ⟦a thing→an ${word}⟧.` });
  for (const word of A.split(" "))
    itFixes(only("item", word), { "a.md": `It is ⟦an item→a ${word}⟧.` });
  itFixes("& -> and", { "a.md": "Take a ⟦&→and⟧ b." });
  itFixes("thing -> SQL", { "a.md": "It is a ⟪thing→SQL⟫ query." });
  itFixes("a single -> a ; whitelist -> allowlist", {
    "a.md": "Use ⟦a single whitelist→an allowlist⟧.",
  });
  itFixes("aeroplane -> plane", {
    "a.md": "Wir denken an ⟦aeroplane→plane⟧ und nicht an das Auto.",
  });
});

describe("the punctuation around a replacement", () => {
  itFixes(
    {
      terms: [
        "etc. -> and so on",
        "and so forth -> usw.",
        { term: "e.g.", replace: ["for example,"] },
      ],
    },
    {
      "a.md": [
        "Cups, ⟦etc.→and so on.⟧\n\nCups, ⟦etc.→and so on⟧ are (mugs, ⟦etc.→and so on⟧) here, ⟦etc.→and so on.⟧",
        "Cups, ⟦etc.→and so on⟧\nare here, ⟦etc.→and so on⟧, too. Mugs *⟦etc.*→and so on*.⟧ We wash.",
        "Cups ⟦and so forth.→usw.⟧ Mugs ⟦and so forth→usw.⟧, too.",
        "A city, ⟦e.g.→for example,⟧ Paris or, ⟦e.g.,→for example,⟧ Rome.",
      ],
      "a.js": "// Cups, ⟦etc.→and so on.⟧\nwash();",
    },
  );
  itFixes("U.S. -> American", { "a.md": "The ⟪U.S.→American⟫ Army" });
  itFixes("FWIW -> in passing ; VNIC -> vNIC", {
    "a.md": "- ⟦FWIW→In passing⟧, it is. ⟦VNIC→vNIC⟧ is, ⟦FWIW→in passing⟧.",
  });
  itFixes("3rd party -> third-party ; ASAP -> soon", {
    "a.md": ["Yes. ⟦3rd party→Third-party⟧ tools work.", "⟦ASAP→soon⟧"],
  });
  itFixes("in order to -> to", {
    "a.md": "It is written to ⟪in order to→to⟫ set it, and read from ⟦in order to→to⟧ get it.",
    "a.js": "// It is written to\n// ⟪in order to→to⟫ set it.",
  });
  itFixes("web -> the internet", { "a.md": "Use ⟦the web→the internet⟧ or ⟪a web→the internet⟫." });
});

describe("a deletion", () => {
  itFixes('very -> "" ; really -> "" ; of course -> "" ; simple -> ""', {
    "a.md": [
      "It is ⟦really very →⟧fast. ⟦Really, very few→Few⟧ fail, ⟦a really very old→an old⟧ trick.",
      "If it fails, ⟦of course, →⟧we retry. The tool⟦, of course,→⟧ works. But⟦ of course,→⟧ it may not.",
      "When⟦, of course,→⟧ the tool fails, we retry.",
      "It is⟦ very→⟧\nfast and\n⟦very →⟧small and\n⟦very\n→⟧old.",
      "⟦Of course,\nit→It⟧ works⟦ (really)→⟧. It is ⟦_**very**_ →⟧**⟦very →⟧fast**.",
      "⟦**Really,** it→It⟧ works. ⟦*Really*, **it→**It⟧** does. ⟦Really, →⟧iOS does.",
      "It is ⟦— of course — →⟧fine. Cups, etc.⟦, of course.→⟧",
      "Use a ⟦simple, →⟧fast tool (⟦really, →⟧it helps).",
      "- ⟦Very fast→Fast⟧\n- It works⟦, really→⟧\n",
      "It is⟪ simple→⟫. A ⟪simple →⟫and fast tool. See [⟪really→⟫](a).",
      "We had⟪ really had→⟫ it. ⟪Really, →⟫`npm` works.",
    ],
    "a.html": "<p>It is ⟦<em>very</em> →⟧fast.</p>",
    "a.tex": "It is ⟦\\emph{very} →⟧fast.",
    "a.js": ["// ⟦Really, it→It⟧ is⟦ very→⟧\n// fast.", "a(); //⟪ Really,→⟫\n/* b */ c();"],
  });
});

import { MARKDOWN_EXTENSIONS, WEB_CASES } from "./web-cases";
/** In each text, the words COM, STR, CODE and PROSE must have the scope that they name. */
import { BUILD_CASES } from "./build-cases";
import { MANUAL_CASES } from "./manual-cases";
import { TEXT_CASES } from "./text-cases";

const r = String.raw;

const SCRIPT = [
  `CODE("STR // STR", 'STR /* STR'); // COM "COM"\nCODE /* COM\n COM */ CODE`,
  r`"STR \" STR \\" CODE`,
  '"STR \\\nSTR" CODE',
  "'STR half typed\nCODE",
  r`x = /\/*CODE/; CODE(/[/"]CODE/, /'/) // COM`,
  "CODE / 2; // COM\nf(x) / CODE / 'STR'; a[0] / 'STR/'; i++ / 'STR/'",
  "if (f(x)) /'/.test(CODE); return /\"/.test(CODE); a.return / 'STR/'",
  "x = // COM.\n /* COM */ /'/.test(CODE); y /* COM */ / 'STR/'",
  "`STR // STR ${CODE + `STR ${{ a: CODE }.a /* COM */}` + '}STR'} STR\n\\${STR}` CODE",
  "#!/usr/bin/env COM\nclass A { #CODE = 1 }",
  "for (i = 0; i <n; i++) CODE('STR'); a <<b > CODE",
];
const JSX = [
  "x = <b>(PROSE: PROSE)</b>; CODE // COM",
  `x = <a href="STR // STR" b={CODE /* COM */}>PROSE // it's PROSE {CODE}<b/> PROSE</a>; CODE`,
  "return (\n // COM\n <>\n<A.B>PROSE {a.map((x) => <i>PROSE</i>)}{/* COM */}</A.B>PROSE</>); CODE",
  "x = <a\n // COM\n b='STR\\' {...CODE} /> / CODE; 'STR'",
  "function f() { return <div>PROSE\n}\nCODE // COM",
];
const TYPES = ["let a: Array<CODE> = f<B>('STR'); x! / 'STR/'; const g = <T,>(x: T) => CODE"];
const C = [
  `CODE("STR // \\" STR", '"', '\\''); // COM\n/* COM /* COM\n\n COM */ CODE`,
  '"STR half typed\nCODE',
];
const PREPROCESSED = [
  '#define CODE "STR // STR" /* COM */ \\\n CODE\n#include <a//CODE>\n#include "STR"',
  "// COM \\\n COM\nCODE",
  'x = 1\'000 + CODE; L"STR" CODE',
];
const CSS = [
  `CODE { content: "STR /* STR"; b: 'STR' } /* COM\n COM */ CODE`,
  "a { b: url(http://CODE/*); c: url('STR'); -webkit-CODE: CODE }",
  r`.a\'CODE { }`,
];
const HTML = [
  `<!DOCTYPE CODE><p CODE="CODE > <!-- CODE" b='CODE'>PROSE's &CODE; a < PROSE</p><!-- COM <b>\nCOM -->PROSE`,
  `<script>CODE("STR <!-- STR") // COM</script>PROSE<style>CODE { /* COM */ a: "STR" }</STYLE>PROSE`,
  "<script>\nCODE = `STR</script>PROSE<style>/* COM</style>PROSE",
  `<script type="text/template">// CODE</script><script type=application/json>"STR"</script>`,
  "<pre>CODE <code><b>CODE</b></pre>PROSE <code>CODE</code> PROSE",
  "<title>PROSE <!-- PROSE</title><textarea><b PROSE></textarea><!-->PROSE",
  "<a CODE\n<b>PROSE",
];

export const CASES: Record<string, string[]> = {
  javascript: [...SCRIPT, ...JSX],
  javascriptreact: JSX,
  typescript: [...SCRIPT, ...TYPES, "x = <CODE>y; CODE // COM"],
  typescriptreact: [
    ...JSX,
    ...TYPES,
    "f = <T extends U>(x: T) => CODE; type F = <T>(x: T) => CODE; // COM",
    "x = <List<Item<'STR'>> a='STR'>PROSE</List>; CODE",
  ],
  python: [
    `CODE = "STR # STR" + 'STR' # COM "COM"`,
    `#!COM\n\n"""COM\nCOM"""\nCODE = """STR\n# STR"""\n"""STR"""`,
    `class A(B):\n  r'''COM'''\n  async def f(\n a: int = "STR", b={1: 2}\n) -> "STR": # COM\n    "COM"\n    f(\n"""STR""")`,
    `def f():\n  "STR".join(CODE)\ndef g():\n  f"""STR"""\nif x:\n  """STR"""`,
    `f"STR {CODE!r:#x} {{STR}} {d['STR']:{CODE}} {e["STR"]} \\N{STR}" CODE`,
    r`r"STR \" STR" CODE rb'\\' CODE rf"\{CODE}" if"STR {STR}"`,
    `x = 'STR half typed\nCODE\ndef f(\ndef g():\n  """COM"""`,
    `x = f"{CODE"\nCODE # COM\ndef f():\n  """COM"""`,
  ],
  java: [...C, '"""\n STR " \\""" // STR\n STR""" CODE'],
  c: [...C, ...PREPROCESSED],
  cpp: [...C, ...PREPROCESSED, 'R"x(STR )" // STR\n STR\\)x" CODE'],
  csharp: [
    ...C,
    '@"STR "" \n // STR\\" CODE',
    '$"STR {CODE:#,0} {{STR}} {(a ? "STR" : CODE)} STR" CODE $@"STR\\{CODE}\n""STR" CODE',
    '"""\n STR " {STR}\n""" CODE """"STR """ STR"""" CODE $$"""{STR} {{CODE}} STR""" CODE',
    "#region it's CODE\nCODE",
  ],
  go: [C[0], "`STR // \n STR\\` CODE", C[1], "i++// COM\nx :=/* COM */ CODE /=// COM"],
  rust: [
    `fn CODE<'a>(x: &'a CODE) -> char { '"'; CODE; '\\''; b'"'; '😀'; 'a: loop { CODE } }`,
    "/* COM /* COM */ COM */ CODE /// COM",
    r`r##"STR "# STR\"## CODE r"STR\" CODE br#"STR"# r#CODE`,
    '"STR\n // \\" STR" CODE',
  ],
  php: [
    `PROSE // PROSE <?php CODE('STR ?> STR'); # COM\n/* COM ?> */ #[CODE] // COM ?> PROSE`,
    `<?php "STR $CODE STR {$a["STR"]->CODE} \\$STR" . 'STR $STR';`,
    "<?php f(<<<A\n STR $CODE // STR\n AB STR\n A, CODE, <<<'B'\n$STR\nB);\nCODE",
    `<a href="<?= "STR" ?> CODE">PROSE</a><!-- COM <?php CODE ?> COM -->`,
    `<script>f("STR <?php CODE("</script>") ?> STR"); // COM\n</script>PROSE`,
    "<style>/* COM <?php CODE ?> COM */ CODE</style>",
  ],
  ruby: [
    `CODE "STR # #{CODE + "STR" + h { CODE }} STR", 'STR #{STR}' # COM`,
    "=begin COM\nCOM\n=end COM\nCODE\n__END__\nCOM",
    "f(<<~A, <<-'B', CODE) # COM\n # STR #{CODE}\n A\n #{STR}\n B\nCODE",
    "%w[STR [STR] STR] + %Q(STR #{CODE}) + %q|#{STR}| + CODE % 'STR' + %r{#'CODE} + CODE",
    "x = /#'CODE/; a / CODE / 'STR/'; split /'/; CODE; a.b/CODE # COM",
    "x = ?' + $' + CODE; a ? 'STR' : CODE; a.b?'STR':CODE",
    "class <<self\n CODE << A\n def /(CODE) end\n def `(CODE) end\n 'STR'",
  ],
  shellscript: [
    "a[1<<2]=3 b[c[0]<<1]+=CODE\nCODE $[1<<2] $[a[1]<<2]\nCODE=([1<<2]=3 [2<<2]=4)\nCODE",
    "[ -f a ] && cat <<A; b[0]=1\nSTR\nA\nCODE",
    "CODE a#CODE $# CODE ${#CODE} ${a##CODE} \\#CODE \\ #CODE # COM\nCODE;# COM",
    `echo 'STR\\' CODE "STR # $CODE \${a:-"STR"} $(CODE "STR") \`CODE\` STR" $'STR\\' STR' CODE`,
    "cat <<A <<-'B' | CODE # COM\n# STR $CODE\n A\nSTR\nA\n$STR\n\tB\nCODE",
    "echo $((1 << 2)) $((16#CODE)); ((a <<= b))\nCODE <<< CODE\nCODE",
    `x="$(case $a in b) CODE;; esac) STR" CODE it\\'s CODE "\${a:-it's} STR" CODE`,
  ],
  sql: [
    "CODE 'STR '' -- STR\nSTR' -- COM\nCODE /* COM /* COM */ COM */ CODE",
    r`'C:\' CODE 'it\'s STR' CODE E'\' STR' CODE`,
    `"CODE's -- CODE" [CODE's] \`CODE'\` ARRAY['STR'] #CODE`,
    "$$ STR ' $$ CODE $a$ STR $$ STR $a$ $1 CODE",
  ],
  mysql: [r`'STR \' STR' "STR" CODE # COM`],
  yaml: [
    `CODE: STR#STR it's STR # COM\n"STR": 'STR '' # STR'\nCODE: "STR\n # STR"\nCODE: &CODE !CODE STR`,
    "a: | # COM\n  # STR\n\n   STR: 'STR\n # COM\nCODE: >-\n  STR\nCODE: 1",
    "- CODE: |\n    STR\n  CODE: STR\n    'STR\n- |2\n    STR\n  # STR\n- CODE: http://STR",
    "a: [STR, 'STR', {CODE: STR}, # COM\n  STR]\nCODE: |\nCODE: 1",
    "--- |\nSTR\n# STR\n---\n# COM\nCODE: 1",
  ],
  toml: [
    `[CODE] # COM\nCODE = "STR # \\" STR"\nb = 'STR\\' # COM`,
    `a = """\n# STR"""" # COM\nb = '''STR\n'STR\\''' # COM\nc = "STR\nCODE = 1`,
  ],
  css: [...CSS, "a { b: c } // CODE", 'a: "#{STR}"'],
  scss: [...CSS, "$CODE: 'STR'; // COM", r`a: "STR #{CODE + f("STR}", '#{CODE}')} \#{STR}" CODE`],
  less: [...CSS, "@CODE: 'STR'; // COM", 'a: "STR @{CODE} #{STR}" CODE'],
  html: HTML,
  vue: [
    `<template><p :a="CODE">PROSE {{ CODE + 'STR' }} PROSE</p></template><script lang="ts">x = <CODE>y // COM\n</script><style lang="scss">// COM\n</style>`,
  ],
  svelte: ["{#if CODE}<p on:click={() => CODE}>PROSE {CODE}</p>{/if} PROSE"],
  xml: [
    `<?xml CODE?><!DOCTYPE a [<!ENTITY CODE "CODE>"><!-- COM -->]><CODE a="STR > STR">PROSE<!-- COM --><![CDATA[<!-- PROSE]]></CODE>`,
    '<a b="STR\n<CODE>PROSE',
  ],
  ...WEB_CASES,
  markdown: [
    ...MARKDOWN_EXTENSIONS,
    "[PROSE](CODE) a](PROSE) \\[a](PROSE) [[PROSE]](CODE) [a\n\nb](PROSE)",
    "# PROSE `CODE`\n\nPROSE ``CODE ` CODE`` *PROSE* \\`PROSE\\` `PROSE",
    "PROSE `CODE\nCODE` PROSE `PROSE\n\nPROSE` PROSE\n- PROSE `PROSE\n- PROSE`",
    "```CODE\nCODE\n~~~\n\nCODE\n```\nPROSE\n~~~~\nCODE\n~~~\nCODE\n~~~~\nPROSE\n```\nCODE",
    "``` CODE ``` PROSE\nPROSE",
    "PROSE\n    PROSE\n\n    CODE\n\n\tCODE\nPROSE",
    "- PROSE\n\n    PROSE\n\n      CODE\n  1. PROSE\n     ```\n     CODE\n\n     ```\n     PROSE",
    "> ```\n> CODE\nPROSE\n\n>     CODE\n> - PROSE\nPROSE\n>\n>       CODE",
    "- ```\n  CODE\n- PROSE\n\n\tPROSE",
    '[PROSE](CODE "PROSE") ![PROSE](<CODE CODE>) [PROSE](a(CODE)) [PROSE][CODE] [PROSE] a](PROSE PROSE)',
    "[PROSE\nPROSE](CODE) [![PROSE](CODE)](CODE) <https://CODE> PROSE[^CODE]\n\na](PROSE)",
    '[CODE]: CODE "PROSE"\n[CODE]: <CODE>\n\n[PROSE]: PROSE and PROSE\n\n[^CODE]: PROSE\n\n    PROSE',
    'PROSE <b CODE="CODE">PROSE</b> <!-- COM\nCOM --> a < PROSE <code>CODE</code> &CODE; <!-- PROSE',
    "<!-- COM\n\n```\nCOM -->\nPROSE `CODE`",
    '<div CODE="CODE">\nPROSE `PROSE`\n\n`CODE`\n\n<pre>\nCODE\n\nCODE\n</pre>\nPROSE',
    "<script>\nCODE\n\nCODE\n</script>\nPROSE",
    "---\nCODE: CODE\n# COM\n\nCODE\n---\nPROSE",
    "\ufeff+++\nCODE = 1\n+++\nPROSE",
    "---\n\nPROSE\n\n---\nPROSE\n===\n    CODE",
    "| PROSE | `CODE` |\n|---|:-:|\n| `PROSE | PROSE` |\n| `CODE\\|CODE` | PROSE |",
  ],
  json: ['{"STR": "STR // \\" STR", CODE}'],
  jsonc: ['{ // COM\n"STR": /* COM */ CODE }'],
  properties: ["# COM\nCODE = STR # STR\n; COM"],
  dockerfile: ['# COM\nRUN CODE "STR" a#CODE \\\n  # COM\n  it\'s\nRUN <<A\n# STR\nA\nCODE'],
  kotlin: [
    '"STR $CODE ${CODE("STR")}" /* /* COM */ COM */ """\n STR\\""" CODE fun `it\'s CODE`() // COM',
  ],
  swift: [
    '"STR \\(CODE) STR" /* /* COM */ COM */ """\n STR " STR\n""" CODE // COM',
    '#"STR " \\(STR) \\#(CODE) STR\\"# CODE "\\(f("STR") + CODE) STR"',
  ],
  dart: [
    "'STR ${CODE} $CODE STR' r'$STR\\' '''\nSTR''' /* /* COM */ COM */ CODE // COM",
    "'${f({1: CODE}, CODE)} STR' CODE",
  ],
  scala: ['"STR" """\nSTR""" /* /* COM */ COM */ CODE // COM'],
  groovy: ["'STR' \"STR ${CODE} STR\" '''\nSTR''' /* COM */ CODE // COM"],
  lua: [
    "CODE-- COM\na.b-CODE--[[ COM ]] CODE",
    "CODE 'STR -- STR' -- COM\n--[==[ COM ]]\nCOM ]==] CODE [[STR\nSTR]] CODE",
  ],
  r: ["CODE <- 'STR # STR\nSTR' # COM", 'r"(STR " \\)" CODE `it\'s` CODE'],
  perl: [
    "$a =~ /x/s || CODE; m!x!m && CODE; # COM",
    "CODE('STR # STR', $#CODE, q{STR}); # COM\n\n=pod\n\nCOM\n\n=cut\nCODE",
    "print <<\"A\", CODE;\n# STR it's\nA\nCODE; s/#'/'#/; CODE; $a / CODE; # COM",
    "$h{s} = $h{y}; (q => CODE); s{'}{#}g; m#'#; $x =~ /'/; CODE; qw(STR) # COM",
  ],
  powershell: [
    "CODE 'STR # STR' \"STR $(CODE) `\" STR\" # COM\n<# COM\nCOM #> @'\nSTR's\n'@\nCODE",
    "'STR\\' CODE \"STR\\\" CODE",
  ],
  haskell: ['f\' CODE "STR" {- {- COM -}\nCOM -} CODE --> CODE -- COM'],
  julia: [
    'f(a::CODE# COM\n, b::Val{"STR"}#= COM =#) CODE',
    'a\' * CODE "STR" #= #= COM =#\nCOM =# CODE # COM',
  ],
  clojure: ['(CODE "STR ;\nSTR" \\" \'CODE) ; COM'],
  ...BUILD_CASES,
  ...TEXT_CASES,
  ...MANUAL_CASES,
};

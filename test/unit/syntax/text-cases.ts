/** Formats that hold running text. The words COM, STR, CODE and PROSE name their own scopes. */
const r = String.raw;

export const TEXT_CASES = {
  org: [
    "#+TITLE: PROSE\n#+OPTIONS: CODE\n# COM\n#PROSE\n* TODO PROSE =CODE= :CODE:a:\nPROSE",
    "* a\nSCHEDULED: CODE\n:PROPERTIES:\n:CODE: CODE\n:END:\n:CODE:\nPROSE\n:END:\n: CODE\nPROSE",
    "#+BEGIN_SRC CODE\n# CODE\n#+end_example\nCODE\n#+end_src\nPROSE\n#+begin_src\nCODE",
    "#+begin_quote\n- PROSE\n#+end_quote\n#+begin_comment\nCOM\n#+end_comment\nPROSE",
    "- PROSE\n  #+begin_example\nCODE\n  #+end_example\n  1. PROSE :: ~CODE~\n| PROSE | =CODE= |",
    "[[CODE]] [[CODE][PROSE ~CODE~]] PROSE <<CODE>> [fn:CODE] [fn::PROSE] [cite:@CODE] file:CODE",
    "a=PROSE= and = PROSE = (=CODE\nCODE=), *PROSE /PROSE/* ~PROSE\n\nPROSE~",
    r`$CODE$ \(CODE\) $5 PROSE $6 \CODE {{{CODE(a)}}} src_sh{CODE {a} CODE} @@html:CODE@@ PROSE`,
    "\\begin{align*}\nCODE\n\\end{align*}\nPROSE \\[\nCODE \\] PROSE $$CODE\n\nPROSE",
  ],
  typst: [
    '#let CODE = 3\n#set CODE(a: "STR",\n CODE: [PROSE])\n= PROSE <CODE>\nPROSE #CODE.CODE. PROSE',
    "#CODE(CODE)[It's [a] \"PROSE #CODE][PROSE] (PROSE) @CODE: PROSE \\#PROSE // COM\nPROSE",
    "`CODE` `` PROSE ````CODE\n``` CODE\n```` PROSE /* /* COM */ COM */ https://a.b//CODE PROSE",
    '$CODE "CODE $" \\$ #f[PROSE] CODE$ PROSE #{ CODE; [PROSE] /* COM */ } PROSE #CODE;PROSE',
    "#if CODE [PROSE] else if CODE { CODE } else [PROSE] PROSE #for CODE in (1,) [- PROSE] PROSE",
    '#a[#set b(CODE)] PROSE #f([= PROSE [a] PROSE], CODE) #context CODE() PROSE #"STR".CODE PROSE',
    '- PROSE\n  + #link("CODE")[PROSE] #emph[PROSE]\n/ PROSE: *PROSE*\n#show: CODE; PROSE',
  ],
  po: [
    '# COM\n#. COM\n#: CODE\n#, CODE\n#| msgid "CODE"\nmsgctxt "CODE"\nmsgid "CODE"\nmsgstr "PROSE"',
    'msgid ""\nmsgstr ""\n"CODE: CODE\\n"\n\nmsgid ""\n"CODE"\nmsgstr ""\n"PROSE # "\n"PROSE"',
    'msgid "a"\nmsgid_plural "CODE"\nmsgstr[0] "%(CODE)s {CODE} \\"PROSE\\" 5% PROSE"\n#~ msgstr "CODE"',
    'msgid "a"\nmsgstr "<a href=\\"CODE\\">PROSE</a> <PROSE> %%PROSE\nCODE',
  ],
  pot: ['msgctxt "CODE"\nmsgid "PROSE ${CODE}"\nmsgid_plural ""\n"PROSE"\nmsgstr[0] ""'],
  diff: [
    "From: CODE\nSubject: [CODE] PROSE\n\n- PROSE\n# COM\nSigned-off-by: CODE\n---\n CODE | 2 +-",
    "diff --git CODE\n--- CODE\n+++ CODE\n@@ -1 +1 @@ CODE\n # CODE\n\n-CODE\n+CODE\nPROSE",
    "1c1\n< CODE\n---\n> CODE\nOnly in CODE\nGIT binary patch\nCODE\n\ndiff CODE\nPROSE",
  ],
  "git-commit": [
    "PROSE #1 `CODE`\n\n- PROSE\n# COM\n # PROSE\nCo-authored-by: CODE\nNote: PROSE",
    "PROSE; PROSE\n; COM\n;\n;\tCOM\n;-) PROSE",
    "PROSE\n# ------------------------ >8 ------------------------\ndiff COM\n+COM",
  ],
};

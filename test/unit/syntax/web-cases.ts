/** Cases in the form of `cases.ts`, for what site generators add to Markdown and HTML. */
const r = String.raw;

export const MARKDOWN_EXTENSIONS = [
  "## PROSE {#CODE}\n\nPROSE\n{: .CODE}\n\n![PROSE](a){width=CODE} {PROSE} {{ PROSE\n\nPROSE }}",
  '{{< CODE a="CODE" >}}PROSE{{< /CODE >}} {% if CODE %}PROSE {{ CODE }}{{% CODE\n\nCODE %}} {# COM #}',
  "[{% include CODE %} PROSE](/a/{{ CODE }}/CODE) PROSE\n\n[CODE]: {{ CODE }}/CODE 'PROSE'",
  "{% highlight js %}\nCODE\n\nCODE\n{% endhighlight %}\nPROSE {% comment %}COM{% endcomment %}",
  "{{< highlight go >}}\nCODE\n\n# CODE\n{{< /highlight >}}\nPROSE `{{` PROSE `}}`",
  "PROSE $5, PROSE $9. $CODE$ PROSE $ CODE^2 $ PROSE $a and PROSE ($b) $$ PROSE `$$`",
  "PROSE\n$$\nCODE\n- CODE\n\n=\n$$\nPROSE $$CODE$$ PROSE",
  r`\(CODE^2\) \[PROSE\] \begin{align}CODE\end{align} PROSE \$PROSE\$`,
  '!!! note "PROSE"\n\n    PROSE\n\n        CODE\n\n    ??? tip\n        PROSE\n\nPROSE\n\n    CODE',
  '=== "PROSE"\n\n    PROSE\n\n    ```\n    CODE\n    ```\n\nPROSE\n:   PROSE\n\n    PROSE',
  ":::CODE PROSE\nPROSE\n:::\n\n::: {.CODE}\nPROSE\n:::\n:::{code-block} CODE\nCODE\n:::\nPROSE",
  "(CODE)=\n# PROSE\n\n{CODE}`CODE` PROSE\n> [!CODE]\n> PROSE",
  "````{note} PROSE\n:class: CODE\n\nPROSE\n```\nCODE\n```\nPROSE\n````\nPROSE\n```{r}\nCODE\n```",
  "[CODE]:\n  https://CODE 'PROSE'\n[CODE]:\nPROSE and PROSE",
  "```{figure} CODE\nPROSE\n```\nPROSE",
  '---\ntitle: PROSE\n  PROSE # CODE\nslug: CODE\nsummary: "PROSE\\"PROSE"\nx:\n  title: CODE\n---',
  "---\ndescription: >-\n  PROSE # PROSE\n\n  PROSE\ntags: [CODE]\ntitle:\n  en: CODE\n---\nPROSE",
  '+++\ntitle = \'PROSE\'\ndescription = """\nPROSE\n"""\nslug = \'CODE\'\n+++\nPROSE',
  '---\ntitle: "PROSE\n---\nPROSE `CODE`',
  'a <img alt="PROSE" src="CODE" data-title="CODE" TITLE=PROSE> <a href="{% url "CODE" %}">PROSE',
  '<p>\n<input placeholder=\'PROSE {{ CODE }}\' aria-label="PROSE" :title="CODE">{{ CODE }} PROSE',
];

export const WEB_CASES = {
  mdx: [
    "import CODE from './CODE'\nexport const a = {\n\n  CODE, // COM\n}\n\nPROSE\nimport PROSE",
    '<CODE a="CODE" b={{ CODE: "}" }} title="PROSE">PROSE</CODE> {CODE} {/* COM */} PROSE < PROSE',
    "<Tabs>\n    <Tab>\n        PROSE\n\n        ```js\n        CODE {\n        ```\n\n        PROSE\n    </Tab>\n</Tabs>",
    "<Chart\n  CODE={[\n\n    1,\n  ]}\n>\n  PROSE `{CODE`\n</Chart>\n\n{a && <p>PROSE</p>} PROSE",
    "---\ntitle: PROSE\nid: CODE\n---\nimport CODE from 'a'\n\n# PROSE {#CODE}\n\n\\{PROSE} $CODE{$ <>PROSE</>",
  ],
  astro: [
    "{a && <p><img alt='PROSE'><!-- COM -->PROSE<script>f(() => { CODE })</script>PROSE</p>} PROSE",
    "---\nimport CODE from 'STR' // COM\nconst a = <CODE>b\n---\n<p CODE={CODE}>PROSE {CODE}</p>",
    "<ul>{a.map((CODE) => <li>PROSE it's</li>)}</ul><!-- COM --><img alt='PROSE {' src='CODE'>PROSE",
    "---\n'STR\n---\nPROSE<script>let CODE: A = 'STR'</script><style>/* COM */</style>PROSE",
  ],
  handlebars: ["{{!-- COM }} COM --}}{{! COM }}<a title='PROSE {{CODE}}'>PROSE {{{CODE}}} PROSE"],
};

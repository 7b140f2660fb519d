/** The block syntax that MyST, MkDocs, Docusaurus and Pandoc add for notes, tabs and the like. */

const TITLED =
  "admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning|" +
  "aside|card|dropdown|epigraph|exercise|glossary|grid-item-card|highlights|list-table|margin|" +
  "pull-quote|rubric|sidebar|tab|tab-item|table|toggle|topic|prf:\\w+";
/** Their argument is a path, a version or a class, and no title. */
const UNTITLED =
  "container|deprecated|div|figure|grid|grid-item|only|solution|tab-set|tabs|" +
  "versionadded|versionchanged|versionremoved";
const LITERAL =
  "code|code-block|code-cell|sourcecode|eval-rst|include|literalinclude|math|mermaid|raw|toctree";

/** After backticks, any other name is a language, as `{r}` is. */
export const TEXT_DIRECTIVE = new RegExp(`^\`+ *\\{(?:${TITLED}|${UNTITLED})\\}`);
export const LITERAL_COLON_FENCE = new RegExp(`^:{3,}(?= *\\{(?:${LITERAL})\\})`);
export const COLON_FENCE = /^:{3,}/;
/** `!!! note "Title"`, `??? tip` and `=== "Tab"`, whose bodies are indented. */
export const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) *(?:[a-z][\w-]*|\w+(?= *$| +"))|===[+!]? +(?="))/;
export const OPTION = /^:[\w-]+:(?= |$)/;
export const TARGET = /^\([^\s()]+\)= *$/;

/** The part of a directive's first line that comes before its title. */
export const BEFORE_TITLE = new RegExp(
  `[\`:]{3,99} {0,9}\\{(?:${UNTITLED})\\}[^\\r\\n]{0,400}|` +
    `(?:[\`:]{3,99}|!!!|\\?\\?\\?\\+?|===[+!]?) {0,9}(?:\\{[^{}\\r\\n]{0,400}\\}|[\\w.-]{0,200})`,
  "y",
);

// Values that cannot be checked against a closed set. A likely mistake gets a warning.
import { didYouMean, quote } from "../../base/wording";
import { FILLED_STRING, STRING, type ValueType } from "./value-types";

/** What people write in place of a language id: mostly file extensions. */
const LANGUAGE_ALIASES = new Map(
  Object.entries({
    markdown: "md mkd",
    plaintext: "txt text plain",
    javascript: "js mjs cjs node",
    javascriptreact: "jsx",
    typescript: "ts",
    typescriptreact: "tsx",
    python: "py",
    ruby: "rb",
    rust: "rs",
    go: "golang",
    csharp: "cs c#",
    cpp: "c++ cc hpp",
    kotlin: "kt",
    shellscript: "sh bash shell zsh",
    powershell: "ps1",
    yaml: "yml",
    html: "htm",
    restructuredtext: "rst",
    asciidoc: "adoc",
    dockerfile: "docker",
    makefile: "make",
    "git-commit": "commit",
    json: "",
    java: "",
    latex: "",
  }).flatMap(([id, aliases]) => [id, ...aliases.split(" ")].map((name) => [name, id] as const)),
);
const LONG_IDS = [
  "markdown",
  "plaintext",
  "javascript",
  "typescript",
  "restructuredtext",
  "python",
];

const COLOR_NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond
  blue blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk
  crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta
  darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray
  darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick floralwhite forestgreen
  fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow honeydew hotpink indianred
  indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
  lightgoldenrodyellow lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue
  lightslategray lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
  mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen
  mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace
  olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred
  papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown royalblue
  saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray snow
  springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow
  yellowgreen transparent currentcolor`.split(/\s+/);
const COLOR_FORM =
  /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|var|light-dark)\([\w#.,%/ -]+\)|[a-z]\w*(?:\.\w+)+|[a-z]*(?:foreground|border))$/i;

export const LANGUAGE_ID = withDoubt(FILLED_STRING, (id) => {
  const bare = id
    .trim()
    .toLowerCase()
    .replace(/^\*?\./, "");
  // Other extensions bring ids of their own, so only a near miss is reported.
  const isSlip = !LONG_IDS.some((known) => id.startsWith(known)) && id.length > 5;
  const meant = LANGUAGE_ALIASES.get(bare) ?? (/^\*?\./.test(id) ? bare : id);
  const hint = meant === id ? isSlip && didYouMean(id, LONG_IDS) : ` Did you mean ${quote(meant)}?`;
  return hint
    ? `is ${quote(id)}, which is no language id, so it matches no file.${hint}`
    : undefined;
});

export const COLOR = withDoubt(STRING, (color) => {
  const name = color.trim().toLowerCase().replace("grey", "gray");
  if (name === "" || COLOR_FORM.test(name) || COLOR_NAMES.includes(name)) return undefined;
  const hint = COLOR_FORM.test(`#${name}`)
    ? ` Did you mean "#${name}"?`
    : didYouMean(name, COLOR_NAMES);
  return `is ${quote(color)}, which is no CSS colour such as "#e5484d" and no theme colour such as "charts.green".${hint}`;
});

function withDoubt(
  type: ValueType<string>,
  doubt: (value: string) => string | undefined,
): ValueType<string> {
  return {
    ...type,
    check(value, path, report): value is string {
      if (!type.check(value, path, report)) return false;
      const predicate = doubt(value);
      if (predicate !== undefined) report(path, predicate, "warning");
      return true;
    },
  };
}

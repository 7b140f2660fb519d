/** The fields of an extension's `contributes.languages` that recognise files. */
export interface LanguageContribution {
  readonly id: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly filenamePatterns?: readonly string[];
  readonly firstLine?: string;
}

/** Names are separated by spaces. */
type Row = readonly [id: string, extensions: string, filenames?: string, patterns?: string];

// What VS Code 1.100 knows without further extensions, in its order: a later row wins a tie.
const ROWS: readonly Row[] = [
  ["plaintext", ".txt"],
  ["bat", ".bat .cmd"],
  ["clojure", ".clj .cljs .cljc .cljx .clojure .edn"],
  ["coffeescript", ".coffee .cson .iced"],
  [
    "jsonc",
    ".code-workspace language-configuration.json icon-theme.json color-theme.json",
    "settings.json launch.json tasks.json mcp.json keybindings.json extensions.json argv.json profiles.json devcontainer.json .devcontainer.json",
  ],
  ["json", ".code-profile"],
  ["c", ".c .i"],
  [
    "cpp",
    ".cpp .cppm .cc .ccm .cxx .cxxm .c++ .c++m .hpp .hh .hxx .h++ .h .ii .ino .inl .ipp .ixx .tpp .txx .hpp.in .h.in",
  ],
  ["cuda-cpp", ".cu .cuh"],
  ["csharp", ".cs .csx .cake"],
  ["css", ".css"],
  ["dart", ".dart"],
  ["diff", ".diff .patch .rej"],
  [
    "dockerfile",
    ".dockerfile .containerfile",
    "Dockerfile Containerfile",
    "Dockerfile.* Containerfile.*",
  ],
  ["ignore", "", ".vscodeignore"],
  ["fsharp", ".fs .fsi .fsx .fsscript"],
  ["git-commit", "", "COMMIT_EDITMSG MERGE_MSG"],
  ["git-rebase", "", "git-rebase-todo", "**/rebase-merge/done"],
  ["ignore", ".gitignore_global .gitignore .git-blame-ignore-revs"],
  ["go", ".go"],
  ["groovy", ".groovy .gvy .gradle .jenkinsfile .nf", "Jenkinsfile", "Jenkinsfile*"],
  ["handlebars", ".handlebars .hbs .hjs"],
  ["hlsl", ".hlsl .hlsli .fx .fxh .vsh .psh .cginc .compute"],
  ["html", ".html .htm .shtml .xhtml .xht .mdoc .jsp .asp .aspx .jshtm .volt .ejs .rhtml"],
  ["ini", ".ini"],
  [
    "properties",
    ".conf .properties .cfg .directory .gitattributes .gitconfig .gitmodules .editorconfig .repo",
    "gitconfig .env",
    "**/.config/git/config **/.git/config .*.env",
  ],
  ["java", ".java .jav"],
  ["javascriptreact", ".jsx"],
  ["javascript", ".js .es6 .mjs .cjs .pac", "jakefile"],
  [
    "json",
    ".json .bowerrc .jscsrc .webmanifest .js.map .css.map .ts.map .har .jslintrc .jsonld .geojson .ipynb .vuerc",
    "composer.lock .watchmanconfig",
  ],
  [
    "jsonc",
    ".jsonc .eslintrc .eslintrc.json .jsfmtrc .jshintrc .swcrc .hintrc .babelrc",
    "babel.config.json bun.lock .babelrc.json .ember-cli typedoc.json",
  ],
  ["jsonl", ".jsonl .ndjson"],
  ["snippets", ".code-snippets", "", "**/User/snippets/*.json **/User/profiles/*/snippets/*.json"],
  ["julia", ".jl"],
  ["juliamarkdown", ".jmd"],
  ["tex", ".sty .cls .bbx .cbx"],
  ["latex", ".tex .ltx .ctx"],
  ["bibtex", ".bib"],
  ["less", ".less"],
  ["log", ".log"],
  ["lua", ".lua"],
  ["makefile", ".mak .mk", "Makefile makefile GNUmakefile OCamlMakefile"],
  ["markdown", ".md .mkd .mdwn .mdown .markdown .markdn .mdtxt .mdtext .workbook .md.txt"],
  ["wat", ".wat .wasm"],
  ["ignore", ".npmignore"],
  ["properties", ".npmrc"],
  ["objective-c", ".m"],
  ["objective-cpp", ".mm"],
  ["perl", ".pl .pm .pod .t .PL .psgi"],
  ["raku", ".raku .rakumod .rakutest .rakudoc .nqp .p6 .pl6 .pm6"],
  ["php", ".php .php4 .php5 .phtml .ctp"],
  ["powershell", ".ps1 .psm1 .psd1 .pssc .psrc"],
  ["prompt", ".prompt.md copilot-instructions.md"],
  ["instructions", ".instructions.md copilot-instructions.md"],
  ["jade", ".pug .jade"],
  ["python", ".py .rpy .pyw .cpy .gyp .gypi .pyi .ipy .pyt", "SConstruct SConscript"],
  ["r", ".r .rhistory .rprofile .rt"],
  ["razor", ".cshtml .razor"],
  ["restructuredtext", ".rst"],
  [
    "ruby",
    ".rb .rbx .rjs .gemspec .rake .ru .erb .podspec .rbi",
    "rakefile gemfile guardfile podfile capfile cheffile hobofile vagrantfile appraisals rantfile berksfile berksfile.lock thorfile puppetfile dangerfile brewfile fastfile appfile deliverfile matchfile scanfile snapfile gymfile",
  ],
  ["rust", ".rs"],
  ["scss", ".scss"],
  ["search-result", ".code-search"],
  ["shaderlab", ".shader"],
  [
    "shellscript",
    ".sh .bash .bashrc .bash_aliases .bash_profile .bash_login .ebuild .eclass .profile .bash_logout .xprofile .xsession .xsessionrc .Xsession .zsh .zshrc .zprofile .zlogin .zlogout .zshenv .zsh-theme .fish .ksh .csh .cshrc .tcshrc .yashrc .yash_profile",
    "APKBUILD PKGBUILD .envrc .hushlogin zshrc zshenv zlogin zprofile zlogout bashrc_Apple_Terminal zshrc_Apple_Terminal",
    ".env.*",
  ],
  ["sql", ".sql .dsql"],
  ["swift", ".swift"],
  ["typescript", ".ts .cts .mts"],
  ["typescriptreact", ".tsx"],
  [
    "jsonc",
    "",
    "tsconfig.json jsconfig.json",
    "tsconfig.*.json jsconfig.*.json tsconfig-*.json jsconfig-*.json",
  ],
  ["json", ".tsbuildinfo"],
  ["vb", ".vb .brs .vbs .bas .vba"],
  [
    "xml",
    ".xml .xsd .ascx .atom .axml .axaml .bpmn .cpt .csl .csproj .csproj.user .dita .ditamap .dtd .ent .mod .dtml .fsproj .fxml .iml .isml .jmx .launch .menu .mxml .nuspec .opml .owl .proj .props .pt .publishsettings .pubxml .pubxml.user .rbxlx .rbxmx .rdf .rng .rss .shproj .storyboard .svg .targets .tld .tmx .vbproj .vbproj.user .vcxproj .vcxproj.filters .wsdl .wxi .wxl .wxs .xaml .xbl .xib .xlf .xliff .xpdl .xul .xoml",
  ],
  ["xsl", ".xsl .xslt"],
  [
    "dockercompose",
    "",
    "",
    "compose.yml compose.yaml compose.*.yml compose.*.yaml *docker*compose*.yml *docker*compose*.yaml",
  ],
  [
    "yaml",
    ".yaml .yml .eyaml .eyml .cff .yaml-tmlanguage .yaml-tmpreferences .yaml-tmtheme .winget",
  ],
];

/** What Termlight reads beyond those, under the ids that the usual extensions give them. */
const FURTHER_ROWS: readonly Row[] = [
  ["asciidoc", ".adoc .asciidoc .ad"],
  ["astro", ".astro"],
  ["cmake", ".cmake .cmake.in", "CMakeLists.txt"],
  ["elixir", ".ex .exs"],
  ["git-commit", "", "SQUASH_MSG TAG_EDITMSG"],
  ["glsl", ".glsl .vert .frag .geom .tesc .tese"],
  ["graphql", ".graphql .graphqls .gql"],
  ["haskell", ".hs .hs-boot"],
  ["hcl", ".hcl"],
  ["json5", ".json5"],
  ["kotlin", ".kt .kts"],
  ["makefile", ".make", "Makefile.am Makefile.in Kbuild"],
  ["mdx", ".mdx"],
  ["mysql", ".mysql"],
  ["org", ".org"],
  ["po", ".po .pot"],
  ["postgres", ".pgsql .psql"],
  ["proto", ".proto"],
  ["restructuredtext", ".rest .rst.txt"],
  ["scala", ".scala .sbt .sc"],
  ["svelte", ".svelte"],
  ["terraform", ".tf .tfvars .tofu"],
  ["toml", ".toml", "Pipfile Cargo.lock poetry.lock uv.lock"],
  ["typst", ".typ"],
  ["vue", ".vue"],
];

const FIRST_LINES: Readonly<Record<string, string>> = {
  groovy: String.raw`^#!.*\bgroovy\b`,
  javascript: String.raw`^#!.*\bnode`,
  julia: String.raw`^#!\s*/.*\bjulia[0-9.-]*\b`,
  makefile: String.raw`^#!\s*/usr/bin/make`,
  wat: String.raw`^\(module`,
  perl: String.raw`^#!.*\bperl\b`,
  raku: String.raw`(^#!.*\bperl6\b)|use\s+v6|raku|=begin\spod|my\sclass`,
  php: String.raw`^#!\s*/.*\bphp\b`,
  powershell: String.raw`^#!\s*/.*\bpwsh\b`,
  python: String.raw`^#!\s*/?.*\bpython[0-9.-]*\b`,
  ruby: String.raw`^#!\s*/.*\bruby\b`,
  shellscript: String.raw`^#!.*\b(bash|fish|zsh|sh|ksh|dtksh|pdksh|mksh|ash|dash|yash|sh|csh|jcsh|tcsh|itcsh).*|^#\s*-\*-[^*]*mode:\s*shell-script[^*]*-\*-`,
  xml: String.raw`(\<\?xml.*)|(\<svg)|(\<\!doctype\s+svg)`,
  yaml: String.raw`^#cloud-config`,
};

export function builtInLanguages(): LanguageContribution[] {
  return [...ROWS, ...FURTHER_ROWS].map(([id, ...names]) => {
    const [extensions, filenames, filenamePatterns] = names.map(
      (text) => text?.match(/\S+/g) ?? [],
    );
    return { id, extensions, filenames, filenamePatterns, firstLine: FIRST_LINES[id] };
  });
}

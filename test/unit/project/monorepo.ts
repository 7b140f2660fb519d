// One monorepo for the editor, the command line and the library. Every document has the same text,
// so the hits tell which lists were in force.
const TEXT = "whitelist, utilize, acme, widget, gadget, legacy\n";

const json = (value: unknown) => JSON.stringify(value, null, 2);

/** The workspace's VS Code settings. */
export const MONOREPO_SETTINGS = { "termlight.lists": { editor: { terms: ["legacy"] } } };

export const MONOREPO_FILES: Record<string, string> = {
  ".git/HEAD": "ref: refs/heads/main\n",
  "termlight.json": `{
  // The house style
  "extends": ["./shared/base.json", "@acme/terms"],
  "lists": { "house": { "files": ["terms.csv"] } },
  "exclude": ["generated"],
}
`,
  "terms.csv": "term,replacement\nwhitelist,allowlist\n",
  "shared/base.json": json({
    lists: { wordy: { files: ["wordy.txt"], exclude: ["drafts"] } },
    exclude: ["**/*.log"],
  }),
  "shared/wordy.txt": "utilize -> use\n",
  "shared/widgets.txt": "widget\n",
  "node_modules/@acme/terms/termlight.json": json({
    root: true,
    lists: { brand: { files: ["lists/brand.txt"], terms: ["globex"], severity: "error" } },
  }),
  "node_modules/@acme/terms/lists/brand.txt": "acme -> ACME Corp\n",
  "packages/app/termlight.json": json({
    lists: {
      wordy: { enabled: false },
      brand: { severity: "information" },
      app: { files: ["../../shared/widgets.txt"], include: ["docs"] },
    },
    exclude: ["build"],
  }),
  "packages/lib/termlight.json": json({
    root: true,
    include: ["docs"],
    lists: { house: { terms: ["gadget"] } },
  }),
  "packages/lib/tools/deep/termlight.json": json({ include: ["*.md"] }),
  "vendor/other/.git/HEAD": "ref: refs/heads/main\n",
  ...Object.fromEntries(
    [
      ...["README.md", "run.log", "drafts/a.md", "generated/a.md", "build/a.md"],
      ...["a.md", "docs/a.md", "docs/run.log", "build/a.md", "generated/a.md"].map(
        (name) => `packages/app/${name}`,
      ),
      ...["a.md", "docs/run.log", "tools/a.md", "tools/deep/a.md"].map(
        (name) => `packages/lib/${name}`,
      ),
      "vendor/other/a.md",
    ].map((name) => [name, TEXT]),
  ),
};

const TOP = ["house whitelist", "wordy utilize", "brand acme error", "editor legacy"];
const APP = ["house whitelist", "brand acme information", "editor legacy"];
const LIB = ["house gadget", "editor legacy"];

/** As `describeHit` writes them, sorted. */
export const MONOREPO_HITS = Object.entries({
  "README.md": TOP,
  "build/a.md": TOP,
  "drafts/a.md": TOP.filter((hit) => !hit.startsWith("wordy")),
  "packages/app/a.md": APP,
  "packages/app/generated/a.md": APP,
  "packages/app/docs/a.md": [...APP, "app widget"],
  "packages/lib/docs/run.log": LIB,
  "packages/lib/tools/deep/a.md": LIB,
  "vendor/other/a.md": ["editor legacy"],
})
  .flatMap(([file, hits]) => hits.map((hit) => `${file}: ${hit}`))
  .sort();

export function describeHit(file: string, hit: { list: string; term: string; severity: string }) {
  return `${file}: ${hit.list} ${hit.term}${hit.severity === "warning" ? "" : ` ${hit.severity}`}`;
}

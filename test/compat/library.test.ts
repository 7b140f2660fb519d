import { listFileCases, SAMPLE } from "./cases/list-files";
import { folderWith, requireProduct } from "./support/product";
import { pin } from "./support/recording";

const library = () => requireProduct("termlight");
const analysis = () => requireProduct("termlight/analysis");
const typesOf = (exports: object) =>
  Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, typeof value]));
const withoutWording = (problems: object[]) => problems.map((one) => ({ ...one, message: "" }));
const house = { terms: ["whitelist -> allowlist", { term: "man hours", note: "Why" }] };

async function failureOf(work: () => unknown) {
  try {
    return { returned: await work() };
  } catch (error) {
    const { name, problems = [] } = error as Error & { problems?: object[] };
    const isListError = error instanceof library().ListError;
    return { name, isListError, problems: withoutWording(problems) };
  }
}

const calls: Record<string, () => unknown> = {
  exports: () => ({ library: typesOf(library()), analysis: typesOf(analysis()) }),
  "scan and fix": () => {
    const dictionary = library().compile({ house, other: { terms: ["cost"], severity: "hint" } });
    const { problems } = dictionary;
    return { problems, hits: dictionary.scan(SAMPLE), fixed: dictionary.fix(SAMPLE) };
  },
  "languageId and path": () => {
    const dictionary = library().compile({
      house: { ...house, scope: ["comments"], include: ["src"] },
    });
    return [undefined, "src/a.py", "lib/a.py"].map((path) =>
      dictionary.scan("whitelist # whitelist", { languageId: "python", path }),
    );
  },
  "a live document": () => {
    const live = library().compile({ house }).open("A white list costs man hours.");
    const before = live.hits();
    live.edit(7, 8, "");
    return { before, after: live.hits(), adjoining: live.hits(11, 11), none: live.hits(13, 14) };
  },
  "a doubtful entry": () =>
    withoutWording(library().compile({ house: { terms: ["a", { pattern: "(" }] } }).problems),
  "an invalid list": () => failureOf(() => library().compile({ house: { ...house, match: "x" } })),
  "compile with files": () => failureOf(() => library().compile({ house: { files: ["t.txt"] } })),
  "load with a missing file": () =>
    failureOf(() => library().load({ house: { files: ["gone.txt"] } }, { folder: folderWith({}) })),
  Automaton: () => {
    const automaton = new (library().Automaton)(["he", "she", "hers"], { denseBytes: 0 });
    const methods = ["findAll", "findLongest", "count", "trace", "toDot"];
    return Object.fromEntries(methods.map((name) => [name, automaton[name]("ushers")]));
  },
  "an empty pattern": () => failureOf(() => new (library().Automaton)([""])),
  analysis: () => ({
    smallestAvoiding: analysis().smallestAvoiding(["aa", "ab"], "ab", 4),
    countAvoiding: analysis().countAvoiding(["BAD", "DEAD"], "ABCDE", 8),
    shortestContainingAll: analysis().shortestContainingAll(["abc", "bcd"]),
    countContainingAll: analysis().countContainingAll(["ab", "ba"], "ab", 5),
    smallestWithMatches: analysis().smallestWithMatches(["ab"], "ab", 5, 2),
    bestScore: analysis().bestScore(["ab", "bb"], [3, 1], "ab", 5),
    fewestDeletions: analysis().fewestDeletions(["ab"], "aabbb"),
  }),
};

pin("library", calls, (call) => call());

pin("list-files", listFileCases, async ({ files, named = [Object.keys(files)[0]] }) => {
  const dictionary = await library().load(
    { house: { files: named } },
    { folder: folderWith(files) },
  );
  return { hits: dictionary.scan(SAMPLE), fixed: dictionary.fix(SAMPLE) };
});

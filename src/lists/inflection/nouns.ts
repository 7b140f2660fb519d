import { withS } from "./verbs";

/** Singular and plurals, the usual one in technical writing first. */
const IRREGULAR = new Map(
  `addendum addenda, alga algae, alumna alumnae, alumnus alumni, antenna antennas/antennae,
  apparatus apparatuses, appendix appendixes/appendices, automaton automata/automatons,
  axis axes, bacterium bacteria, cactus cacti/cactuses, codex codices, corpus corpora,
  equilibrium equilibria, modulus moduli, optimum optima, torus tori, criterion criteria,
  curriculum curricula/curriculums, datum data, erratum errata, focus focuses/foci,
  formula formulas/formulae, fungus fungi, genus genera, index indexes/indices, larva larvae,
  locus loci, louse lice, matrix matrices, maximum maximums/maxima, medium media/mediums,
  memorandum memorandums/memoranda, minimum minimums/minima, nucleus nuclei, ox oxen,
  person people/persons, phenomenon phenomena, quantum quanta, radius radii,
  schema schemas/schemata, spectrum spectra, stimulus stimuli, stratum strata,
  syllabus syllabuses/syllabi, vertebra vertebrae, vertex vertices, vortex vortices`
    .split(",")
    .map((row) => row.trim().split(" "))
    .map(([singular, plurals]) => [singular, plurals.split("/")]),
);

const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<!hu|^ger|^ro|^sha|talis|otto|cai|cay|^dol|^wal?k)man$/, "men"],
  [/child$/, "children"],
  [/foot$/, "feet"],
  [/tooth$/, "teeth"],
  [/^goose$/, "geese"],
  [/mouse$/, "mice"],
  [/(?<=kni|wi|li)fe$/, "ves"],
  [/(?<=[ch]al|el|wol|lea|loa|shea|thie|scar)f$/, "ves"],
  [/(?<=[a-z]s)is$/, "es"],
];

const TAKES_ES = /(?:hero|echo|potato|tomato|veto|embargo|torpedo|domino|volcano|tornado|^go)$/;

/** Words with no plural of their own, and words that are plural already. */
const UNCHANGED = new RegExp(
  `^(?:${`advice aircraft chassis data deer equipment evidence feedback fish guidance information
  knowledge means media metadata news people personnel research series sheep species staff
  traffic`
    .split(/\s+/)
    .join("|")})$|(?:soft|hard|firm|mal|middle|spy)ware$`,
);

/** The plurals of a noun, the usual one first. The noun itself if it has none. */
export function plurals(word: string): readonly string[] {
  if (UNCHANGED.test(word)) return [word];
  const ending = ENDINGS.find(([pattern]) => pattern.test(word));
  return IRREGULAR.get(word) ?? [ending ? word.replace(...ending) : withS(word, TAKES_ES)];
}

/** Base, past and participle. A missing participle equals the past, and that the base. */
const TABLE = `
arise arose arisen, awake awoke awoken, be was/were been, bear bore borne, beat beat beaten,
become became become, begin began begun, bend bent, bet, bid, bind bound, bite bit bitten,
bleed bled, blow blew blown, break broke broken, breed bred, bring brought, build built,
burn burned/burnt, burst, buy bought, cast, catch caught, choose chose chosen, cling clung,
come came come, cost, creep crept, cut, deal dealt, dig dug, dive dived/dove dived, do did done,
draw drew drawn, dream dreamed/dreamt, drink drank drunk, drive drove driven, dwell dwelt/dwelled,
eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, fit fitted/fit,
flee fled, fling flung, fly flew flown, forbid forbade forbidden, forget forgot forgotten,
forsake forsook forsaken, freeze froze frozen, get got gotten/got, give gave given, go went gone,
grind ground, grow grew grown, hang hung/hanged, have had, hear heard, hide hid hidden, hit,
hold held, hurt, keep kept, kneel knelt/kneeled, know knew known, lay laid, lead led,
lean leaned/leant, leap leaped/leapt, learn learned/learnt, leave left, lend lent, let,
lie lay/lied lain/lied, light lit/lighted, lose lost, make made, mean meant, meet met, pay paid,
prove proved proved/proven, put, quit, read, rid, ride rode ridden, ring rang rung,
rise rose risen, run ran run, say said, see saw seen, seek sought, sell sold, send sent, set,
sew sewed sewn/sewed, shake shook shaken, shed, shine shone/shined, shoot shot,
show showed shown/showed, shrink shrank shrunk, shut, sing sang sung, sink sank sunk, sit sat,
slay slew slain, sleep slept, slide slid, sling slung, slit, smell smelled/smelt,
sow sowed sown/sowed, speak spoke spoken, speed sped/speeded, spell spelled/spelt, spend spent,
spill spilled/spilt, spin spun, spit spat, split, spoil spoiled/spoilt, spread,
spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung, stink stank stunk,
stride strode stridden, strike struck, string strung, strive strove/strived striven/strived,
swear swore sworn, sweep swept, swell swelled swollen/swelled, swim swam swum, swing swung,
take took taken, teach taught, tear tore torn, tell told, think thought, throw threw thrown,
thrust, tread trod trodden, wake woke woken, wear wore worn, weave wove woven, weep wept, win won,
wind wound, wring wrung, write wrote written`;

const PREFIXES = new Set(
  `re un over under out mis pre fore for with up be off in co inter by down broad multi
  type proof trouble hand ghost side tele sub pod web cross copy back counter misunder`.split(
    /\s+/,
  ),
);
/** These only look like a prefix and an irregular verb. */
const REGULAR = new Set("relay belay behave belie reprove".split(" "));

export interface IrregularVerb {
  readonly past: readonly string[];
  readonly participle: readonly string[];
}

const VERBS = new Map(
  TABLE.split(",").map((row): [string, IrregularVerb] => {
    const [base, past = base, participle = past] = row.trim().split(" ");
    return [base, { past: past.split("/"), participle: participle.split("/") }];
  }),
);

/** Also knows compounds, such as `override` and `rebuild`. */
export function irregularVerb(word: string): IrregularVerb | undefined {
  if (VERBS.has(word) || REGULAR.has(word)) return VERBS.get(word);
  for (let length = 2; length <= 8; length++) {
    const prefix = word.slice(0, length);
    const root = word.slice(length);
    const verb = PREFIXES.has(prefix) && root !== "be" ? VERBS.get(root) : undefined;
    if (!verb) continue;
    const prefixed = (forms: readonly string[]): string[] => forms.map((form) => prefix + form);
    return { past: prefixed(verb.past), participle: prefixed(verb.participle) };
  }
  return undefined;
}

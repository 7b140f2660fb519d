import type { HighlightStyle } from "../matching/model";
import type { ListSetting, TermSetting } from "./schema/setting-types";

/** A ready-made list that Create List offers. */
export interface StarterList {
  /** The suggested key in `termlight.lists`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly setting: ListSetting & Required<Pick<ListSetting, "terms">>;
}

/** After these, a bare "to" says something else: "it is not required to start". */
const TAKE_TO = "required needed bound supposed allowed expected meant have has need needs".split(
  " ",
);

export const STARTER_LISTS: readonly StarterList[] = [
  {
    name: "inclusive",
    title: "Inclusive language",
    description: "Terms such as whitelist and man hours, each with a plainer choice",
    setting: {
      match: "identifier",
      inflect: true,
      terms: [
        "whitelist -> allowlist",
        // One choice each, so that Fix All never takes one half of a pair.
        "blacklist -> denylist",
        "master/slave -> primary/replica, leader/follower",
        "slave -> replica, follower, worker",
        "slaved -> attached, synchronized",
        "slaving -> attaching, synchronizing",
        "grandfathered -> exempt, legacy",
        "man hour -> person hour, hour of work",
        "man day -> person day, day of work",
        "manpower -> staff, workforce",
        "unmanned -> uncrewed, unstaffed",
        "mankind -> humanity, people",
        "chairman -> chair",
        "spokesman -> spokesperson",
        "middleman -> intermediary, broker",
        "you guys -> you all, everyone",
        "sanity check -> consistency check, quick check",
        "sanity test -> smoke test, consistency test",
        "dummy value -> placeholder, sample value",
        "crippled -> limited, impaired",
        "tribal knowledge -> unwritten knowledge",
      ],
    },
  },
  {
    name: "wordy",
    title: "Wordy phrases",
    description: "Phrases such as in order to, each with a shorter one; in prose and comments",
    setting: {
      severity: "information",
      scope: ["prose", "comments"],
      inflect: true,
      allow: [
        { pattern: "(such|quite|too|so|how) a (large|small) number of" },
        { pattern: "(front|back|high|low)[- ]end results?" },
        { pattern: "(over|under|fully|%)[- ]utilized" },
        { pattern: "(the|an?) utilized" },
        { pattern: "ly on a (daily|regular) basis" },
        // "before" and "after" take no "you writing" or "the file being closed".
        { pattern: String.raw`(prior|subsequent) to\s+(your?|its?|them|their|us|our)\s+\w+ing` },
        { pattern: String.raw`(prior|subsequent) to\s+(\S+\s+){1,4}(being|having)` },
        ...TAKE_TO.map((word) => `${word} in order to`),
      ],
      terms: [
        "a large number of -> many",
        "a small number of -> a few",
        "at this point in time -> at this point",
        "at the present time -> currently",
        "by means of -> by, with",
        "due to the fact that -> because",
        "each and every -> each, every",
        "end result -> result",
        "first and foremost -> first",
        "for the purpose of -> for",
        "has the ability to -> can",
        "in close proximity to -> near",
        "in order to -> to",
        "in spite of the fact that -> although",
        "in the event that -> if",
        "in the near future -> soon",
        "is able to -> can",
        "make a decision about -> decide about",
        "make a decision on -> decide on",
        "make use of -> use",
        "on a daily basis -> daily",
        "on a regular basis -> regularly",
        "past experience -> experience",
        "prior to -> before",
        "subsequent to -> after",
        "take into consideration -> consider",
        "until such time as -> until",
        "utilize -> use",
        "with regard to -> regarding",
        "with the exception of -> except for",
      ],
    },
  },
  {
    name: "tasks",
    title: "Task markers",
    description: "TODO, FIXME and the like, highlighted without a problem entry",
    setting: {
      severity: "none",
      caseSensitive: true,
      scope: ["comments", "prose"],
      allow: [
        "BUG FIX",
        "BUG FIXES",
        "BUG REPORT",
        "BUG REPORTS",
        "BUG #",
        "[BUG",
        "- BUG:",
        "TODO test",
        "TODO tests",
      ],
      terms: ["TODO", "FIXME", "HACK", "XXX", "BUG", "TBD"],
    },
  },
  {
    name: "logs",
    title: "Log levels",
    description: "ERROR, WARN, INFO and the like, each in its colour; in log files",
    setting: {
      severity: "none",
      caseSensitive: true,
      languages: ["log"],
      terms: [
        logLevel(
          "fatal|critical|crit|panic|emerg|alert",
          "charts.red",
          "wholeLine",
          "gutter",
          "bold",
        ),
        logLevel("error|err|severe", "charts.red", "background", "gutter", "bold"),
        logLevel("warning|warn", "editorWarning.foreground", "background"),
        logLevel("info|notice", "charts.blue", "underline"),
        logLevel("debug|trace|verbose", "input.placeholderForeground", "text"),
      ],
    },
  },
];

/** In capitals anywhere; otherwise only where a log format puts its level, and not in a message. */
function logLevel(names: string, color: string, ...style: HighlightStyle[]): TermSetting {
  const inField = String.raw`(?<=\[|\[\w{1,20}:|level"?[=:] ?"?)(?i:${names})(?=[\]"]| *\]| \w+=|$)`;
  const afterTime = String.raw`(?<=^|^\d[\d:.,/+TZ -]{0,35}[ \t])(?i:${names})(?=[: \t])`;
  return { pattern: [names.toUpperCase(), inField, afterTime].join("|"), color, style };
}

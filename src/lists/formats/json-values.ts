// What stands beside a term in an object or a line of pairs: replacements, a note, a switch or a
// weight.
import type { ParsedList } from "../entries/parsed-list";
import { addPlainEntry } from "../entries/plain-entries";
import type { Shape } from "../schema/file-keys";
import { chooseReading, shareOf } from "./readings";
import { definitionScore, glossaryScore, isWeight, switchState } from "./value-kinds";

export type TermAndValue = readonly [term: string, value: string];

const LONG_FIX = { defaults: { unsafeFix: "the replacement reads like a definition" } };

export function chooseValueShape(
  out: ParsedList,
  line: number,
  all: readonly TermAndValue[],
): Shape {
  const { shape } = out.options;
  if (shape !== undefined && shape !== "groups" && shape !== "terminology") return shape;
  if (out.options.kind === "glossary") return "notes";
  const pairs = all.filter(([, value]) => value !== "");
  const share = (judge: (term: string, value: string) => boolean | number): number =>
    shareOf(pairs, ([term, value]) => judge(term, value));
  // Switches may stand among replacements, since no word is replaced by "true".
  const hasSwitch = pairs.some(
    (pair) => /^(?:true|false)$/i.test(pair[1]) && switchState(...pair) !== undefined,
  );
  const others = (
    [
      ["notes", "the values as notes", Math.min(1, 1.4 * glossaryScore(pairs))],
      ["weights", "the numbers as weights", share(isWeight)],
      [
        "switches",
        "true and false as switches",
        share((...pair) => switchState(...pair) !== undefined),
      ],
    ] as const
  ).map(([shape, description, score]) => ({ options: { shape }, description, score }));
  if (hasSwitch && others.every(({ score }) => score < 0.65)) others[2].score = 1;
  const usual = {
    options: { shape: "map" as const },
    description: "the values as replacements",
    score: 1 - Math.max(...others.map(({ score }) => score)),
    isUsual: true,
  };
  return chooseReading(out, line, [usual, ...others]).options.shape;
}

/** `split` takes the value apart if it holds replacements. */
export function addValued(
  out: ParsedList,
  line: number,
  [term, value]: TermAndValue,
  shape: Shape,
  split: (value: string) => readonly string[],
): void {
  if (shape === "notes")
    return addPlainEntry(out, line, term, [], value ? { note: value.trim() } : undefined);
  const isOn = shape === "switches" ? switchState(term, value) : undefined;
  if (isOn === false) return;
  if (isOn || (shape === "weights" && isWeight("", value)))
    return addPlainEntry(out, line, term, []);
  const isLong = out.options.shape !== "map" && definitionScore(term, value) >= 0.8;
  addPlainEntry(out, line, term, split(value), isLong ? LONG_FIX : undefined);
}

import { createInterface } from "node:readline";
import { finish } from "../../base/task";
import type { CompiledDictionary } from "../../matching/dictionary";
import { applyEdits, composeEdits, spansBefore } from "../../matching/fixes/edits";
import type { FixAllResult, HitChoice } from "../../matching/fixes/fix-all";
import type { FixChoice, Fixer, HitFix } from "../../matching/fixes/fixer";
import type { DocumentOptions, SourcedHit, TextEdit } from "../../matching/model";
import { stderr } from "../output";
import { question } from "./question";

/** The replacement that the user took for all hits of a term. */
interface Standing {
  readonly index: number;
  /** It was taken at an unsafe place, so it holds for the other unsafe places too. */
  readonly isEverywhere: boolean;
}

type Answer = "skip" | "quit" | { readonly index: number; readonly isForAll: boolean };

/** Asks at the terminal about each hit that has a fix. */
export class Review {
  private readonly terminal = createInterface({ input: process.stdin, terminal: false });
  private readonly lines = this.terminal[Symbol.asyncIterator]();
  private readonly standing = new Map<string, Standing>();
  private hasQuit = false;

  constructor(private readonly unsafe: boolean) {}

  /** The edits that the user takes in one document. */
  async edits(
    name: string,
    original: string,
    dictionary: CompiledDictionary,
    options: DocumentOptions,
    isChosen: HitChoice = () => true,
  ): Promise<FixAllResult> {
    let [text, edits, count] = [original, [] as TextEdit[], 0];
    const apply = (more: FixAllResult): void => {
      edits = composeEdits(edits, more.edits, text, (edit) => edit);
      text = applyEdits(text, more.edits);
      count += more.count;
    };
    const applyStanding = (from: number): void => {
      const choose = (hit: SourcedHit, fixer: Fixer): FixChoice | undefined =>
        hit.end > from ? this.standingChoice(hit, fixer) : undefined;
      const before = spansBefore(edits);
      const only: HitChoice = (hit, span) => isChosen(hit, before(span));
      apply(finish(dictionary.fixAll(text, options, { choose, only })));
    };
    if (this.standing.size > 0 && !this.hasQuit) applyStanding(0);

    // Each edit moves the hits, so they are found anew. Those that were skipped stay in front.
    let passed = 0;
    while (!this.hasQuit) {
      const before = spansBefore(edits);
      const hits = finish(dictionary.find(text, options)).filter((hit) =>
        isChosen(hit, before(hit)),
      );
      const fixer = dictionary.fixer(text, options);
      const taken = await this.firstTaken(name, text, hits.slice(passed), fixer);
      if (!taken) break;
      const { hit, choice, isForAll } = taken;
      passed = hits.filter(({ end }) => end <= hit.start).length + (choice.leavesHit ? 1 : 0);
      if (isForAll) applyStanding(hit.start);
      else apply({ edits: [choice.edit], count: 1 });
    }
    return { edits, count };
  }

  close(): void {
    this.terminal.close();
  }

  private async firstTaken(
    name: string,
    text: string,
    hits: readonly SourcedHit[],
    fixer: Fixer,
  ): Promise<{ hit: SourcedHit; choice: FixChoice; isForAll: boolean } | undefined> {
    for (const hit of hits) {
      const fix = fixer.fixOf(hit);
      if (!fix || this.standingChoice(hit, fixer)) continue;
      await stderr.write(question(name, text, hit, fix, stderr.paint));
      const answer = await this.ask(fix);
      if (answer === "skip") continue;
      if (answer === "quit") {
        this.hasQuit = true;
        return undefined;
      }
      const choice = fix.choices[answer.index];
      if (answer.isForAll) {
        const isEverywhere = this.unsafe || !isSafeChoice(hit, choice, fixer);
        this.standing.set(termOf(hit), { index: answer.index, isEverywhere });
      }
      return { hit, choice, isForAll: answer.isForAll };
    }
    return undefined;
  }

  private async ask({ choices }: HitFix): Promise<Answer> {
    const [numbers, all] =
      choices.length > 1 ? [`1-${choices.length}`, `a1-a${choices.length}`] : ["1", "a"];
    for (;;) {
      await stderr.write(`[${numbers}] replace, [s] skip, [${all}] all of this term, [q] quit: `);
      const line = await this.lines.next();
      const typed = line.done ? "q" : line.value.trim().toLowerCase();
      if (/^q(?:uit)?$/.test(typed)) return "quit";
      if (/^(?:s(?:kip)?|no?|)$/.test(typed)) return "skip";
      const parts = /^(?:y(?:es)?|(a(?:ll)?)? *(\d*))$/.exec(typed);
      const index = Number(parts?.[2] || 1) - 1;
      if (parts && index >= 0 && index < choices.length)
        return { index, isForAll: Boolean(parts[1]) };
    }
  }

  private standingChoice(hit: SourcedHit, fixer: Fixer): FixChoice | undefined {
    const standing = this.standing.get(termOf(hit));
    const choice = standing && fixer.fixOf(hit)?.choices.at(standing.index);
    return choice && (standing.isEverywhere || isSafeChoice(hit, choice, fixer))
      ? choice
      : undefined;
  }
}

function termOf({ list, entry }: SourcedHit): string {
  return `${list.name}\n${entry.term}`;
}

/** Whether the fix is safe, now that a person has chosen its replacement. */
function isSafeChoice(hit: SourcedHit, { replacement }: FixChoice, fixer: Fixer): boolean {
  const entry = {
    ...hit.entry,
    defaults: { ...hit.entry.defaults, manualFix: false, unsafeFix: undefined },
  };
  const list = { ...hit.list, fix: undefined };
  return fixer.fixOf({ ...hit, list, entry, replacements: [replacement] })?.safety === "safe";
}

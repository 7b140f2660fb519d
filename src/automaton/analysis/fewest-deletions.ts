import { checkedPatterns, checkText, exactMachine } from "../automaton";
import { NONE, ROOT } from "../trie";
import { follow } from "./graph";

/** The characters kept so far, last first. */
interface Kept {
  readonly count: number;
  readonly character: string;
  readonly before?: Kept;
}

/** The fewest characters to delete so that no pattern is left, and what remains. */
export function fewestDeletions(
  patterns: readonly string[],
  text: string,
): { deletions: number; text: string } {
  checkText(text);
  const machine = exactMachine(checkedPatterns(patterns), "forward");
  const characters = [...text];
  const longest = new Map<number, Kept>([[ROOT, { count: 0, character: "" }]]);
  for (const character of characters) {
    // Deleting the character leaves every entry as it is; keeping it moves one along an edge.
    for (const [state, before] of [...longest]) {
      const next = follow(machine, state, character);
      if (machine.firstOutput[next] !== NONE) continue;
      if (before.count < (longest.get(next)?.count ?? 0)) continue;
      longest.set(next, { count: before.count + 1, character, before });
    }
  }

  const best = [...longest.values()].reduce((a, b) => (b.count > a.count ? b : a));
  const kept: string[] = [];
  for (let link: Kept | undefined = best; link; link = link.before) kept.push(link.character);
  return { deletions: characters.length - best.count, text: kept.reverse().join("") };
}

import type { Task } from "../../base/task";
import { formatCount } from "../../base/wording";
import type { ParsedList } from "../entries/parsed-list";
import { addCspellWord } from "./cspell-words";
import { readLines } from "./lines";

export function* readCspellDictionary(text: string, out: ParsedList): Task {
  const { format, dictionaryKind } = out.options;
  let firstAllowed: number | undefined;
  let allowed = 0;
  yield* readLines(text, out, (_, position, line) => {
    const word = line.split("#", 1)[0].trim();
    if (word === "") return;
    addCspellWord(out, position, word, dictionaryKind);
    if (word.startsWith("!")) return;
    firstAllowed ??= position;
    allowed++;
  });
  if (format === undefined && firstAllowed !== undefined) {
    out.warn(
      firstAllowed,
      `Read the file as a cspell dictionary, in which only lines that start with "!" are flagged (other lines: ${formatCount(allowed)}). Set "format" to "cspell" or "text" for this file.`,
    );
  }
}

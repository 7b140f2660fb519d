import type { Task } from "../../base/task";
import type { ScopeTracker } from "../../syntax/scope";
import { FIRST_CARRY } from "./carry";
import { ChunkScanner, silencedFirstLine, type HitFactory, type Survey } from "./chunk-scanner";
import { cutIntoChunks, type ChunkWindow } from "./chunks";
import type { DocumentOptions } from "../model";
import type { CompiledLists } from "../compile/compiled-lists";
import { NO_LISTS, type ListSet } from "../directives/silence";

const CHUNK_LENGTH = 32_768;

/** `scopes` saves the parse, for a caller that knows the marks of the text. */
export function* scanText<Result>(
  compiled: CompiledLists,
  text: string,
  options: DocumentOptions,
  create: HitFactory<Result>,
  scopes?: ScopeTracker,
): Task<Result[]> {
  const scanner = new ChunkScanner(compiled, text, options);
  if (!scanner.hasLists) return [];
  scanner.scopes = scopes;
  const windows = windowsOf(text, compiled.reach);

  // A directive can silence what stands before it, so they are all found first, from the end.
  const surveys = new Array<Survey>(windows.length);
  const lastLines = new Array<ListSet>(windows.length);
  let line = NO_LISTS;
  let file = NO_LISTS;
  for (let index = windows.length - 1; index >= 0; index--) {
    surveys[index] = scanner.survey(windows[index]);
    lastLines[index] = line;
    line = silencedFirstLine(windows[index], surveys[index], line);
    file |= surveys[index].file;
    scanner.gate.hasMentions ||= surveys[index].mentionsTool;
    yield;
  }

  const hits: Result[] = [];
  let carry = FIRST_CARRY;
  for (const [index, window] of windows.entries()) {
    const { directives } = surveys[index];
    const setting = { window, directives, carry, ahead: { file, line: lastLines[index] } };
    ({ carry } = yield* scanner.scan(setting, 0, create, hits));
    yield;
  }
  return hits;
}

function windowsOf(text: string, reach: number): ChunkWindow[] {
  let start = 0;
  return cutIntoChunks(text, CHUNK_LENGTH, reach).map((chunk, index, chunks) => {
    const from = chunks[index - 1]?.length ?? 0;
    const offset = start - from;
    start += chunk.length;
    const end = start + (chunks[index + 1]?.length ?? 0);
    return { text: text.slice(offset, end), from, to: from + chunk.length, offset };
  });
}

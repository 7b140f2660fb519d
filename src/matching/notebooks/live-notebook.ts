import type { Task } from "../../base/task";
import type { CompiledLists } from "../compile/compiled-lists";
import type { ChunkedText } from "../live/chunked-text";
import type { List, SourcedHit } from "../model";
import type { NotebookOptions } from "./notebook";
import { scanNotebook } from "./scan-cells";

/** The hits of a notebook that is edited as JSON. Any edit can undo its form, so all is rescanned. */
export class LiveNotebook {
  countsByList = new Map<List, number>();
  count = 0;
  private hitsByChunk: SourcedHit[][] = [];

  constructor(
    private readonly compiled: CompiledLists,
    private readonly text: ChunkedText,
    private readonly options: NotebookOptions,
  ) {}

  hitsOfChunk(index: number): readonly SourcedHit[] {
    return this.hitsByChunk[index] ?? [];
  }

  noteEdit(): void {
    this.hitsByChunk = [];
  }

  *catchUp(): Task {
    const { text } = this;
    const hits = yield* scanNotebook(this.compiled, text.slice(0, text.length), this.options);
    this.count = hits.length;
    this.countsByList = new Map();
    this.hitsByChunk = [];
    for (const hit of hits) {
      const index = text.chunkAt(hit.start);
      const offset = text.startOf(index);
      (this.hitsByChunk[index] ??= []).push({
        ...hit,
        start: hit.start - offset,
        end: hit.end - offset,
      });
      this.countsByList.set(hit.list, (this.countsByList.get(hit.list) ?? 0) + 1);
    }
  }
}

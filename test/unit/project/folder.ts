import { inlineLists } from "../../../src/lists/loading/inline-lists";
import { buildDictionary } from "../../../src/matching/dictionary";
import { finish } from "../../../src/base/task";
import { FileSelection, type SelectionSetup } from "../../../src/project/walk/file-selection";
import { HitIndex } from "../../../src/project/hit-index/hit-index";
import { readSettings } from "../../../src/project/config/settings";
import { MemoryFileSystem } from "../support/memory-file-system";

export function dictionaryOf(lists: object = { words: { terms: ["bad -> good"] } }) {
  return finish(buildDictionary(inlineLists(lists).lists));
}

/** A workspace folder at /w, in memory. A key such as `[markdown]` holds a language's settings. */
export function folderWith(
  files: Record<string, string | Uint8Array>,
  values: Record<string, unknown> = {},
  setup: Partial<SelectionSetup> = {},
) {
  const fileSystem = new MemoryFileSystem();
  fileSystem.makeDirectory("/w");
  for (const [name, content] of Object.entries(files)) fileSystem.write(`/w/${name}`, content);
  const { settings } = readSettings((key, id) => values[`[${id}]`]?.[key] ?? values[key]);
  const selection = new FileSelection({ fileSystem, folder: "/w", settings, ...setup });
  const events: string[] = [];
  const index = new HitIndex({
    onChange: (path) => events.push(path),
    onError: (error) => {
      throw error;
    },
  });
  return {
    fileSystem,
    selection,
    index,
    events,
    scan: (options = {}, dictionary = dictionaryOf()) => {
      const checkerIn = async () => ({ selection, dictionary, config: { layers: [] } });
      const source = { fileSystem: selection.setup.fileSystem, findsConfigFiles: false, checkerIn };
      return index.scan(source, selection.setup.folder, options);
    },
    /** Reports changes such as `{ "a.md": "created" }`, and returns the files that were read. */
    async report(changes: Record<string, "created" | "changed" | "deleted">) {
      fileSystem.reads.length = 0;
      index.applyChanges(
        Object.entries(changes).map(([name, kind]) => ({ path: `/w/${name}`, kind })),
      );
      await index.whenIdle();
      return fileSystem.reads.map((path) => path.slice(3)).sort();
    },
    counts: () => byName(index.files, (hits) => hits.length),
    skips: () => byName(index.skipped, (skip) => skip.reason),
  };
}

function byName<Value>(map: ReadonlyMap<string, Value>, show: (value: Value) => unknown) {
  return Object.fromEntries([...map].map(([path, value]) => [path.slice(3), show(value)]));
}

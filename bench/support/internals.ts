// What the benchmarks use beyond the public library.
export { finish } from "../../src/automaton/task";
export { nodeFileSystem, resolveNativePath } from "../../src/cli/node-file-system";
export { ListLoader } from "../../src/lists/loader";
export { buildDictionary } from "../../src/matching/dictionary";

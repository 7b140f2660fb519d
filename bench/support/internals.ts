// What the benchmarks use beyond the public library.
export { finish } from "../../src/base/task";
export { nodeFileSystem, resolveNativePath } from "../../src/disk/node-file-system";
export { ListLoader } from "../../src/lists/loading/loader";
export { buildDictionary } from "../../src/matching/dictionary";
export { expansionsOf } from "../../src/lists/formats/vale/expressions";

/*
 * The walk in WebAssembly, for machines that read much text. `warm-up` decides when a machine gets a
 * `hot-table`, which drives `loops.wat` through `loops`. Without one, `../lanes` does the same work.
 */
export { hotTableFor } from "./warm-up";

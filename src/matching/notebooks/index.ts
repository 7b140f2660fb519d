/*
 * Reads a notebook's JSON as its cells, and gives hits and fixes at their places in the JSON.
 *
 * `notebook` finds the cells and `cell` maps their offsets. `scan-cells` and `notebook-fixer` use
 * both.
 */
export {};

/*
 * From lists to hits and fixes. A full scan and a live document always give the same hits.
 *
 * `model` has the vocabulary, and `dictionary` is the way in. Then follow a hit: `compile/`,
 * `scan/`, `rules/` (which asks `text/`, `reading/` and `directives/`), `live/` and `fixes/`.
 */
export {};

/*
 * Reads Vale's files.
 *
 * Each is read on its own, and so cached on its own: `config-file` (over `ini` and `globs`) reads a
 * .vale.ini and imports the rest, `rule-file` (with `expressions` and `values`) a rule, and
 * `vocabulary` the two word lists. `setup` then joins the files of one configuration. The entries of
 * a rule share a `rule`, which asks `scopes` where it applies and `word-set` for its exceptions.
 */
export { readValeConfig } from "./config-file";
export { underConfigurations } from "./setup";
export { readVocabulary } from "./vocabulary";

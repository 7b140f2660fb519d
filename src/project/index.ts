/*
 * Which lists apply to a file, in which language, or why it is skipped. Every adapter asks here.
 *
 * `resolver` maps a path to a `checker`, from the files that `config/` merges. `walk/` finds the
 * paths, with `git/` and `languages/`, and `check/` reads and checks one. `baseline/` tells known
 * hits from new ones, and `hit-index/` keeps a folder's hits current.
 */
export {};

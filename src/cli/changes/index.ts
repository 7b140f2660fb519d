/*
 * `--since` and `--staged`. `changes` is the way in, and `git-program` the only place that runs
 * git. `configured-programs` finds what git must not start, and `filtered-files` makes up for the
 * filters that are therefore off.
 */
export {};

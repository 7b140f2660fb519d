/*
 * `--since` and `--staged`. `changes` is the way in, and `git-program` the only place that runs
 * git.
 */
export {};

/*
 * `--fix`, `--diff` and `--interactive`. `fix-run` is the way in, and `fixed-bytes` keeps every
 * byte that a fix does not touch.
 */
export {};

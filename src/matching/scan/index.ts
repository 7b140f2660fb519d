/*
 * Finds the hits of a text chunk by chunk, reading no further than the neighbouring chunks.
 *
 * `full-scan` loops over `chunks`. `chunk-scanner` does one, in which `hit-picker` takes the
 * leftmost-longest matches that pass the rules. `carry` is all that one chunk tells the next.
 */
export {};

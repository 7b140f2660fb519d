/*
 * One file an output format, each from the same `model`. Users' text stays text in all of them.
 */
export {};

/*
 * What all features use. Background work is a `job`, which `activity` tracks for `whenIdle`.
 */
export {};

/*
 * Settings and termlight.json files, merged, with the origin of each value.
 *
 * `setting-keys` declares the keys. `config-reader` reads a `config-file` and what it extends,
 * `merged-config` lays them over the `settings`, and `config-problems` places what is wrong.
 */
export {};

/*
 * What git would list, from its files alone: no program is started.
 *
 * `repository` is the way in. It reads `configuration`, each `ignore-file` and the `index-file`.
 */
export {};

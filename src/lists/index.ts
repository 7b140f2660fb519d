/*
 * From the value of `termlight.lists` to lists of entries. What cannot be read becomes a problem
 * that names its cause and its line.
 *
 * `model` is the result, and `loading/loader` the way in. `schema/` checks the settings, `formats/`
 * reads files into `entries/`, and `patterns/` and `inflection/` expand them. `editing/` writes
 * back.
 */
export {};

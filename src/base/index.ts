/*
 * Helpers that know nothing of terms, and run in Node and in the browser alike.
 *
 * `task` and `time-slices` come first: all long work is a generator that may pause. `file-system`
 * is the only way to a disk, `paths` and `globs` name what is on it, and `confinement` keeps a
 * reader inside a folder. `decoding` turns bytes into text, and `wording` quotes and counts in
 * messages.
 */
export {};

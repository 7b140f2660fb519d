/*
 * Which files are checked. Each one that is left out has a reason from `skips`.
 *
 * `file-selection` judges a path and `ignore-rules` asks git's rules. `folder-listing` applies both
 * to a folder, `resolved-listing` does so under that folder's configuration, and `walk-files` to a
 * tree.
 */
export {};

/*
 * One reader a format, each loaded on first use. A reading that is a guess says so.
 *
 * `detection` goes by the name, and `readings` scores the shapes that the content may have. `table`
 * serves CSV, Excel and Markdown, and `data-tree` serves JSON, YAML and TOML.
 */
export {};

/*
 * A file's language id, as VS Code would give it. `languages` decides, from the settings and
 * `built-in-languages`. `editor-ids` maps the ids of other editors.
 */
export {};

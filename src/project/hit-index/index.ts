/*
 * The hits on disk in one folder, kept current. `hit-index` gathers `changes`, and starts a `scan`
 * that visits only those. `name-index` adds the hits in names.
 */
export {};

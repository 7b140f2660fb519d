/*
 * The state that all features read. An open document overrides its file on disk.
 *
 * `model` joins `folders` (a resolver each), `open-documents` (a `checked-document` each) and
 * `workspace-scans`.
 */
export {};

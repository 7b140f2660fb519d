/*
 * What an editor shows and offers, as plain data with offsets. No editor is imported here.
 *
 * `document` is what a host hands in. `diagnostics`, `hover`, `quick-fixes` and `inlay-hints`
 * answer for it. Edits that read the whole text are planned when they are chosen: see
 * `deferred-edits` and `edit-plans`.
 */
export {};

/*
 * What is drawn in and beside an open document, one file a feature. `highlights` draws the
 * `hits-in-view` through a `decoration-layer`.
 */
export {};

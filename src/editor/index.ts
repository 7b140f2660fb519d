/*
 * VS Code's adapter, and the only folder that imports `vscode`.
 *
 * `lazy-start` loads nothing until there is a list. `features` then builds the `model/` and
 * registers each feature on it.
 */
export {};

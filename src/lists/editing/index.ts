/*
 * Edits to a list file that keep its form and touch nothing else. Start at `line-edits`.
 */
export {};

/*
 * Turns the service's fixes into code actions. All edits go through `apply-edits`, which refuses a
 * text that has changed meanwhile.
 */
export {};

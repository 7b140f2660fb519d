// Keys of the workspace's state that the lazy start reads, before any feature is loaded.
export const TOGGLED_KEY = "toggledHighlights";

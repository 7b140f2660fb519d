// As much of Node's `process` as the `assert` package reads in a web worker.
export const process = { env: {}, stderr: {} };

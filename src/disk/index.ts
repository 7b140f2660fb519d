/*
 * What the command line, the server and the library share under Node.
 *
 * `node-file-system` is the disk, and `disk-project` opens resolvers on it. `watched-project` and
 * `workspace` keep them current for a host that runs for long.
 */
export {};

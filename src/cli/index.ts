/*
 * The terminal's adapter: arguments in, a report and an exit status out.
 *
 * `main` hands `arguments` to one `*-command`. A check finds its `targets`, runs `check-inputs`
 * over them, and prints the `findings` through `check-output`.
 */
export {};

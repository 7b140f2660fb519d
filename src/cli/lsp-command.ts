import { createRequire } from "node:module";

/**
 * The server is a program of its own in `dist`, so that no other command loads any of it. It ends
 * the process itself.
 */
export function lsp(): Promise<never> {
  const { serve } = createRequire(__filename)("../server.js") as { serve: () => void };
  serve();
  return new Promise(() => {});
}

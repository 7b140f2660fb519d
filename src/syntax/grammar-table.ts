/* eslint-disable @typescript-eslint/no-require-imports -- a grammar loads on first use */
import type { Context } from "./lexer/state";

const scripts = (): typeof import("./grammars/javascript") =>
  require("./grammars/javascript") as never;

const LOADERS: Record<string, () => Context> = {
  "javascript javascriptreact typescriptreact": () => scripts().javascript,
  typescript: () => scripts().typescript,
};

/** By VS Code's language id. */
export const GRAMMARS: ReadonlyMap<string, () => Context> = new Map(
  Object.entries(LOADERS).flatMap(([ids, load]) => ids.split(" ").map((id) => [id, load] as const)),
);

import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "../../scripts/lib/project.mjs";

export { root };

/** Where `npm run bench` builds the code that it measures. */
export const built = join(root, "out/bench");

export const loadBuilt = (name) => createRequire(import.meta.url)(join(built, `${name}.js`));

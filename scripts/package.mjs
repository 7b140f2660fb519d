import { statSync } from "node:fs";
import { installProject } from "./lib/install.mjs";
import { root } from "./lib/project.mjs";

await installProject();
const { packageExtension } = await import("./lib/extension.mjs");
const vsix = await packageExtension(root);
console.log(`Wrote ${vsix} (${Math.round(statSync(vsix).size / 1000)} kB)`);

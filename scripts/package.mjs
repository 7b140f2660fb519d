import { installProject } from "./lib/install.mjs";
import { root } from "./lib/project.mjs";

await installProject();
const { packageExtension } = await import("./lib/extension.mjs");
await packageExtension(root);

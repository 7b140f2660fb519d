import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { createFolder } from "../test/host/workspaces.mjs";
import { installProject } from "./lib/install.mjs";
import { exampleFile, exampleWorkspace } from "./lib/project.mjs";
import { README_WINDOW, takeReadmePictures } from "./lib/readme-pictures.mjs";

const THEMES = {
  dark: "Default Dark Modern",
  light: "Default Light Modern",
  contrast: "Default High Contrast",
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    theme: { type: "string", default: "dark" },
    workspace: { type: "string" },
    file: { type: "string" },
    readme: { type: "boolean" },
    problems: { type: "boolean" },
    command: { type: "string", multiple: true, default: [] },
  },
});
if (positionals.length !== 1 || !Object.hasOwn(THEMES, values.theme)) {
  console.error(
    `Usage: node scripts/screenshot.mjs OUT.png [--theme ${Object.keys(THEMES).join("|")}]` +
      " [--workspace FOLDER] [--file PATH] [--problems] [--command TITLE]...\n" +
      "       node scripts/screenshot.mjs FOLDER --readme",
  );
  process.exit(2);
}

function copyOfExample() {
  const folder = createFolder("example");
  cpSync(exampleWorkspace, folder, { recursive: true });
  return folder;
}

await installProject();
const { openWorkbench } = await import("../test/host/driver.mjs");
const layout = values.readme ? README_WINDOW : {};
const workbench = await openWorkbench({
  ...layout,
  workspace: values.workspace ? resolve(values.workspace) : copyOfExample(),
  settings: {
    "workbench.colorTheme": THEMES[values.theme],
    "editor.minimap.enabled": false,
    ...layout.settings,
  },
});
try {
  if (values.readme) await takeReadmePictures(workbench, positionals[0]);
  else await takePicture();
} finally {
  await workbench.close();
}

async function takePicture() {
  await workbench.showSidebar();
  if (values.problems) await workbench.showProblems();
  const file = values.file ?? (values.workspace ? undefined : exampleFile);
  if (file) await workbench.openFile(file);
  // A still window may only be waiting for the extension to start.
  await workbench
    .expect(async () => (await workbench.treeRows()).length > 0, true)
    .catch(() => console.error("The sidebar shows no hits."));
  for (const title of values.command) await workbench.runCommand(title);
  await workbench.screenshot(positionals[0]);
}

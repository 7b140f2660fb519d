import { temporaryFolder } from "../../scripts/lib/clean-up.mjs";
import { packageExtension, stageExtension } from "../../scripts/lib/extension.mjs";
import { openBrowser } from "./browser.mjs";
import { startServer } from "./server.mjs";
import { Workbench } from "./workbench.mjs";
import { createFolder, writeFiles } from "./workspaces.mjs";

/** Keeps typed text as typed, and pop-ups away from it. */
const PLAIN_TYPING = {
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingQuotes": "never",
  "editor.cursorBlinking": "solid",
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  "editor.suggestOnTriggerCharacters": false,
  "workbench.reduceMotion": "on",
};

const BUILDERS = {
  vsix: () => packageExtension(temporaryFolder("vsix")),
  web: () => packageExtension(temporaryFolder("vsix"), { web: true }),
  development: () => stageExtension({ minify: false }),
};
const builds = new Map();

function buildOnce(extension) {
  if (!builds.has(extension)) builds.set(extension, BUILDERS[extension]());
  return builds.get(extension);
}

/** Opens a VS Code window with the extension. docs/contributing.md lists the options. */
export async function openWorkbench({
  extension = "vsix",
  workspace = createFolder(),
  files = {},
  settings,
  restricted,
  current = process.env.TERMLIGHT_VSCODE === "current",
  ...pageOptions
} = {}) {
  writeFiles(workspace, files);
  const build = await buildOnce(extension);
  const [vsix, extensionDevelopmentPath] =
    extension === "development" ? [undefined, build] : [build];
  const server = await startServer({
    vsix,
    settings: { ...PLAIN_TYPING, ...settings },
    restricted,
    current,
  });
  let browser, page;
  const close = () => Promise.all([browser?.close(), server.stop()]);
  try {
    ({ browser, page } = await openBrowser(pageOptions));
    page.setDefaultTimeout(60_000);
    await page.goto(server.url({ workspace, extensionDevelopmentPath }));
    // VS Code sets this mark when its layout is restored and it takes input.
    await page.waitForFunction(
      () => performance.getEntriesByName("code/didStartWorkbench").length > 0,
    );
    return new Workbench(page, workspace, close);
  } catch (error) {
    await close();
    throw error;
  }
}

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "../../scripts/lib/clean-up.mjs";

/** Keeps a new profile from covering the window or going to the network. */
const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.openRepositoryInParentFolders": "never",
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

/** Spares a window that nobody watches the cost of drawing, which has no graphics card here. */
export const LIGHT_DRAWING = {
  "breadcrumbs.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.folding": false,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.stickyScroll.enabled": false,
  "explorer.autoReveal": false,
  "git.enabled": false,
  "workbench.editor.showTabs": "single",
  "workbench.localHistory.enabled": false,
  "workbench.reduceMotion": "on",
};

/** Writes `{ path: content }` under `folder`. Content that is neither text nor bytes becomes JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  }
}

export function writeUserSettings(userDataFolder, settings) {
  writeFiles(userDataFolder, { "User/settings.json": { ...QUIET_SETTINGS, ...settings } });
}

/** Makes an empty folder inside a temporary one, so that there is room outside the workspace. */
export function createFolder(name = "workspace", parent = temporaryFolder("workspace")) {
  const folder = join(parent, name);
  mkdirSync(folder);
  return folder;
}

function createMultiRoot() {
  const parent = temporaryFolder("workspace");
  const names = ["first", "second"];
  for (const name of names) createFolder(name, parent);
  writeFiles(parent, { "test.code-workspace": { folders: names.map((path) => ({ path })) } });
  return join(parent, "test.code-workspace");
}

function createProject() {
  const folder = createFolder();
  writeFiles(folder, {
    "packages/a/termlight.json": { lists: { words: { terms: ["bad"] } } },
    "packages/a/a.md": "bad",
  });
  return folder;
}

/** What each kind of window opens. The keys are also the subfolders of `test/integration`. */
export const WINDOW_KINDS = {
  "single-folder": () => ({ workspace: createFolder() }),
  "multi-root": () => ({ workspace: createMultiRoot() }),
  project: () => ({ workspace: createProject() }),
  "no-folder": () => ({}),
  restricted: () => ({ workspace: createFolder(), restricted: true }),
};

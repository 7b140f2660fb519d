// The README's pictures, one for each job of the product, taken in a copy of the example workspace.
import { join } from "node:path";
import { writeFiles } from "../../test/host/workspaces.mjs";
import { exampleFile } from "./project.mjs";

export const README_WINDOW = {
  viewport: { width: 960, height: 480 },
  settings: {
    "breadcrumbs.enabled": false,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "editor.selectionHighlight": false,
    "editor.stickyScroll.enabled": false,
    "window.commandCenter": false,
    "window.customTitleBarVisibility": "never",
    "workbench.layoutControl.enabled": false,
  },
};

const LOG = `09:14:02 INFO  request 3fa9 accepted
09:14:02 DEBUG cache is warm
09:14:03 INFO  request 77c1 accepted
09:14:05 WARN  slow query in 3fa9
09:14:06 INFO  request 77c1 done
09:14:09 ERROR request 3fa9 timed out
09:14:09 DEBUG retrying 3fa9
09:14:12 FATAL out of connections
09:14:20 INFO  restarted
`;
const GUIDE = `# Routes




A waybill goes with each parcel.
Parcels wait at the depot, and
leave with the first van.

TODO: describe the last mile.
`;
const HIGHLIGHT_LISTS = {
  glossary: {
    kind: "glossary",
    terms: [
      "waybill -> The *signed* record of a shipment.",
      "depot -> Where vans are loaded.",
      "last mile -> From the depot to the door.",
    ],
  },
  tasks: { severity: "none", terms: ["TODO"], style: ["text", "bold"], color: "charts.orange" },
};

const SCENES = {
  async ban(workbench) {
    await workbench.openFile(exampleFile);
    await workbench.expect(async () => (await workbench.highlights()).length > 5, true);
    await hover(workbench, "7:25");
  },

  async navigate(workbench) {
    await workbench.press("Escape");
    await workbench.showSidebar();
    await workbench.page.locator(".pane-header", { hasText: "Lists" }).click();
    await widenSidebar(workbench, 190);
    await workbench.clickTreeRow("def sanity_check");
  },

  async highlight(workbench) {
    await workbench.runCommand("View: Close All Editors");
    await workbench.runCommand("View: Toggle Primary Side Bar Visibility");
    writeFiles(workbench.workspace, {
      ".vscode/settings.json": { "termlight.lists": HIGHLIGHT_LISTS },
      "server.log": LOG,
      "routes.md": GUIDE,
    });
    await workbench.openFile("server.log");
    await workbench.runCommand("Termlight: Create List…");
    await workbench.page.locator(".quick-input-widget").getByText("Log levels").click();
    await workbench.page.getByText("The name of the list").first().waitFor();
    await workbench.press("Enter");
    await workbench.page.locator(".quick-input-widget").getByText("Workspace settings").click();
    await workbench.page.getByRole("button", { name: "Edit List" }).waitFor();
    await workbench.runCommand("Notifications: Clear All Notifications");
    await goTo(workbench, "1:25");
    await workbench.runCommand("Termlight: Toggle Highlight");
    await workbench.expect(async () => (await workbench.highlights()).includes("3fa9"), true);
    await workbench.runCommand("View: Split Editor Right");
    await workbench.openFile("routes.md");
    await hover(workbench, "6:5");
  },
};

export async function takeReadmePictures(workbench, folder) {
  for (const [name, arrange] of Object.entries(SCENES)) {
    await arrange(workbench);
    await workbench.screenshot(join(folder, `${name}.png`));
  }
}

async function widenSidebar({ page }, pixels) {
  const { x, width } = await page.locator(".part.sidebar").boundingBox();
  await page.mouse.move(x + width, 200);
  await page.mouse.down();
  await page.mouse.move(x + width + pixels, 200, { steps: 4 });
  await page.mouse.up();
}

async function goTo(workbench, place) {
  await workbench.runCommand("Go to Line/Column...");
  await workbench.page.getByText("Current Line").first().waitFor();
  await workbench.type(place);
  await workbench.press("Enter");
}

async function hover(workbench, place) {
  await goTo(workbench, place);
  await workbench.runCommand("Show or Focus Hover");
  await workbench.page.locator(".monaco-hover:visible .rendered-markdown").first().waitFor();
}

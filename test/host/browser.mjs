import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { findProgram } from "../../scripts/lib/find-program.mjs";
import { exclusively } from "../../scripts/lib/install.mjs";
import { hostFolder, installHost, requireFromHost } from "./install.mjs";

const BROWSER_COMMANDS = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
const BROWSER_PATHS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** Unpacks the Chromium from npm, with the libraries and the font that a bare Linux lacks. */
async function packagedChromium() {
  const archives = join(hostFolder, "node_modules/@sparticuz/chromium/bin");
  const folder = join(hostFolder, "node_modules/.chromium");
  const executablePath = join(folder, "chromium");
  const fontConfig = join(folder, "font-config.xml");
  const unpack = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
  await exclusively(folder, () => {
    if (existsSync(fontConfig)) return;
    mkdirSync(folder, { recursive: true });
    writeFileSync(executablePath, unpack("chromium"), { mode: 0o755 });
    for (const name of ["al2023.tar", "fonts.tar", "swiftshader.tar"]) {
      execFileSync("tar", ["-xf", "-", "-C", folder], { input: unpack(name) });
    }
    // Written last, so it also marks the folder as complete.
    writeFileSync(
      fontConfig,
      `<fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir>
      </fontconfig>`,
    );
  });
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_FILE: fontConfig };
  return { executablePath, env };
}

/** Launch options for each browser worth trying, best first. */
async function* candidates() {
  const chosen = process.env.TERMLIGHT_BROWSER;
  if (chosen) {
    yield chosen === "npm" ? await packagedChromium() : { executablePath: chosen };
    return;
  }
  for (const executablePath of [...BROWSER_COMMANDS.map(findProgram), ...BROWSER_PATHS]) {
    if (executablePath && existsSync(executablePath)) yield { executablePath };
  }
  if (process.platform === "linux" && process.arch === "x64") yield await packagedChromium();
}

/** Starts a headless browser and returns it with an empty page. */
export async function openBrowser(pageOptions) {
  await installHost();
  const { chromium } = requireFromHost("playwright-core");
  const failures = [];
  for await (const options of candidates()) {
    try {
      const browser = await chromium.launch({ ...options, args: ["--disable-gpu"] });
      const viewport = { width: 1280, height: 800 };
      return { browser, page: await browser.newPage({ viewport, ...pageOptions }) };
    } catch (error) {
      failures.push(error.message);
    }
  }
  throw new Error(
    `No browser started. Install Chrome, or set TERMLIGHT_BROWSER to one.\n${failures.join("\n")}`,
  );
}

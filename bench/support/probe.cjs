// Runs inside VS Code's extension host, and does what the editor benchmarks ask of it.
const { createServer } = require("node:http");
const { writeFileSync } = require("node:fs");
const { Session } = require("node:inspector/promises");
const { join } = require("node:path");
const { json } = require("node:stream/consumers");
const { setFlagsFromString } = require("node:v8");
const { runInNewContext } = require("node:vm");
const vscode = require("vscode");

const { commands, ConfigurationTarget, FileType, Uri, window, workspace } = vscode;
const CONCURRENT_READS = 16;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

let lastTick = performance.now();
let longestTask = 0;
setInterval(() => {
  longestTask = Math.max(longestTask, performance.now() - lastTick);
  lastTick = performance.now();
}, 1);

const termlight = () => vscode.extensions.getExtension("termlight.termlight").activate();
const idle = async () => (await termlight()).whenIdle();

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { milliseconds: performance.now() - start, ...result };
}

async function readTree() {
  const totals = { files: 0, bytes: 0 };
  for (let jobs = [[workspace.workspaceFolders[0].uri, FileType.Directory]]; jobs.length > 0;) {
    const level = jobs.values();
    const next = (jobs = []);
    const work = async () => {
      for (const [uri, type] of level) {
        if (type === FileType.Directory) {
          for (const [name, kind] of await workspace.fs.readDirectory(uri))
            next.push([Uri.joinPath(uri, name), kind]);
        } else if (type === FileType.File) {
          const { length } = await workspace.fs.readFile(uri);
          totals.bytes += length;
          totals.files++;
        }
      }
    };
    await Promise.all(Array.from({ length: CONCURRENT_READS }, work));
  }
  return totals;
}

/** The least that any extension must do to highlight a word: it looks at the edited line alone. */
function highlightBarely(word) {
  const type = window.createTextEditorDecorationType({
    backgroundColor: "#ff000040",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const listener = workspace.onDidChangeTextDocument(({ document, contentChanges: [change] }) => {
    if (!change) return;
    const { line } = change.range.start;
    const column = document.lineAt(line).text.indexOf(word);
    const ranges = column < 0 ? [] : [new vscode.Range(line, column, line, column + word.length)];
    window.activeTextEditor.setDecorations(type, ranges);
  });
  return vscode.Disposable.from(type, listener);
}

const profiler = new Session();
let bareHighlighter;

const ACTIONS = {
  async startProfile() {
    profiler.connect();
    await profiler.post("Profiler.enable");
    await profiler.post("Profiler.start");
  },
  async saveProfile(path) {
    writeFileSync(path, JSON.stringify((await profiler.post("Profiler.stop")).profile));
  },
  idle,
  activationTime: async () => (await termlight()).activationTime,
  /** The longest gap between two timers since the last call, whoever caused it. */
  async longestTask() {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const longest = longestTask;
    longestTask = 0;
    return longest;
  },
  async configure(key, value) {
    await workspace.getConfiguration().update(key, value, ConfigurationTarget.Global);
    await idle();
  },
  /** Opens a file with the cursor at the start of its middle line. */
  async open(path) {
    const editor = await window.showTextDocument(Uri.file(path));
    const middle = new vscode.Position(editor.document.lineCount >> 1, 0);
    editor.selection = new vscode.Selection(middle, middle);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
    await idle();
  },
  /** Without a word, switches the bare highlighter off. */
  highlightBarely(word) {
    bareHighlighter?.dispose();
    bareHighlighter = word ? highlightBarely(word) : undefined;
  },
  hitCount: async (path) => (await termlight()).hits(Uri.file(path)).length,
  close: () => commands.executeCommand("workbench.action.revertAndCloseActiveEditor"),
  readTree: () => timed(readTree),
  rescan: () => timed(() => commands.executeCommand("termlight.rescan").then(idle)),
  async exportTo(path) {
    await commands.executeCommand("termlight.export", Uri.file(path));
  },
  megabytes() {
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  },
};

exports.run = () =>
  new Promise(() => {
    const server = createServer(async (request, response) => {
      const [name, ...args] = await json(request);
      const answer = await (async () => ({ result: await ACTIONS[name](...args) }))().catch(
        (error) => ({ error: String(error.stack) }),
      );
      response.end(JSON.stringify(answer));
    });
    server.listen(0, "127.0.0.1", () =>
      writeFileSync(join(__dirname, "port"), String(server.address().port)),
    );
  });

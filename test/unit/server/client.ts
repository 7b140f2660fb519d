import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { sandbox } from "../cli/sandbox";

export const LIST_FILE = { lists: { words: { files: ["terms.txt"] } } };
export const PROJECT = {
  "termlight.json": LIST_FILE,
  "terms.txt": "whilst -> while\nbad -> good\n",
};
export const LITERALS = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
};

export const at = (line: number, character: number) => ({ line, character });
export const caret = (line: number, character: number) => ({
  start: at(line, character),
  end: at(line, character),
});
export const placesOf = (diagnostics) =>
  diagnostics.map(
    ({ range: { start, end } }) => `${start.line}:${start.character}-${end.character}`,
  );

const running = new Set<() => void>();

export function stopServers() {
  for (const stop of running) stop();
  running.clear();
}

/** The real command in a folder of its own. It frames messages by hand, and takes no stray byte. */
export function startServer(files: Record<string, unknown> = PROJECT, args = ["lsp"]) {
  const box = sandbox(files, null);
  const child = box.start(args);
  running.add(() => child.kill());
  const received = [];
  const waiting = new Set<() => void>();
  const versions = new Map<string, number>();
  let buffer = Buffer.alloc(0);
  let lastId = 0;

  const sendRaw = (body: string) =>
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  const send = (message: object) => sendRaw(JSON.stringify({ jsonrpc: "2.0", ...message }));
  child.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let end; (end = buffer.indexOf("\r\n\r\n")) >= 0;) {
      const header = String(buffer.subarray(0, end));
      assert.match(header, /^Content-Length: \d+$/);
      const stop = end + 4 + Number(header.split(" ")[1]);
      if (buffer.length < stop) break;
      const message = JSON.parse(String(buffer.subarray(end + 4, stop)));
      buffer = buffer.subarray(stop);
      received.push(message);
      if (message.method && message.id !== undefined) send({ id: message.id, result: null });
    }
    for (const look of waiting) look();
  });

  const until = (find: () => unknown) =>
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- messages are checked by the tests
    new Promise<any>((resolve) => {
      const look = () => {
        const found = find();
        if (found && waiting.delete(look)) resolve(found);
      };
      waiting.add(look);
      look();
    });
  const uri = (name: string) => (name.includes(":") ? name : pathToFileURL(box.path(name)).href);
  const notify = (method: string, params?: unknown) => send({ method, params });
  const exchange = (method: string, params?: unknown) => {
    const id = ++lastId;
    send({ id, method, params });
    return Object.assign(
      until(() => received.find((one) => one.id === id && !one.method)),
      { id },
    );
  };
  const request = async (method: string, params?: unknown) => {
    const { result, error } = await exchange(method, params);
    assert.equal(error, undefined);
    return result;
  };
  const about = (name: string, more = {}) => ({ textDocument: { uri: uri(name) }, ...more });
  const published = (name: string) =>
    received.findLast(
      ({ method, params }) =>
        method === "textDocument/publishDiagnostics" && params.uri === uri(name),
    )?.params;

  return {
    box,
    child,
    received,
    uri,
    about,
    send,
    sendRaw,
    notify,
    exchange,
    request,
    until,
    published,
    exited: new Promise((resolve) => child.on("close", resolve)),
    async initialize(
      capabilities = {},
      { folders = ["."], ...more }: { folders?: string[]; [key: string]: unknown } = {},
    ) {
      const workspaceFolders = folders.map((name) => ({ name, uri: uri(name) }));
      const result = await request("initialize", {
        processId: null,
        rootUri: null,
        capabilities,
        workspaceFolders,
        ...more,
      });
      notify("initialized", {});
      return result.capabilities;
    },
    open(name: string, text: string, languageId = "markdown") {
      versions.set(uri(name), 1);
      notify("textDocument/didOpen", {
        textDocument: { uri: uri(name), version: 1, languageId, text },
      });
    },
    change(name: string, ...contentChanges: object[]) {
      const version = versions.get(uri(name)) + 1;
      versions.set(uri(name), version);
      notify("textDocument/didChange", {
        textDocument: { uri: uri(name), version },
        contentChanges,
      });
    },
    close: (name: string) => notify("textDocument/didClose", about(name)),
    pull: async (name: string) => (await request("textDocument/diagnostic", about(name))).items,
    /** Waits until the last push for a file, at its current version, has this many diagnostics. */
    pushed: (name: string, count: number) =>
      until(() => {
        const { diagnostics, version = versions.get(uri(name)) } = published(name) ?? {};
        return diagnostics?.length === count && version === versions.get(uri(name)) && diagnostics;
      }),
    actions: (name: string, range: object, only?: string[]) =>
      request(
        "textDocument/codeAction",
        about(name, { range, context: { diagnostics: [], only } }),
      ),
  };
}

/** For positions in UTF-16. */
export function offsetIn(text: string, { line, character }): number {
  return (
    text
      .split(/(?<=\n|\r(?!\n))/)
      .slice(0, line)
      .join("").length + character
  );
}

export function applied(text: string, { changes, documentChanges }): string {
  const edits = documentChanges?.[0].edits ?? Object.values(changes)[0];
  return edits.reduceRight(
    (now, { range, newText }) =>
      now.slice(0, offsetIn(text, range.start)) + newText + now.slice(offsetIn(text, range.end)),
    text,
  );
}

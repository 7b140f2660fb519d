import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const SILENCE_LIMIT_MS = 120_000;
const SLOW_TEST_MS = 1000;
const MARKS = { passed: "✔", failed: "✘", skipped: "-" };

/** Prints one result and adds it to `counts`. */
export function record(counts, { type, title, duration, error }) {
  counts[type]++;
  console.log(`  ${MARKS[type]} ${title}${duration >= SLOW_TEST_MS ? ` (${duration} ms)` : ""}`);
  if (error) console.log(error.replace(/^/gm, "      "));
}

/** Receives what `in-host/run-mocha.mjs` posts. `ended` rejects if the host falls silent. */
export async function receiveResults(counts) {
  const server = createServer(async (request, response) => {
    const event = await text(request).then(JSON.parse, () => ({}));
    silence.refresh();
    if (event.type in MARKS) record(counts, event);
    if (event.type === "end") server.emit("tests-ended");
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const silence = setTimeout(() => {
    server.emit("error", new Error(`The extension host was silent for ${SILENCE_LIMIT_MS} ms.`));
  }, SILENCE_LIMIT_MS);
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    ended: once(server, "tests-ended"),
    close() {
      clearTimeout(silence);
      server.close();
      server.closeAllConnections();
    },
  };
}

import { fork } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";

async function runInProcess(job, output) {
  const child = fork(new URL("suite-process.mjs", import.meta.url), { silent: true });
  // A signal that it can catch, so that it stops the servers it started.
  process.on("exit", () => child.kill("SIGTERM"));
  // Not piped: a suite must not stall while its output waits for its turn.
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (data) => output.write(data));
  let counts;
  child.on("message", (message) => (counts = message)).send(job);
  const [status, signal] = await once(child, "close");
  output.end(counts ? "" : `The ${job.suite} suite ended unexpectedly (${signal ?? status}).\n`);
  return counts ?? { failed: 1 };
}

/** Runs up to `width` suites at a time, prints their output in order, and returns their counts. */
export async function runSideBySide(jobs, width) {
  const outputs = jobs.map(() => new PassThrough());
  const results = [];
  const waiting = jobs.entries();
  const work = async () => {
    for (const [index, job] of waiting) results[index] = await runInProcess(job, outputs[index]);
  };
  const print = async () => {
    for (const output of outputs) for await (const data of output) process.stdout.write(data);
  };
  await Promise.all([print(), ...Array.from({ length: width }, work)]);
  return results;
}

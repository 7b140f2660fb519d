// The child process of `side-by-side.mjs`.
import { runSuite } from "./suites.mjs";

process.once("message", async (job) => {
  const counts = await runSuite(job);
  process.send(counts, () => process.stdout.write("", () => process.exit()));
});

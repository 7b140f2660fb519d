const { writeFileSync } = require("node:fs");
const { reporters } = require("mocha");

/** One of Mocha's own reporters, which also leaves its counts in a file for `scripts/test.mjs`. */
module.exports = function CountingReporter(runner, options) {
  const { style, output } = options.reporterOption;
  new reporters[style](runner, options);
  runner.once("end", () => {
    const { passes: passed, failures: failed, pending: skipped } = runner.stats;
    writeFileSync(output, JSON.stringify({ passed, failed, skipped }));
  });
};

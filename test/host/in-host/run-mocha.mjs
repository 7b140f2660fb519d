// Runs inside the extension host, in Node or in a web worker, and posts its progress to the runner.

const HEARTBEAT_MS = 2000;

function describeError(error) {
  const message = String(error?.message ?? error);
  const stack = String(error?.stack ?? "");
  return stack.includes(message) ? stack : `${message}\n${stack}`;
}

export async function runMocha(mocha, loadTests, { reportUrl, grep, timeout, web }) {
  let posted = Promise.resolve();
  const post = (event) => {
    const request = { method: "POST", body: JSON.stringify(event) };
    posted = posted.then(() => fetch(reportUrl, request)).then((response) => response.text());
  };
  const heartbeat = setInterval(() => post({ type: "alive" }), HEARTBEAT_MS);

  function Reporter(runner) {
    const report = (type) => (test, error) => {
      const { duration } = test;
      post({ type, title: test.fullTitle(), duration, error: error && describeError(error) });
    };
    runner.on("pass", report("passed"));
    runner.on("fail", report("failed"));
    runner.on("pending", report("skipped"));
  }

  try {
    mocha.ui("bdd").reporter(Reporter).timeout(timeout);
    if (grep) mocha.grep(new RegExp(grep));
    mocha.suite.emit("pre-require", globalThis, null, mocha);
    loadTests();
    mocha.suite.eachTest((test) => {
      if (web && test.fullTitle().includes("@node")) test.pending = true;
    });
    await new Promise((resolve) => mocha.run(resolve));
  } catch (error) {
    post({ type: "failed", title: "Loading the tests", error: describeError(error) });
  }
  clearInterval(heartbeat);
  post({ type: "end" });
  await posted;
}

/** Milliseconds. `BENCH_CLOCK=cpu` counts processor time, for a machine that is busy. */
export function now() {
  if (process.env.BENCH_CLOCK !== "cpu") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1_000;
}

export function time(work) {
  const start = now();
  work();
  return now() - start;
}

/** The best time of at least three runs, and of as many as fit in `budget` milliseconds. */
export function bestTime(work, budget = 1_500) {
  globalThis.gc();
  let best = Infinity;
  for (let runs = 0, spent = 0; runs < 3 || (spent < budget && runs < 200); runs++) {
    const taken = time(work);
    best = Math.min(best, taken);
    spent += taken;
  }
  return best;
}

/** The best time of each. They take three turns of `budget`, so that a busy moment hurts them alike. */
export function bestTimes(works, budget = 500) {
  const best = works.map(() => Infinity);
  for (let turn = 0; turn < 3; turn++) {
    works.forEach((work, index) => {
      globalThis.gc();
      for (let spent = 0; spent < budget;) {
        const taken = time(work);
        best[index] = Math.min(best[index], taken);
        spent += taken;
      }
    });
  }
  return best;
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => percentile(values, 0.5);

function usedMemory() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const kept = [];

/** The megabytes that the result of `create` keeps alive. */
export function retainedMegabytes(create) {
  const before = usedMemory();
  kept.push(create());
  const after = usedMemory();
  kept.length = 0;
  return (after - before) / 1e6;
}

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

export const atLeast = (bound) => ({ text: `at least ${bound}`, isMet: (value) => value >= bound });
export const atMost = (bound) => ({ text: `at most ${bound}`, isMet: (value) => value <= bound });

export function heading(title, ...columns) {
  const names = ["Row", ...columns, "Target"];
  console.log(`\n### ${title}\n\n| ${names.join(" | ")} |\n|${" --- |".repeat(names.length)}`);
}

/** Prints a table row. The last value is held against the target, and a miss fails the run. */
export function row(name, values, target) {
  const isMissed = target !== undefined && !target.isMet(values.at(-1));
  if (isMissed) process.exitCode = 1;
  const cells = values.map((value) => (typeof value === "number" ? figure(value) : value));
  console.log(
    `| ${[name, ...cells].join(" | ")} | ${target?.text ?? ""}${isMissed ? ", **missed**" : ""} |`,
  );
}

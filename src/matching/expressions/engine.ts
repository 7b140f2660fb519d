let loaded: typeof import("./engine-parts") | undefined;

/** Most lists have no open-ended pattern, so the code that runs them loads on first use. */
export function engine(): typeof import("./engine-parts") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (loaded ??= require("./engine-parts") as typeof import("./engine-parts"));
}

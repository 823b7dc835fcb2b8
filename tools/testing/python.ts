import { spawnSync } from "node:child_process";

export const PYTHON = "/usr/bin/python3";
const FIND = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, ['pandas', 'xarray', 'netCDF4'])))";

/** For `it.skipIf`: pandas, xarray and netCDF4, which check our files independently. */
export const lacksPython = spawnSync(PYTHON, ["-c", FIND]).status !== 0;

/** Runs a script that has its arguments as `args`, and gives the `result` that it sets. */
export function python(script: string, ...args: string[]): unknown {
  const whole = `import json, sys\nargs = sys.argv[1:]\n${script}\nprint(json.dumps(result))`;
  const { status, stdout, stderr } = spawnSync(PYTHON, ["-c", whole, ...args], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

// `pnpm bench [CASE…] [--runs N] [--peer "COMMAND"]`: whole-process time and peak memory.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { setUp } from "../setup/workspace.js";
import { CASES } from "./cases.js";
import { INPUT_FOLDER } from "./inputs.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, peer: { type: "string" } },
});
const runs = Number(values.runs);
if (!(Number.isInteger(runs) && runs > 0) || positionals.some((name) => !Object.hasOwn(CASES, name))) {
  console.error(`usage: pnpm bench [${Object.keys(CASES).join("|")}]… [--runs N] [--peer "COMMAND {}"]`);
  process.exit(2);
}

setUp();
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${runs}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  for (const line of (await CASES[name]?.({ runs, peer: values.peer })) ?? []) console.log(line);
}
console.error(`The generated inputs are kept in ${INPUT_FOLDER}; all of them take 6 GB.`);

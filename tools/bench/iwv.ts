import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cost, inPasses, readline, times, wetdelay } from "./commands.js";
import { stationYears } from "./inputs.js";
import { measure, outputChecksum } from "./measure.js";

const iwvOf = (paths: readonly string[], jobs: number): string[] =>
  wetdelay("iwv", ...paths, "--model", "world", "--jobs", String(jobs));

/** Two processes at once, on half of the stations each: what the machine's two cores give at best. */
function halvesOf(folder: string): string[] {
  const files = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
  const lineOf = (half: readonly string[]): string =>
    iwvOf(half, 1)
      .map((word) => `'${word}'`)
      .join(" ");
  return ["sh", "-c", `${lineOf(files.slice(0, files.length / 2))} & ${lineOf(files.slice(files.length / 2))}; wait`];
}

/** The benchmark's case of `iwv`. */
export function iwv({ runs }: { readonly runs: number }): string[] {
  const folder = stationYears(100);
  const commands = { ten: iwvOf([stationYears(10)], 1), one: iwvOf([folder], 1), two: iwvOf([folder], 2) };
  const { ten, one, two, halves, ...passes } = measure(
    { ...commands, halves: halvesOf(folder), ...readline(folder) },
    runs,
  );
  const isSame = outputChecksum(commands.one) === outputChecksum(commands.two);
  const savedPct = (100 * (one.seconds - two.seconds)) / (one.seconds - halves.seconds);
  return [
    `iwv --model world, 100 station-years, one job: ${cost(one)}; ${inPasses(one, passes)}; ${times(one, ten)} times 10 station-years (${cost(ten)})`,
    `two jobs: ${cost(two)}; ${times(one, two)} times as fast as one; output ${isSame ? "identical" : "DIFFERS"}`,
    `two separate processes, on half each: ${times(one, halves)} times as fast as one; two jobs save ${savedPct.toFixed(0)}% of the time that they save`,
  ];
}

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { INPUT_FOLDER } from "./inputs.js";

export interface Measure {
  readonly seconds: number;
  /** NaN without GNU time. */
  readonly megabytes: number;
}

const OUTPUT = join(INPUT_FOLDER, "output");
const MEMORY = join(INPUT_FOLDER, "memory");
const hasGnuTime = process.platform === "linux" && existsSync("/usr/bin/time");
// Extra certificates slow the start of every Node process, which would flatter the ratios.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function once(command: readonly string[]): Measure {
  mkdirSync(INPUT_FOLDER, { recursive: true });
  const [program = "", ...args] = hasGnuTime ? ["/usr/bin/time", "-f", "%M", "-o", MEMORY, ...command] : command;
  const output = openSync(OUTPUT, "w");
  const startMs = performance.now();
  const { status, stderr } = spawnSync(program, args, { env, stdio: ["ignore", output, "pipe"], maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - startMs) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: hasGnuTime ? (Number(readFileSync(MEMORY, "utf8")) * 1024) / 1e6 : NaN };
}

export const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Whole-process medians, with standard output going to a file. The commands take turns, so that drift hits all alike. */
export function measure<Commands extends Record<string, readonly string[]>>(
  commands: Commands,
  runs: number,
): { [Name in keyof Commands]: Measure } {
  const entries = Object.entries<readonly string[]>(commands);
  const rounds = Array.from({ length: runs }, () => entries.map(([, command]) => once(command)));
  const medianOf = (index: number, key: keyof Measure): number =>
    median(rounds.map((round) => round[index]?.[key] ?? NaN));
  const results = entries.map(([name], index) => [
    name,
    { seconds: medianOf(index, "seconds"), megabytes: medianOf(index, "megabytes") },
  ]);
  return Object.fromEntries(results) as { [Name in keyof Commands]: Measure };
}

export function outputChecksum(command: readonly string[]): string {
  once(command);
  return createHash("sha256").update(readFileSync(OUTPUT)).digest("hex");
}

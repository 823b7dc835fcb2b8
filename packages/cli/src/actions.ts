// What each command adds to its function: standard output as the place for its table, and the closing lines.
import { join } from "node:path";
import { counted, countsText, InputError, LOW_COVERAGE } from "@wetdelay/core";
import {
  type CallOptions,
  type Outcome,
  type OutputOptions,
  requireSomeOk,
  type StatusCounts,
} from "@wetdelay/pipeline";
import { printable } from "@wetdelay/tables";
import * as wetdelay from "./functions.js";
import { standardOutput } from "./host/sink.js";
import { countLines } from "./output/count-lines.js";
import { tell } from "./output/messages.js";

/** The flags of any command, as Commander gives them. The pipeline checks those that are not named here. */
export interface Options extends CallOptions, OutputOptions {
  readonly out?: string;
}

type Paths = readonly string[];

/** It brings much of core with it, which `tm` and `iwv` should not wait for. */
const summary = () => import("./output/summary.js");
const tellCounts = (counts: StatusCounts): void => countLines(counts).forEach(tell);
const forTerminal = (options: Options) => ({ ...options, output: options.output ?? "-", onCounts: tellCounts });

function closeMeans(counts: ReadonlyMap<string, number>): void {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  tell(`${counted(total, "period")}: ${countsText(counts)}`);
  if (counts.has("ok")) return;
  throw new InputError(`no period has a mean: each is empty or has the status ${LOW_COVERAGE}; see --min-coverage`);
}

/** A table in which no row is `ok` is still written, but the command fails. */
function needingSomeOk(write: (paths: Paths, options: Options & { output: string }) => Promise<Outcome>) {
  return async (paths: Paths, options: Options): Promise<void> => {
    const closing: StatusCounts[] = [];
    const onCounts = (counts: StatusCounts): void => void closing.push(counts);
    const { meanCounts } = await write(paths, { ...forTerminal(options), onCounts });
    closing.forEach(tellCounts);
    closing.forEach(requireSomeOk);
    if (meanCounts) closeMeans(meanCounts);
  };
}

export const tm = needingSomeOk(wetdelay.tm);
export const iwv = needingSomeOk(wetdelay.iwv);
export const inspect = needingSomeOk(wetdelay.inspect);

export async function levels(paths: Paths, options: Options): Promise<void> {
  let soundings = 0;
  const onCounts = ({ total }: StatusCounts): void => {
    soundings = total;
  };
  const { rowCount } = await wetdelay.levels(paths, { ...forTerminal(options), onCounts });
  tell(`${counted(rowCount, "level")} of ${counted(soundings, "sounding")}`);
}

export async function fit(paths: Paths, options: Options): Promise<void> {
  const { fits } = await wetdelay.fit(paths, forTerminal(options));
  const saved = options.out === undefined ? "; --out DIR saves them" : `, and saved in ${options.out}`;
  tell(`${counted(fits.length, "model")} fitted${saved}`);
}

export async function rank(paths: Paths, options: Options): Promise<void> {
  const { answerLines } = await summary();
  answerLines(await wetdelay.rank(paths, forTerminal(options)), Infinity).forEach(tell);
}

export async function assess(paths: Paths, options: Options): Promise<void> {
  const { assessments } = await wetdelay.assess(paths, forTerminal(options));
  assessments.map((await summary()).assessmentLine).forEach(tell);
}

export async function models(_: Paths, options: Options): Promise<void> {
  const isForScreen = options.output === undefined && process.stdout.isTTY;
  await wetdelay.models({ ...forTerminal(options), format: options.format ?? (isForScreen ? "table" : undefined) });
}

export async function study(paths: Paths, options: Options): Promise<void> {
  const { out = "." } = options;
  const result = await wetdelay.study(paths, options);
  const { studySummary } = await summary();
  const lines = [...studySummary(result), `The results are in ${out}; start with ${join(out, "report.html")}`];
  standardOutput().write(`${lines.map(printable).join("\n")}\n`);
  if (result.soundingCounts.ok + result.epochCounts.ok === 0)
    throw new InputError("no sounding and no epoch has a result");
}

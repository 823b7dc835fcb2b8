import { UsageError } from "@wetdelay/core";
import { gpt3Grid } from "./addresses.js";
import { linesAt } from "./archives/listing.js";
import { runBatch, type Wanted } from "./batch.js";
import { headOf, wrongContent } from "./net/check-content.js";
import { Fault } from "./net/faults.js";
import type { DownloadOptions } from "./options.js";
import type { DownloadResult } from "./result.js";

const VALUES_IN_ROW = 64;

const isWholeRow = (line = ""): boolean =>
  line.trim().split(/\s+/).map(Number).filter(Number.isFinite).length === VALUES_IN_ROW;

export function gridOf(stepDeg: number): Wanted {
  async function check(path: string): Promise<void> {
    const rows = (await linesAt(path)).filter((line) => !/^\s*(%|$)/.test(line));
    if (!isWholeRow(rows[0])) throw wrongContent(await headOf(path), "a GPT3 grid");
    if (rows.length < (180 * 360) / stepDeg ** 2 || !isWholeRow(rows.at(-1)))
      throw new Fault("passing", "the grid that the server sent is cut short");
  }
  return { station: "", file: gpt3Grid(stepDeg), check, ifAbsent: "the archive has no GPT3 grid" };
}

/** The options of {@link downloadGpt3}. */
export interface DownloadGpt3Options extends DownloadOptions {
  /** The grid's spacing in degrees: 5, the default, or 1. */
  readonly grid?: number;
}

/** Fetches TU Wien's GPT3 grid, which gives pressure, temperature and Tm for any place and day of the year. */
export async function downloadGpt3(options: DownloadGpt3Options = {}): Promise<DownloadResult> {
  const { grid = 5 } = options;
  if (grid !== 5 && grid !== 1) throw new UsageError("--grid is 5 or 1");
  return runBatch(options, async (batch) => {
    await batch.download(gridOf(grid));
  });
}

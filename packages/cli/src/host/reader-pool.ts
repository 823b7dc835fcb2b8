import type { PackedItems, ReaderSetup } from "@wetdelay/pipeline";
import type { Piscina } from "piscina";
import type { FilePlace } from "./file-input.js";

type Pool = Piscina<readonly (FilePlace | undefined)[], PackedItems[]>;

/** Starts threads that each read batches of files, and hold up to `batchesEach` at a time. */
export async function startPool(setup: ReaderSetup, threads: number, batchesEach = 1): Promise<Pool> {
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: batchesEach,
    workerData: setup,
  });
}

import { availableParallelism } from "node:os";
import {
  batchesOf,
  type Input,
  type PackedItems,
  type ReaderSetup,
  type Readers,
  unpackedItems,
} from "@wetdelay/pipeline";
import { placeOf, textBytesOf } from "./file-input.js";
import { startPieceReaders } from "./piece-readers.js";
import { startPool } from "./reader-pool.js";

const MAX_DEFAULT_JOBS = 8;
/** Starting threads takes about as long as reading this much. */
const MIN_PARALLEL_BYTES = 60e6;
/** Small files go in batches, so that handing them over does not cost more than reading them. */
const BATCH_BYTES = 2e6;

/** Threads that read ahead through these inputs; undefined where one thread does as well, or some are not on disk. */
export async function startReaders(inputs: readonly Input[], setup: ReaderSetup): Promise<Readers | undefined> {
  const work = textBytesOf(inputs);
  const wanted =
    setup.settings.jobs ?? (work < MIN_PARALLEL_BYTES ? 1 : Math.min(availableParallelism(), MAX_DEFAULT_JOBS));
  const jobs = Math.min(wanted, inputs.length);
  if (jobs < 2 || !inputs.every(placeOf)) return undefined;
  if (inputs.every((input) => placeOf(input)?.start !== undefined)) return startPieceReaders(inputs, setup, jobs);

  const pool = await startPool(setup, jobs);
  const waiting = batchesOf(inputs, Math.min(BATCH_BYTES, work / jobs));
  const started = new Map<Input, Promise<PackedItems>>();
  const unread: Input[][] = [];

  /** Keeps only a few batches ahead, so that results do not pile up behind a slow reader of the output. */
  function readAhead(): void {
    while (unread.length < 4 * jobs && waiting.length > 0) {
      const batch = waiting.shift() as Input[];
      const results = pool.run(batch.map(placeOf));
      unread.push(batch);
      for (const [index, input] of batch.entries()) {
        const result = results.then((all) => all[index] as PackedItems);
        // A failure is thrown when its input's turn comes, and not at all if the run ends first.
        result.catch(() => {});
        started.set(input, result);
      }
    }
  }

  readAhead();
  return {
    async *itemsOf(input) {
      const result = started.get(input) as Promise<PackedItems>;
      started.delete(input);
      if (unread[0]?.at(-1) === input) unread.shift();
      readAhead();
      yield unpackedItems(await result);
    },
    close: () => pool.destroy(),
  };
}

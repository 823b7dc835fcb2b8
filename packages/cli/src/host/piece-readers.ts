import {
  type Input,
  inputReader,
  type PackedItems,
  type ReaderSetup,
  type Readers,
  unpackedItems,
} from "@wetdelay/pipeline";
import { BUILT_IN } from "../built-in/toolkit.js";
import { placeOf } from "./file-input.js";
import { startPool } from "./reader-pool.js";

/** A worker holds this many pieces, so that it has work while the main thread is busy and cannot hand it more. */
const PIECES_PER_WORKER = 3;

/** A piece that some thread has taken. */
interface Taken {
  readonly result: Promise<PackedItems>;
  isRead: boolean;
}

/**
 * Readers of the pieces of large files, with the main thread as one of the jobs. Each thread must compile the reader
 * for itself, so that saves a fifth of the work on two cores. A piece is quick to read, so nothing waits long for it.
 */
export async function startPieceReaders(pieces: readonly Input[], setup: ReaderSetup, jobs: number): Promise<Readers> {
  const pool = await startPool(setup, jobs - 1, PIECES_PER_WORKER);
  const readHere = inputReader(BUILT_IN, setup);
  const waiting = [...pieces];
  const taken = new Map<Input, Taken>();
  let inWorkers = 0;

  /** Keeps only a few pieces ahead, so that results do not pile up behind a slow reader of the output. */
  const mayTake = (): boolean => waiting.length > 0 && taken.size < 2 * PIECES_PER_WORKER * jobs;

  /** Takes the next piece. The promise never fails: a failure is thrown when its piece's turn comes. */
  async function take(read: (piece: Input) => Promise<PackedItems>): Promise<void> {
    const piece = waiting.shift() as Input;
    const entry = { result: read(piece), isRead: false };
    taken.set(piece, entry);
    await entry.result.catch(() => {});
    entry.isRead = true;
  }

  async function readInWorker(piece: Input): Promise<PackedItems> {
    inWorkers++;
    const [packed] = await pool.run([placeOf(piece)]);
    inWorkers--;
    return packed as PackedItems;
  }

  /** Lets the workers' results in, and hands out more pieces. */
  async function feedWorkers(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    while (inWorkers < PIECES_PER_WORKER * (jobs - 1) && mayTake()) void take(readInWorker);
  }

  return {
    async *itemsOf(piece) {
      await feedWorkers();
      while (!taken.get(piece)?.isRead && mayTake()) {
        await take(readHere);
        await feedWorkers();
      }
      const { result } = taken.get(piece) as Taken;
      taken.delete(piece);
      yield unpackedItems(await result);
    },
    close: () => pool.destroy(),
  };
}

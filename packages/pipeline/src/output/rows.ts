import type { ByteSink } from "@wetdelay/tables";
import { type Call, endCall, explained } from "../call.js";
import { requireSomeOk } from "../nothing-to-do.js";
import type { Message } from "../progress/messages.js";
import type { Pace } from "../progress/pace.js";
import type { StatusCounts } from "../progress/status-counts.js";

/** What a call that gives many rows has to say of them. */
export interface Outcome {
  /** How many rows there were. */
  readonly rowCount: number;
  /** The errors in inputs, the warnings and the notes. */
  readonly notices: readonly Message[];
  /** Where the rows are means, how many had each status. `onCounts` is told of their epochs. */
  readonly meanCounts?: ReadonlyMap<string, number>;
}

/** A long result. The work is done as it is iterated, once; the {@link Outcome} is whole when that ends. */
export interface Rows<Row> extends AsyncIterable<Row>, Outcome {}

/** Where rows are written. A format whose header depends on them all does its long work in `end`. */
export interface RowWriter<Row> {
  add(row: Row): void;
  end(): void | Promise<void>;
  /** Where the format is CSV: takes rows that are already lines of it. */
  readonly csvLines?: ByteSink;
}

/** The work of a command with a long result. */
export interface LongWork<Row> {
  /** Where the rows go with `--output`. */
  readonly writer: RowWriter<Row> | undefined;
  readonly counts: StatusCounts;
  readonly meanCounts?: Outcome["meanCounts"];
  batches(): AsyncIterable<readonly Row[]>;
  /** Takes the place of `batches`: writes the rows by a quicker way, and gives their count. */
  writeAll?(): Promise<number>;
  /** Says what is known only at the end. */
  conclude?(): void;
}

/** A batch is short enough that its rows die young, which makes them cheap to collect. */
const ROWS_PER_BATCH = 512;

/** Cuts work that never waits into batches, between which it can be stopped. */
export async function* inBatches<Row>(rows: Iterable<Row>, pace: Pace): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < ROWS_PER_BATCH) continue;
    yield batch;
    batch = [];
    await pace.breathe();
  }
  yield batch;
}

/** Does a command's work, as rows to iterate or, with `writes`, into its output. */
export function delivered<Row>(
  begin: () => Promise<Call>,
  start: (call: Call) => Promise<LongWork<Row>>,
  writes: boolean,
): Rows<Row> | Promise<Outcome> {
  const outcome = { rowCount: 0, notices: [] as readonly Message[] };

  async function* batches(): AsyncGenerator<readonly Row[]> {
    const call = await begin();
    outcome.notices = call.messages.told;
    try {
      const work = await start(call);
      const { writer, counts, meanCounts } = work;
      if (meanCounts) Object.assign(outcome, { meanCounts });
      if (work.writeAll) outcome.rowCount = await work.writeAll();
      for await (const batch of work.writeAll ? [] : work.batches()) {
        outcome.rowCount += batch.length;
        if (writer) for (const row of batch) writer.add(row);
        else yield batch;
      }
      if (outcome.rowCount > 0) await writer?.end();
      work.conclude?.();
      call.onCounts(counts);
      if (counts.total === 0) requireSomeOk(counts);
    } catch (error) {
      throw explained(error, call.messages);
    } finally {
      endCall(call);
    }
  }

  const work = batches();
  // With a writer no batch is yielded, so the first step does it all.
  if (writes) return work.next().then(() => outcome);
  return Object.assign(outcome, {
    async *[Symbol.asyncIterator](): AsyncGenerator<Row> {
      for await (const batch of work) yield* batch;
    },
  });
}

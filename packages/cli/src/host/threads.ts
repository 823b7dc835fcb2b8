import { openSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Input, ThreadPiece, Threads } from "@wetdelay/pipeline";
import { placeOf, textBytesOf } from "./file-input.js";
import { sharedLength, shelfIn } from "./shelf.js";
import type { Temporaries } from "./temporaries.js";
import { bytesIn, type Order, type Reply, type ThreadData } from "./thread-messages.js";

/** Each thread holds a station, and one thread writes for all, so more than this cost memory and gain little. */
const MAX_DEFAULT_JOBS = 4;
/** A slip such as `--jobs 1000` must not use up the memory. */
const MAX_JOBS = 32;
/** Each thread loads and compiles the code anew, which less than this does not repay. */
const MIN_PARALLEL_BYTES = 100e6;
/** How far all threads together may be ahead of the output. A year of five-minute epochs is 12 MB of CSV. */
const MAX_BACKLOG_BYTES = 128e6;
/** A thread has its next task at hand, so it never waits for the main one. */
const TASKS_PER_THREAD = 2;

/** One thread, and its replies until they are taken. */
class Thread {
  /** How many tasks it has been given and has not finished. */
  load = 0;
  onDone = (): void => {};
  private readonly worker: Worker;
  private readonly backlog = new Int32Array(new SharedArrayBuffer(4));
  private readonly replies: Reply[] = [];
  private wake = (): void => {};

  constructor(data: Omit<ThreadData, "backlog">) {
    const workerData: ThreadData = { ...data, backlog: this.backlog };
    // Some of the flags that a program was started with, such as --input-type, are refused for a thread.
    this.worker = new Worker(new URL("./iwv-worker.js", import.meta.url), { workerData, execArgv: [] });
    const fail = (error: Error): void => this.receive({ kind: "failed", error, fields: {} });
    this.worker.on("message", (reply: Reply) => this.receive(reply));
    this.worker.on("error", fail).on("messageerror", fail);
    this.worker.on("exit", () => fail(new Error("a thread ended before its work was done")));
  }

  send(order: Order): void {
    if ("task" in order) this.load++;
    this.worker.postMessage(order);
  }

  /** The pieces of its oldest task. */
  async *pieces(): AsyncGenerator<ThreadPiece> {
    for (let reply = await this.nextReply(); reply.kind !== "done"; reply = await this.nextReply()) {
      if (reply.kind === "failed") throw Object.assign(reply.error, reply.fields);
      yield reply.piece;
      Atomics.sub(this.backlog, 0, bytesIn(reply.piece));
      Atomics.notify(this.backlog, 0);
    }
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }

  private receive(reply: Reply): void {
    this.replies.push(reply);
    this.wake();
    if (reply.kind !== "done") return;
    this.load--;
    this.onDone();
  }

  private async nextReply(): Promise<Reply> {
    if (this.replies.length === 0)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    return this.replies.shift() as Reply;
  }
}

/** Gives each task to the thread that is first free, and yields the pieces in the order of the tasks. */
async function* inOrder(
  threads: readonly Thread[],
  stage: unknown,
  tasks: readonly unknown[],
): AsyncGenerator<ThreadPiece> {
  const takers: Thread[] = [];
  function deal(): void {
    while (takers.length < tasks.length) {
      const freest = threads.reduce((best, thread) => (thread.load < best.load ? thread : best));
      if (freest.load >= TASKS_PER_THREAD) return;
      freest.send({ task: tasks[takers.length] });
      takers.push(freest);
    }
  }
  for (const thread of threads) {
    thread.send({ stage });
    thread.onDone = deal;
  }
  deal();
  // The list grows as tasks end, and is never at its end while one is left.
  for (const thread of takers) yield* thread.pieces();
}

function defaultJobs(inputs: readonly Input[]): number {
  const bytes = textBytesOf(inputs);
  return bytes < MIN_PARALLEL_BYTES ? 1 : Math.min(availableParallelism(), MAX_DEFAULT_JOBS);
}

/** Threads for `iwv`; undefined where one does as well, or no input is on disk. */
export function startThreads(
  inputs: readonly Input[],
  wanted: number | undefined,
  temporaries: Temporaries,
): Threads | undefined {
  const onDisk = inputs.filter(placeOf);
  const jobs = Math.min(wanted ?? defaultJobs(onDisk), MAX_JOBS);
  if (jobs < 2 || onDisk.length === 0) return undefined;
  const shelfPath = temporaries.scratchPath("shelf");
  const shelfLength = sharedLength();
  const shelf = shelfIn(temporaries.opened(openSync(shelfPath, "w+")), shelfLength);
  const data = { shelfPath, shelfLength, maxBacklogBytes: MAX_BACKLOG_BYTES / jobs };
  const threads = Array.from({ length: jobs }, () => new Thread(data));
  return {
    shelf,
    placeOf,
    run: <Piece extends ThreadPiece>(stage: unknown, tasks: readonly unknown[]) =>
      inOrder(threads, stage, tasks) as AsyncGenerator<Piece>,
    close: async () => void (await Promise.all(threads.map((thread) => thread.end()))),
  };
}

// One thread of `iwv`. It does its tasks in the order in which they come.
import { on } from "node:events";
import { openSync } from "node:fs";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type ThreadPiece, type ThreadWork, threadWork } from "@wetdelay/pipeline";
import { BUILT_IN } from "../built-in/toolkit.js";
import { type FilePlace, fileInput } from "./file-input.js";
import { shelfIn } from "./shelf.js";
import { bytesIn, type Order, type Reply, type ThreadData } from "./thread-messages.js";

const port = parentPort as MessagePort;
const { shelfPath, shelfLength, backlog, maxBacklogBytes } = workerData as ThreadData;
const surroundings = {
  // Its own descriptor, which Node closes with the thread, can never come to mean another file.
  shelf: shelfIn(openSync(shelfPath, "r+"), shelfLength),
  inputAt: (place: unknown) => fileInput(place as FilePlace),
};

const reply = (message: Reply, moved?: ArrayBuffer[]): void => port.postMessage(message, moved);

/** Hands a piece over, and waits while too much is unwritten, so that nothing piles up behind a slow reader. */
function handOver(piece: ThreadPiece): void {
  Atomics.add(backlog, 0, bytesIn(piece));
  reply(
    { kind: "piece", piece },
    piece.chunks?.map(({ buffer }) => buffer),
  );
  for (let bytes = Atomics.load(backlog, 0); bytes > maxBacklogBytes; bytes = Atomics.load(backlog, 0))
    Atomics.wait(backlog, 0, bytes);
}

try {
  let work: ThreadWork | undefined;
  for await (const [order] of on(port, "message") as AsyncIterable<[Order]>) {
    if ("stage" in order) work = await threadWork(BUILT_IN, order.stage, surroundings);
    else {
      for await (const piece of work?.(order.task) ?? []) handOver(piece);
      reply({ kind: "done" });
    }
  }
} catch (thrown) {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  reply({ kind: "failed", error, fields: { ...error } });
}

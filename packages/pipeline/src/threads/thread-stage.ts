import type { ThreadPiece, ThreadSurroundings } from "../host.js";
import type { Toolkit } from "../toolkit.js";
import type { ReadingStage } from "./reading.js";
import type { RetrievingStage } from "./retrieving.js";

/** Does one task of a stage, and gives its result in pieces. */
export type ThreadWork = (task: unknown) => Iterable<ThreadPiece> | AsyncIterable<ThreadPiece>;

/** For a host's threads: makes the function that does the tasks of a stage that {@link Threads.run} was given. */
export async function threadWork(
  toolkit: Toolkit,
  stage: unknown,
  surroundings: ThreadSurroundings,
): Promise<ThreadWork> {
  const given = stage as ReadingStage | RetrievingStage;
  // This code is loaded late, so that commands without threads start sooner.
  if (given.kind === "reading")
    return (await import("./reading.js")).batchReader(toolkit, given, surroundings) as ThreadWork;
  return (await (await import("./retrieving.js")).stationWriter(toolkit, given, surroundings)) as ThreadWork;
}

import { createReadStream } from "node:fs";
import type { Adapter, Problem, Site, Source, Station } from "@wetdelay/core";
import { readLines } from "@wetdelay/io";
import { type ContentCheck, checkLastLine, headOf, wrongContent } from "../net/check-content.js";
import { Fault } from "../net/faults.js";

export const sourceAt = (path: string): Source => ({ name: path, bytes: createReadStream(path) });

/** All the lines of a file of a few megabytes. */
export async function linesAt(path: string): Promise<string[]> {
  const batches: (readonly string[])[] = [];
  for await (const { lines } of readLines(sourceAt(path))) batches.push(lines);
  return batches.flat();
}

/** A list's stations, each with its line. */
export async function readListing<Entry extends Station>(
  adapter: Adapter<Entry>,
  path: string,
  report: (problem: Problem) => void,
): Promise<(Entry & { line: string })[]> {
  const lines = await linesAt(path);
  const entries: (Entry & { line: string })[] = [];
  for await (const record of adapter.read(sourceAt(path))) {
    if (record.kind !== "problem") entries.push({ ...record, line: lines[(record.origin.line ?? 0) - 1] ?? "" });
    else if (record.severity !== "note") report(record);
  }
  return entries;
}

/** Checks that a file is an adapter's list, and whole. */
export function listingCheck(adapter: Adapter<Station>, name: string): ContentCheck {
  return async (path) => {
    const head = await headOf(path);
    if (!adapter.recognises(head, name)) throw wrongContent(head, "the station list");
    await readListing(adapter, path, ({ severity, cause }) => {
      if (severity === "error") throw new Fault("passing", cause);
    });
  };
}

/** Checks that a list with a reader of our own holds stations. */
export function holdsStations(read: (path: string) => Promise<readonly (Site | undefined)[]>): ContentCheck {
  return async (path, ...reply) => {
    if (!(await read(path)).some(Boolean)) throw wrongContent(await headOf(path), "the station list");
    await checkLastLine(path, ...reply);
  };
}

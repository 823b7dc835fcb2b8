// The commands that the cases time, and the words for what they cost.
import { fileURLToPath } from "node:url";
import type { Measure } from "./measure.js";

const script = (path: string): string[] => [process.execPath, fileURLToPath(new URL(path, import.meta.url))];
export const wetdelay = (...args: string[]): string[] => [...script("../../packages/cli/bin/wetdelay.js"), ...args];
export const readline = (folder: string): Record<"loop" | "events", string[]> => ({
  loop: [...script("readline-pass.js"), folder],
  events: [...script("readline-pass.js"), folder, "events"],
});

export const cost = ({ seconds, megabytes }: Measure): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
export const times = (a: Measure, b: Measure): string => (a.seconds / b.seconds).toFixed(2);
export const inPasses = (work: Measure, { loop, events }: Record<"loop" | "events", Measure>): string =>
  `${times(work, loop)} times a readline loop (${cost(loop)}) and ${times(work, events)} times one by events (${cost(events)})`;

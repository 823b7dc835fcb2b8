import { rmSync } from "node:fs";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const paths = new Set<string>();

/** Does what the signal would have done without us. A program that listens for it decides for itself. */
function endBySignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  removeTemporaries();
  process.kill(process.pid, signal);
}

/** Marks a path to be removed when the process ends, also by Ctrl-C. While there is none, Ctrl-C acts at once. */
export function markTemporary(path: string): string {
  if (paths.size === 0) {
    process.on("exit", removeTemporaries);
    for (const signal of SIGNALS) process.on(signal, endBySignal);
  }
  paths.add(path);
  return path;
}

/** Removes a temporary path, if it is still there. */
export function removeTemporary(path: string): void {
  rmSync(path, { recursive: true, force: true });
  paths.delete(path);
  if (paths.size > 0) return;
  process.off("exit", removeTemporaries);
  for (const signal of SIGNALS) process.off(signal, endBySignal);
}

function removeTemporaries(): void {
  for (const path of paths) removeTemporary(path);
}

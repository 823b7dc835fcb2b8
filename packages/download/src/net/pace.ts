import { setTimeout as sleep } from "node:timers/promises";

/** Waits, or throws the signal's own reason. */
export function pause(waitMs: number, signal: AbortSignal | undefined): Promise<void> {
  return sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
}

/** When each limited server may next be asked. A limit is on the computer, so all downloads of a process share this. */
const freeAtMs = new Map<string, number>();

/** Makes a request no sooner than `spacingMs` after the last one to that server began or ended. */
export async function inTurn<Result>(
  origin: string,
  spacingMs: number,
  signal: AbortSignal | undefined,
  request: () => Promise<Result>,
): Promise<Result> {
  if (spacingMs === 0) return request();
  const waitMs = (): number => (freeAtMs.get(origin) ?? 0) - performance.now();
  while (waitMs() > 0) await pause(waitMs(), signal);
  const hold = (): unknown => freeAtMs.set(origin, performance.now() + spacingMs);
  hold();
  return request().finally(hold);
}

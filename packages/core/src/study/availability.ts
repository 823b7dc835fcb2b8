import { DAY_MS, HOUR_MS, MINUTE_MS } from "../records/time.js";
import type { Availability } from "./retrieval.js";

const STEPS_MS = [1, 5, 15, 30, 60, 180, 360, 720].map((minutes) => minutes * MINUTE_MS);
const MAX_STEPS = 1000;
/** So many epochs at one spacing are a new rate of sampling, and not gaps. */
const EPOCHS_FOR_RATE = 12;
/** A wait of more usual spacings than this is a gap. */
const GAP_SPACINGS = 1.5;
/** Time tags jitter by less than this. */
const JITTER_MS = 2000;

/** Epochs with one status, each followed by the same wait. */
interface Run {
  readonly status: string;
  readonly fromMs: number;
  readonly waitMs: number;
  toMs: number;
  n: number;
}

function commonestWaitMs(runs: readonly Run[]): number {
  const counts = new Map<number, number>();
  for (const { waitMs, n } of runs) counts.set(waitMs, (counts.get(waitMs) ?? 0) + n);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? NaN;
}

/** Adds the time from `from` to `to`, both counted in steps, to the steps that it falls in. */
function spread(shares: Float32Array, from: number, to: number): void {
  for (let step = Math.floor(from); step < to; step++)
    shares[step] = (shares[step] as number) + Math.min(to, step + 1) - Math.max(from, step);
}

/**
 * Notes when each status held. An epoch stands for the time until the next one or, before a gap, for the usual
 * spacing. Only changes of status or spacing take memory.
 */
export class StatusRuns {
  private readonly runs: Run[] = [];
  private run: Run | undefined;
  private lastMs = NaN;
  private lastStatus = "";

  add(timeMs: number, status: string): void {
    const waitMs = timeMs - this.lastMs;
    if (this.run?.status === this.lastStatus && Math.abs(waitMs - this.run.waitMs) < JITTER_MS) {
      this.run.n++;
      this.run.toMs = timeMs;
    } else if (waitMs > 0) {
      this.run = { status: this.lastStatus, fromMs: this.lastMs, waitMs, toMs: timeMs, n: 1 };
      this.runs.push(this.run);
    }
    this.lastMs = timeMs;
    this.lastStatus = status;
  }

  summary(): Availability | undefined {
    const { runs, lastMs } = this;
    if (Number.isNaN(lastMs)) return undefined;
    const intervalMs = commonestWaitMs(runs);
    const isRate = ({ n, waitMs }: Run): boolean => n >= EPOCHS_FOR_RATE && waitMs <= DAY_MS;
    let usualMs = runs.find(isRate)?.waitMs ?? Math.min(intervalMs || HOUR_MS, DAY_MS);
    const fromMs = runs[0]?.fromMs ?? lastMs;
    const toMs = lastMs + (runs.findLast(isRate)?.waitMs ?? usualMs);
    const leastMs = (toMs - fromMs) / (MAX_STEPS - 1);
    const stepMs = STEPS_MS.find((step) => step >= leastMs) ?? Math.ceil(leastMs / DAY_MS) * DAY_MS;
    const startMs = Math.floor(fromMs / stepMs) * stepMs;
    const shares: Record<string, Float32Array> = {};
    const cover = (status: string, beginMs: number, endMs: number): void => {
      shares[status] ??= new Float32Array(Math.ceil((toMs - startMs) / stepMs));
      spread(shares[status], (beginMs - startMs) / stepMs, (endMs - startMs) / stepMs);
    };
    for (const run of runs) {
      if (isRate(run)) usualMs = run.waitMs;
      if (run.waitMs <= GAP_SPACINGS * usualMs) cover(run.status, run.fromMs, run.toMs);
      else {
        for (let epoch = 0; epoch < run.n; epoch++)
          cover(run.status, run.fromMs + epoch * run.waitMs, run.fromMs + epoch * run.waitMs + usualMs);
      }
    }
    cover(this.lastStatus, lastMs, toMs);
    return { fromMs, toMs, intervalMs, startMs, stepMs, shares };
  }
}

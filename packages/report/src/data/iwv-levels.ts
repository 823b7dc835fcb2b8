import { DAY_MS, HOUR_MS, MINUTE_MS, type Retrieval, valueAt } from "@wetdelay/core";
import { MONTH_MS } from "./reduce.js";

type Values = Float64Array | Float32Array;

/** A station's IWV at one length of step. */
export interface IwvLevel {
  /** 0 where the values are not means. */
  readonly stepMs: number;
  readonly timeMs: Float64Array;
  readonly iwvKgm2: Values;
  readonly sigmaKgm2: Values;
  /** The weight of each value in a longer mean; 1 where absent. */
  readonly counts?: Uint32Array;
  /** What GNSS is set against. */
  readonly referenceKgm2?: Values;
}

const WEEK_MS = 7 * DAY_MS;
const FIRST_MONDAY_MS = 4 * DAY_MS;
const STEPS_IN_A_DAY_MS = [5, 15, 30, 60, 180, 360].map((minutes) => minutes * MINUTE_MS);
const NAMES = new Map([
  [HOUR_MS, "Hourly"],
  [DAY_MS, "Daily"],
  [WEEK_MS, "Weekly"],
  [MONTH_MS, "Monthly"],
]);

/** "Hourly means", "15-minute means"; nothing for values that are not means. */
export function levelName(stepMs: number): string {
  if (stepMs === 0) return "";
  const [length, unit] =
    stepMs > HOUR_MS
      ? [stepMs / HOUR_MS, "hour"]
      : stepMs >= MINUTE_MS
        ? [stepMs / MINUTE_MS, "minute"]
        : [stepMs / 1000, "second"];
  return `${NAMES.get(stepMs) ?? `${length}-${unit}`} means`;
}

/** The middle of the step that holds a time. Weeks start on Monday, and months are the calendar's. */
function middleOfStep(timeMs: number, stepMs: number): number {
  if (stepMs !== MONTH_MS) return (Math.floor((timeMs - FIRST_MONDAY_MS) / stepMs) + 0.5) * stepMs + FIRST_MONDAY_MS;
  const date = new Date(timeMs);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth(), 15, 12);
}

/** Means over longer steps, each at its step's middle. */
export function meansOf(level: IwvLevel, stepMs: number): IwvLevel {
  const steps: { timeMs: number; n: number; iwv: number; sigma: number; reference: number }[] = [];
  level.timeMs.forEach((time, index) => {
    const iwvKgm2 = level.iwvKgm2[index] as number;
    if (Number.isNaN(iwvKgm2)) return;
    const timeMs = middleOfStep(time, stepMs);
    let step = steps.at(-1);
    if (step?.timeMs !== timeMs) {
      step = { timeMs, n: 0, iwv: 0, sigma: 0, reference: 0 };
      steps.push(step);
    }
    const n = level.counts?.[index] ?? 1;
    step.n += n;
    step.iwv += n * iwvKgm2;
    step.sigma += n * (level.sigmaKgm2[index] as number);
    step.reference += n * (level.referenceKgm2?.[index] ?? 0);
  });
  const mean = (name: "iwv" | "sigma" | "reference") => new Float64Array(steps.map((step) => step[name] / step.n));
  return {
    stepMs,
    timeMs: new Float64Array(steps.map(({ timeMs }) => timeMs)),
    iwvKgm2: mean("iwv"),
    sigmaKgm2: mean("sigma"),
    referenceKgm2: level.referenceKgm2 && mean("reference"),
  };
}

/** The finest level with at most `limit` values, or `dayLimit` of a day or longer; else monthly means. */
export function finestLevel(
  { series, dayMs, iwvKgm2, sigmaKgm2 }: Retrieval,
  limit: number,
  dayLimit = limit,
): IwvLevel {
  if (series && series.timeMs.length <= limit) return series;
  for (const stepMs of series && dayMs.length <= limit ? STEPS_IN_A_DAY_MS : []) {
    const level = series && stepMs > series.stepMs ? meansOf(series, stepMs) : undefined;
    if (level && level.timeMs.length <= limit) return level;
  }
  const days = { stepMs: DAY_MS, timeMs: dayMs, iwvKgm2, sigmaKgm2 };
  if (dayMs.length <= dayLimit) return days;
  const weeks = meansOf(days, WEEK_MS);
  return weeks.timeMs.length <= dayLimit ? weeks : meansOf(days, MONTH_MS);
}

/** The longest wait between values that a line is drawn across: not one missing mean, nor over two missing epochs. */
export function maxGapMs({ stepMs, timeMs }: IwvLevel): number {
  const waitsMs = timeMs
    .subarray(1)
    .map((time, index) => time - valueAt(timeMs, index))
    .sort();
  const usualMs = waitsMs[Math.floor((waitsMs.length - 1) / 2)] ?? 0;
  return stepMs >= DAY_MS
    ? 1.5 * stepMs
    : Math.min(3 * DAY_MS, Math.max(1.9 * stepMs, (usualMs > 2 * stepMs ? 3 : 1.9) * usualMs));
}

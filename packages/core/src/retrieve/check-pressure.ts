import { DEFAULTS } from "../defaults.js";
import { outsideCyclones } from "../quality/cyclone.js";
import type { GnssLimits } from "../quality/gnss-limits.js";
import type { WeatherLimits } from "../quality/limits.js";
import { climatePressureRatio } from "../quality/pressure-climate.js";
import {
  agrees,
  type Comparison,
  compareWithLatitude,
  compareWithSource,
  verdictOf,
} from "../quality/pressure-level.js";
import { jumpsIn, OFFSET, SEA_LEVEL } from "../quality/weather-checks.js";
import type { Range } from "../records/range.js";
import type { Place } from "../records/site.js";
import { DAY_MS, HOUR_MS, isoTime, MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { firstAtLeast } from "../statistics/search.js";
import type { PressureSource } from "./pressure-sources.js";
import type { Sensor } from "./sensor.js";
import type { StationNotices } from "./station-notices.js";
import type { ReducedWeather } from "./weather-record.js";

/** What a station's records of pressure are checked with. */
interface PressureCheck {
  readonly place: Pick<Place, "latDeg" | "heightM">;
  readonly sources: readonly PressureSource[];
  readonly limits: WeatherLimits & GnssLimits;
  readonly notices: StationNotices;
}

const YEAR_MS = 365.25 * DAY_MS;
const MAX_SAMPLES = 200;
const MIN_SAMPLE_STEP_MS = 3 * HOUR_MS;
/** More changes of level than this are an unsteady sensor, which the check for spikes deals with. */
const MAX_LEVEL_CHANGES = 10;
/** A source that covers less of a record than this cannot speak for all of it. */
const MIN_COVERED_SHARE = 0.25;

/** The rows of each part that is judged apart: between changes of level, as between two files, and about a year long. */
function partsOf({ readings, flags }: Sensor, maxStepHpa: number): Range[] {
  const { timeMs } = readings;
  const changes = outsideCyclones(readings, jumpsIn(readings, maxStepHpa)).filter(
    (row) => !flags[row] && !flags[row - 1],
  );
  const edges = [0, ...(changes.length <= MAX_LEVEL_CHANGES ? changes : []), timeMs.length];
  return edges.slice(1).flatMap((end, index) => {
    const start = edges[index] as number;
    const firstMs = valueAt(timeMs, start);
    const spanMs = valueAt(timeMs, end - 1) - firstMs;
    const years = Math.max(1, Math.floor(spanMs / YEAR_MS + 0.1));
    const rowAt = (year: number): number =>
      year === years ? end : firstAtLeast(timeMs, firstMs + (year * spanMs) / years);
    return Array.from({ length: years }, (_, year): Range => [rowAt(year), rowAt(year + 1)]);
  });
}

/** The times of good readings from all along a part. */
function sampleTimesMs({ readings: { timeMs }, flags }: Sensor, [start, end]: Range): number[] {
  const stepMs = Math.max(MIN_SAMPLE_STEP_MS, (valueAt(timeMs, end - 1) - valueAt(timeMs, start)) / MAX_SAMPLES);
  const timesMs: number[] = [];
  for (let row = start; row < end; ) {
    if (flags[row]) row++;
    else {
      timesMs.push(valueAt(timeMs, row));
      row = firstAtLeast(timeMs, valueAt(timeMs, row) + stepMs);
    }
  }
  return timesMs;
}

/** The first source that knows the day's weather decides alone. Without one, each climate has its say. */
function comparisonsOf(record: ReducedWeather, timesMs: readonly number[], check: PressureCheck): Comparison[] {
  const pressureAt = (timeMs: number): number => record.at(timeMs, DEFAULTS.maxGapMinutes * MINUTE_MS).pressureHpa;
  const spanMs = (timesMs.at(-1) ?? NaN) - (timesMs[0] ?? NaN);
  const samples = timesMs.map((timeMs) => ({ timeMs, pressureHpa: pressureAt(timeMs) }));
  const comparisons = [compareWithLatitude(samples, check.place, check.limits)];
  for (const { against, expectedAt, reductionHpa } of check.limits.maxPressureBiasHpa < Infinity ? check.sources : []) {
    const pairs = expectedAt(timesMs)
      .map((expected) => ({ ...expected, pressureHpa: pressureAt(expected.timeMs) }))
      .filter(({ pressureHpa, expectedHpa }) => !Number.isNaN(pressureHpa + expectedHpa));
    const [first] = pairs;
    if (!first) continue;
    const { isClimatic } = first;
    const comparison = compareWithSource({ against, isClimatic }, pairs, reductionHpa(isClimatic), check.limits);
    const coversEnough = (pairs.at(-1) ?? first).timeMs - first.timeMs >= MIN_COVERED_SHARE * spanMs;
    if (!isClimatic && coversEnough) return [comparison];
    if (isClimatic || !agrees(comparison)) comparisons.unshift({ ...comparison, isClimatic: true });
  }
  return comparisons;
}

const OUTCOMES = {
  "sea-level": {
    flag: SEA_LEVEL,
    advice:
      "it seems reduced to sea level, and is not used; if it is, name it with --columns sea_level_pressure=HEADING",
  },
  offset: { flag: OFFSET, advice: "it is not used; check the barometer, and the heights (--stations)" },
  doubtful: {
    flag: 0,
    advice: "it is used, but each hPa is 0.36 kg/m² of IWV; check the barometer, and the heights (--stations)",
  },
} as const;

/** Sets a record's long-term pressure against what is expected at the antenna, and flags the parts that are far off. */
export function checkPressure(record: ReducedWeather, check: PressureCheck): void {
  const { pressures, kind, set } = record;
  if (set.isChecked || pressures.flags.length === 0) return;
  const seaLevelRatio = kind === "barometer" ? climatePressureRatio(check.place.latDeg, set.place.heightM ?? 0) : 1;
  for (const part of partsOf(pressures, check.limits.maxPressureStepHpa)) {
    const timesMs = sampleTimesMs(pressures, part);
    if (timesMs.length === 0) continue;
    const comparisons = comparisonsOf(record, timesMs, check);
    for (const [verdict, { flag, advice }] of Object.entries(OUTCOMES)) {
      const failed = comparisons.find((comparison) => verdictOf(comparison, seaLevelRatio) === verdict);
      if (!failed) continue;
      if (flag) for (let row = part[0]; row < part[1]; row++) pressures.flags[row] ||= flag;
      const offsetHpa = failed.offsetHpa(1);
      const days = [part[0], part[1] - 1].map((row) => isoTime(valueAt(pressures.readings.timeMs, row)).slice(0, 10));
      check.notices.warn(
        `pressure level: ${verdict}`,
        `from ${days.join(" to ")} its pressure is ${Math.abs(offsetHpa).toFixed(1)} hPa ${offsetHpa > 0 ? "above" : "below"} ${failed.against}: ${advice}`,
      );
      break;
    }
  }
}

import { HOUR_MS, MINUTE_MS, type ModelledWeather, valueAt } from "@wetdelay/core";

/**
 * ERA5's RMS error at over 2,000 weather stations and 89 sonde sites in China: "On the suitability of ERA5 in hourly
 * GPS precipitable water vapor retrieval over China", J. Geod. 93, 1897–1909 (2019), doi:10.1007/s00190-019-01290-6.
 */
export const BASE_SIGMA = { pressureHpa: 0.7, temperatureK: 1.8, tmK: 1.6 };
/** Added in quadrature for each hour to the nearest time, for the daily cycle that a straight line misses. */
const SIGMA_PER_HOUR = { pressureHpa: 0.2, temperatureK: 0.4, tmK: 0.25 };

/** Six-hourly files are interpolated; a longer step is a gap. */
const MAX_STEP_MS = 6 * HOUR_MS;
/** At a file's ends and beside a gap, a time stands for the hour around it. */
const MAX_HOLD_MS = 30 * MINUTE_MS;

/** The sum of two independent uncertainties. */
export const quadrature = (a: number, b: number): number => Math.sqrt(a * a + b * b);

function blend(a: ModelledWeather, b: ModelledWeather, share: number, offsetMs: number): ModelledWeather {
  const mix = (from: number, to: number): number => from + share * (to - from);
  const hours = offsetMs / HOUR_MS;
  return {
    pressureHpa: mix(a.pressureHpa, b.pressureHpa),
    pressureSigmaHpa: quadrature(mix(a.pressureSigmaHpa, b.pressureSigmaHpa), hours * SIGMA_PER_HOUR.pressureHpa),
    temperatureK: mix(a.temperatureK, b.temperatureK),
    temperatureSigmaK: quadrature(mix(a.temperatureSigmaK, b.temperatureSigmaK), hours * SIGMA_PER_HOUR.temperatureK),
    vapourPressureHpa: mix(a.vapourPressureHpa, b.vapourPressureHpa),
    tmK: mix(a.tmK, b.tmK),
    tmSigmaK: quadrature(mix(a.tmSigmaK, b.tmSigmaK), hours * SIGMA_PER_HOUR.tmK),
  };
}

/** The weather at any moment, from that at the file's ascending times. */
export function weatherBetween(
  timesMs: Float64Array,
  weatherAt: (index: number) => ModelledWeather | undefined,
  timeMs: number,
): ModelledWeather | undefined {
  let next = 0;
  for (let end = timesMs.length; next < end; ) {
    const middle = (next + end) >>> 1;
    if (valueAt(timesMs, middle) <= timeMs) next = middle + 1;
    else end = middle;
  }
  const sinceMs = next > 0 ? timeMs - valueAt(timesMs, next - 1) : Infinity;
  const untilMs = next < timesMs.length ? valueAt(timesMs, next) - timeMs : Infinity;
  const offsetMs = Math.min(sinceMs, untilMs);
  if (sinceMs > 0 && sinceMs + untilMs <= MAX_STEP_MS) {
    const before = weatherAt(next - 1);
    const after = weatherAt(next);
    if (before && after) return blend(before, after, sinceMs / (sinceMs + untilMs), offsetMs);
  }
  const nearest = offsetMs <= MAX_HOLD_MS ? weatherAt(sinceMs <= untilMs ? next - 1 : next) : undefined;
  return nearest && blend(nearest, nearest, 0, offsetMs);
}

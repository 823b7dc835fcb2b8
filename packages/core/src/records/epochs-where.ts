import type { DelaySeries, WeatherSeries } from "./series.js";

/** A run of delays or weather with only the epochs whose time passes a test. */
export function epochsWhere<Run extends DelaySeries | WeatherSeries>(
  run: Run,
  isKept: (timeMs: number) => boolean,
): Run {
  const keeps = Array.from(run.timeMs, isKept);
  const columns = Object.entries(run).flatMap(([name, part]) =>
    part instanceof Float64Array ? [[name, part.filter((_, row) => keeps[row])]] : [],
  );
  return { ...run, ...Object.fromEntries(columns) };
}

import { epochsWhere } from "../records/epochs-where.js";
import type { DelaySeries, WeatherSeries } from "../records/series.js";
import { rangeOf } from "../statistics/range-of.js";
import type { StationPlan } from "./plan-stations.js";
import type { StationNotices } from "./station-notices.js";

type Plan = StationPlan<DelaySeries, WeatherSeries>;

/**
 * A station's runs without the part of wetdelay's earlier results that original delays cover. A result's wet delay and
 * weather rest on the inputs and options of its own run, and would hide those of this one.
 */
export function withoutEarlierResults(plan: Plan, notices: StationNotices): Plan {
  const results = plan.delays.runs.filter(({ isChecked }) => isChecked);
  if (results.length === 0) return plan;
  const spans = plan.delays.runs.flatMap(({ isChecked, timeMs }) => (isChecked ? [] : [rangeOf(timeMs)]));
  const isCovered = (timeMs: number): boolean => spans.some((span) => span && timeMs >= span[0] && timeMs <= span[1]);
  const covered = results.find(({ timeMs }) => timeMs.some(isCovered));
  if (!covered) return plan;
  notices.note(
    "earlier result",
    `${covered.origin.file} is an earlier result, and is not used where the inputs have the original delays`,
  );
  // The originals go first, as the first run gives the position.
  const uncovered = <Run extends DelaySeries | WeatherSeries>(runs: readonly Run[]): Run[] => [
    ...runs.filter(({ isChecked }) => !isChecked),
    ...runs
      .flatMap((run) => (run.isChecked ? [epochsWhere(run, (timeMs) => !isCovered(timeMs))] : []))
      .filter(({ timeMs }) => timeMs.length > 0),
  ];
  return {
    delays: { ...plan.delays, runs: uncovered(plan.delays.runs) },
    weather: plan.weather.map((own) => ({ ...own, runs: uncovered(own.runs) })).filter(({ runs }) => runs.length > 0),
  };
}

import { DAY_MS } from "../records/time.js";
import type { WaterVapour } from "../retrieve/water-vapour.js";
import { StatusRuns } from "./availability.js";
import { DailyCycleSums } from "./daily-cycle.js";
import type { Retrieval } from "./retrieval.js";
import { StepMeans, StepSums } from "./step-means.js";
import { TotalSums } from "./totals.js";

/** Sums up one station's results as they go by in order of time: daily means, and all else that a report shows. */
export class DailyMeans {
  private readonly statuses: Record<string, number> = {};
  private readonly days = new StepSums(DAY_MS);
  private readonly series = new StepMeans();
  private readonly runs = new StatusRuns();
  private readonly totals = new TotalSums();
  private cycle: DailyCycleSums | undefined;

  *watch(results: Iterable<WaterVapour>): Generator<WaterVapour> {
    for (const result of results) {
      const { status, uncertainty, timeMs, iwvKgm2 } = result;
      this.statuses[status] = (this.statuses[status] ?? 0) + 1;
      this.runs.add(timeMs, status);
      if (uncertainty) {
        this.days.add(timeMs, iwvKgm2, uncertainty.totalKgm2);
        this.series.add(timeMs, iwvKgm2, uncertainty.totalKgm2);
        this.totals.add(result, uncertainty);
        this.cycle ??= new DailyCycleSums(result.site.lonDeg);
        this.cycle.add(timeMs, iwvKgm2);
      }
      yield result;
    }
  }

  summary(): Omit<Retrieval, "site" | "model"> {
    const days = this.days.steps;
    return {
      statuses: this.statuses,
      dayMs: Float64Array.from(days, ({ startMs }) => startMs + DAY_MS / 2),
      iwvKgm2: Float64Array.from(days, ({ iwvKgm2, n }) => iwvKgm2 / n),
      sigmaKgm2: Float64Array.from(days, ({ sigmaKgm2, n }) => sigmaKgm2 / n),
      series: this.series.summary(),
      dailyCycle: this.cycle?.summary(),
      availability: this.runs.summary(),
      totals: this.totals.summary(),
    };
  }
}

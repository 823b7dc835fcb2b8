import { DEFAULTS } from "../defaults.js";
import { HOUR_MS, MINUTE_MS } from "../records/time.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import type { RetrievalOptions } from "../retrieve/retrieve.js";
import type { WaterVapour } from "../retrieve/water-vapour.js";
import { firstAtLeast } from "../statistics/search.js";
import { type AveragingPeriod, periodStartMs } from "./averaging-period.js";
import { DEFAULT_MIN_COVERAGE_PCT, type IwvMean, LOW_COVERAGE } from "./iwv-mean.js";
import { PeriodSums } from "./period-sums.js";
import { samplingMs } from "./sampling.js";

/** How means are made. The constants and the floor are those that `retrieve` was given. */
export interface MeanOptions extends Pick<RetrievalOptions, "refractivity" | "ztdSigmaFloorMm" | "onNotice"> {
  /** A period with less coverage has no mean. 50 by default. */
  readonly minCoveragePct?: number;
}

/** A filter ties each delay to those before it, so noise is taken to be independent only from hour to hour. */
const NOISE_MEMORY_MS = HOUR_MS;

const listed = (texts: ReadonlySet<string>): string => [...texts].sort().join("; ");

/** One station's current period. */
class Averager {
  endMs = NaN;
  private startMs = NaN;
  private stepMs = NaN;
  private hasWarned = false;
  sums: PeriodSums;

  constructor(
    private readonly station: Pick<GnssStation, "site" | "timeMs">,
    private readonly period: AveragingPeriod,
    private readonly options: MeanOptions,
  ) {
    this.sums = this.begin(station.timeMs[0] ?? NaN);
  }

  /** Gives the period's mean, and moves on to the next. */
  close(model: string): IwvMean {
    const { startMs, endMs, sums } = this;
    const { n, nRejected } = sums;
    const stepMs = n > 0 ? this.sampling() : NaN;
    const coveragePct = n > 0 ? Math.min(100, (100 * n * stepMs) / (endMs - startMs)) : 0;
    const isCovered = (coveragePct || 0) >= (this.options.minCoveragePct ?? DEFAULT_MIN_COVERAGE_PCT);
    const status = n === 0 ? (sums.commonestRejection ?? "no-delay") : isCovered ? "ok" : LOW_COVERAGE;
    const isOk = status === "ok";
    const independent = Math.max(1, n * Math.min(1, stepMs / NOISE_MEMORY_MS) || 1);
    this.sums = this.begin(endMs);
    return {
      site: this.station.site,
      timeMs: startMs,
      endMs,
      iwvKgm2: isOk ? sums.meanKgm2 : NaN,
      sigmaKgm2: isOk ? sums.sigmaKgm2(independent) : NaN,
      spreadKgm2: isOk ? sums.spreadKgm2 : NaN,
      n,
      nRejected,
      coveragePct,
      model,
      weatherSource: listed(sums.sources) || "none",
      status,
      note: listed(sums.notes),
    };
  }

  private begin(timeMs: number): PeriodSums {
    this.startMs = periodStartMs(this.period, timeMs);
    this.endMs = periodStartMs(this.period, timeMs, 1);
    return new PeriodSums(this.options.ztdSigmaFloorMm ?? DEFAULTS.ztdSigmaFloorMm, this.options.refractivity);
  }

  private sampling(): number {
    const { site, timeMs } = this.station;
    this.stepMs = samplingMs(timeMs, firstAtLeast(timeMs, this.startMs), firstAtLeast(timeMs, this.endMs), this.stepMs);
    if (this.stepMs > this.endMs - this.startMs && !this.hasWarned) {
      this.hasWarned = true;
      this.options.onNotice?.({
        severity: "warning",
        message: `${site.id}: its epochs are ${Math.round(this.stepMs / MINUTE_MS)} minutes apart, which is longer than --every, so some periods are empty and the others hold one epoch`,
        topic: "periods shorter than the sampling",
      });
    }
    return this.stepMs;
  }
}

/**
 * The means of one station's results, which come in order of time. Every period from its first epoch to its last is
 * given, and one without a mean has a status.
 *
 * @example
 * for (const day of iwvMeans(station, retrieve(station, model), { lengthMs: DAY_MS })) console.log(day.iwvKgm2);
 */
export function* iwvMeans(
  station: Pick<GnssStation, "site" | "timeMs">,
  results: Iterable<WaterVapour>,
  period: AveragingPeriod,
  options: MeanOptions = {},
): Generator<IwvMean> {
  const averager = new Averager(station, period, options);
  let model: string | undefined;
  for (const result of results) {
    model = result.model;
    while (result.timeMs >= averager.endMs) yield averager.close(model);
    averager.sums.add(result);
  }
  if (model !== undefined) yield averager.close(model);
}

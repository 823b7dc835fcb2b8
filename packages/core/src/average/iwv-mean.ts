import type { Site } from "../records/site.js";

/** The mean over one period: a row of `wetdelay iwv --every`. NaN is missing. */
export interface IwvMean {
  /** The antenna. */
  readonly site: Site;
  /** The period's start, in milliseconds since 1970 UTC. */
  readonly timeMs: number;
  /** Its end, which belongs to the next period. */
  readonly endMs: number;
  /** The mean of the accepted epochs, where the status is `ok`. */
  readonly iwvKgm2: number;
  /** Its standard uncertainty. It leaves out what the air did while there were no epochs. */
  readonly sigmaKgm2: number;
  /** The sample standard deviation of those epochs. */
  readonly spreadKgm2: number;
  /** How many epochs were accepted. */
  readonly n: number;
  /** How many had no result. */
  readonly nRejected: number;
  /** `n`, as a share of the epochs that the station's sampling puts in the period. */
  readonly coveragePct: number;
  /** The model's id. */
  readonly model: string;
  /** Each source of weather among the accepted epochs, with semicolons between; or `none`. */
  readonly weatherSource: string;
  /** `ok`; `low-coverage`; or, where no epoch was accepted, their commonest status, which is `no-delay` in a gap. */
  readonly status: string;
  /** Each note of the accepted epochs, with semicolons between. */
  readonly note: string;
}

/** The status of a period that has some results, but too few. */
export const LOW_COVERAGE = "low-coverage";

/** With less than half of a period, a mean says more of the hours that were seen than of the period. */
export const DEFAULT_MIN_COVERAGE_PCT = 50;

import type { Origin } from "./problem.js";
import type { Site } from "./site.js";

/** What one sounding says of the air above a site: a row of `wetdelay tm`. NaN is missing. */
export interface Column {
  /** Tells the record types apart. */
  readonly kind: "column";
  /** Where its sounding, or its row, was read. */
  readonly origin: Origin;
  /** The launch site; `heightM` is the height of the column's base. */
  readonly site: Site;
  /** The nominal hour, in milliseconds since 1970 UTC; NaN for a ready sample without a time. */
  readonly timeMs: number;
  /** The launch: as the file gives it, or else `timeMs` where that is no synoptic hour. */
  readonly launchTimeMs: number;
  /** Surface pressure. */
  readonly psHpa: number;
  /** Surface temperature. */
  readonly tsK: number;
  /** Surface vapour pressure. */
  readonly esHpa: number;
  /** Weighted mean temperature. */
  readonly tmK: number;
  /** Integrated water vapour. */
  readonly iwvKgm2: number;
  /** Zenith wet delay. */
  readonly zwdMm: number;
  /** Zenith hydrostatic delay. */
  readonly zhdMm: number;
  /** How many levels have pressure, temperature and humidity. */
  readonly levels: number;
  /** The pressure of the highest such level. */
  readonly topHpa: number;
  /** `ok`, or the name of the rule that rejected it. Only an `ok` column has Tm, IWV and delays. */
  readonly status: string;
  /**
   * What to know of the result: `part-a-only` for a TEMP report without its significant levels, and
   * `first-row-below-ground` where a later row was taken as the surface.
   */
  readonly caveat?: string;
}

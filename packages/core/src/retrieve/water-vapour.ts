import type { Site } from "../records/site.js";
import type { IwvUncertainty } from "./uncertainty.js";

/** The result at one GNSS epoch: a row of `wetdelay iwv`. NaN is missing. */
export interface WaterVapour {
  /** The antenna. */
  readonly site: Site;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs: number;
  /** Zenith total delay. */
  readonly ztdMm: number;
  /** Zenith hydrostatic delay. */
  readonly zhdMm: number;
  /** Zenith wet delay. */
  readonly zwdMm: number;
  /** Pressure at the antenna; NaN where the file's own wet delay was used and the file gives none. */
  readonly psHpa: number;
  /** Temperature at the antenna. */
  readonly tsK: number;
  /** The model's Tm. */
  readonly tmK: number;
  /** Integrated water vapour. */
  readonly iwvKgm2: number;
  /** Its uncertainty, where there is a result. */
  readonly uncertainty: IwvUncertainty | undefined;
  /** The model's id. */
  readonly model: string;
  /**
   * Where the hydrostatic delay came from: `measured`, `altimeter`, `sea-level`, `file`, a weather model's id, or
   * `none`. Where the model's temperature came from elsewhere, that follows after a plus sign.
   */
  readonly weatherSource: string;
  /** How far pressure was reduced, from the sensor up to the antenna. */
  readonly heightCorrectionM: number;
  /** `ok`, or one of {@link EPOCH_STATUSES}. */
  readonly status: string;
  /** What the model had to say, such as that it used a simpler form. */
  readonly note: string;
}

/** What each status of an epoch without a result means, and what to do about it. */
export const EPOCH_STATUSES: Readonly<Record<string, string>> = {
  "no-delay": "The file has no delay at this epoch.",
  "impossible-delay":
    "The total delay, or the wet delay that is left of it, cannot occur; check the pressure and the units.",
  "delay-flagged": "The producer marks this delay as poor; --qc max-delay-flag=off accepts it.",
  "delay-unconverged": "The filter that estimated this delay had not converged; --qc max-delay-flag=off accepts it.",
  "delay-uncertain": "The delay's formal error is far above the station's usual; see --qc max-formal-error-ratio.",
  "delay-spike":
    "The delay stands further above or below its neighbours than weather takes it; see --qc max-delay-spike-sigmas.",
  "no-pressure": "No pressure near this epoch; give weather or ERA5 files, --gpt3 FILE or --standard-atmosphere.",
  "no-temperature":
    "The model needs a temperature; give weather files or --gpt3 FILE, or use --model from-file where the delay file has Tm.",
  "no-position": "The station's position or height is unknown; give it with --stations FILE.",
  "no-tm": "The model has no Tm at this epoch.",
  "weather-impossible": "Pressure or temperature cannot occur at this station.",
  "weather-stuck": "Pressure or temperature has kept one value for too long.",
  "weather-spike": "Pressure or temperature jumps faster than weather does.",
  "sea-level-pressure":
    "The pressure is too high for the station's height, and seems reduced to sea level; give station pressure, or name the column with --columns sea_level_pressure=HEADING.",
  "pressure-offset":
    "The record's pressure is far from that of ERA5, GPT3, a sonde or its latitude; check the barometer and the heights (--stations).",
};

/** The adjustable limits of the checks that set delays and pressure against what is expected at a station. Infinity switches one off. */
export interface GnssLimits {
  /** How far a delay may stand above or below both its neighbours, in standard deviations of the station's steps. */
  readonly maxDelaySpikeSigmas: number;
  /** How many times the station's usual formal error that of one epoch may be. */
  readonly maxFormalErrorRatio: number;
  /** The highest of the producer's flags that is accepted: 0 is none, 1 poor samples, 2 unconverged ones too. */
  readonly maxDelayFlag: number;
  /** How far a long record's pressure, at sea level, may be outside what occurs at its latitude. */
  readonly maxLatitudeOffsetHpa: number;
  /** How far a long record's pressure may be from that of ERA5, GPT3 or a sonde. */
  readonly maxPressureBiasHpa: number;
  /** The share of a station's IWV, in per cent, that may be well below zero or above saturation without a warning. */
  readonly maxUnphysicalIwvPct: number;
}

/** The limits that apply unless they are changed. */
export const DEFAULT_GNSS_LIMITS: GnssLimits = {
  maxDelaySpikeSigmas: 6,
  maxFormalErrorRatio: 5,
  maxDelayFlag: 0,
  maxLatitudeOffsetHpa: 2,
  maxPressureBiasHpa: 4,
  maxUnphysicalIwvPct: 10,
};

/** The adjustable limits of the quality rules for soundings. */
export interface QualityLimits {
  /** The fewest levels with pressure, temperature and humidity. */
  readonly minLevels: number;
  /** Humidity must reach this pressure. Above 300 hPa lies under 1% of the vapour. */
  readonly humidityTopHpa: number;
  /** The widest step between levels with humidity, below `humidityTopHpa`. */
  readonly maxGapHpa: number;
  /** How far surface pressure may be from the standard atmosphere's at the station's height. */
  readonly maxSurfaceOffsetHpa: number;
  /** How far the surface level may be from the station's height. */
  readonly maxSurfaceOffsetM: number;
  /** The highest relative humidity. Rounding and wet sensors give a little over 100%. */
  readonly maxHumidityPct: number;
  /** How much more the air may cool through a layer than dry air does on rising. */
  readonly maxSuperadiabaticK: number;
  /** How far two temperatures at one pressure may differ. */
  readonly maxRepeatConflictK: number;
  /** How far pressure may rise on the way up. Small reversals are sorted. */
  readonly maxReversalHpa: number;
  /** How far a standard level that is given as the surface may be from the station's height. */
  readonly maxGroundOffsetM?: number;
  /** How much warmer than the surface the air right above may be. Deep inversions and frosty air are allowed more. */
  readonly maxSurfaceInversionK?: number;
  /** How much warmer the surface may be than the air 20 hPa above it would be on sinking. */
  readonly maxSurfaceExcessK?: number;
  /** How far surface temperature may be beyond the extremes of its latitude and height. */
  readonly maxClimateExcessK?: number;
  /** How far pressure at sea level may be above the strongest high that occurs in air so warm. */
  readonly maxClimateExcessHpa?: number;
  /** How far reported heights may be from those that the pressures and temperatures give. */
  readonly maxHeightErrorM?: number;
  /** How far Ts may be outside the middle half of its season. A changeable climate is allowed more. */
  readonly maxSeasonOffsetK?: number;
  /** The same for Ps. */
  readonly maxSeasonOffsetHpa?: number;
}

/** The limits that apply unless they are changed. */
export const DEFAULT_QUALITY_LIMITS: Required<QualityLimits> = {
  minLevels: 5,
  humidityTopHpa: 300,
  maxGapHpa: 200,
  maxSurfaceOffsetHpa: 80,
  maxSurfaceOffsetM: 100,
  maxHumidityPct: 110,
  maxSuperadiabaticK: 10,
  maxRepeatConflictK: 3,
  maxReversalHpa: 10,
  maxGroundOffsetM: 20,
  maxSurfaceInversionK: 15,
  maxSurfaceExcessK: 10,
  maxClimateExcessK: 5,
  maxClimateExcessHpa: 5,
  maxHeightErrorM: 150,
  maxSeasonOffsetK: 8,
  maxSeasonOffsetHpa: 10,
};

/** The adjustable limits of the quality rules for surface weather. */
export interface WeatherLimits {
  /** How far pressure may be from the standard atmosphere's at the sensor's height. */
  readonly maxPressureOffsetHpa: number;
  /** The largest real step in pressure: this much, and as much again for each hour between the readings. */
  readonly maxPressureStepHpa: number;
  /** The same for temperature. */
  readonly maxTemperatureStepK: number;
  /** How long pressure or temperature may keep one value; twice this for a sensor that reports whole units. */
  readonly maxStuckHours: number;
}

/** The limits that apply unless they are changed. */
export const DEFAULT_WEATHER_LIMITS: WeatherLimits = {
  maxPressureOffsetHpa: 90,
  maxPressureStepHpa: 3,
  maxTemperatureStepK: 8,
  maxStuckHours: 12,
};

/** A level that has pressure and temperature. */
export interface ProfileLevel {
  pressureHpa: number;
  heightM: number;
  temperatureK: number;
  dewPointK: number;
  /** e_sat at its temperature. */
  saturationHpa: number;
  /** e/e_sat, from the dew point where there is one; NaN where the level has no humidity. */
  saturationRatio: number;
}

/** The part of a sounding that can be integrated, and what was wrong with its order. */
export interface Profile {
  /** Levels with pressure and temperature, from the surface up, each pressure once. */
  readonly levels: readonly ProfileLevel[];
  /** Those of them that have humidity. */
  readonly humid: readonly ProfileLevel[];
  /** The surface, where it has pressure and temperature. */
  readonly surface: ProfileLevel | undefined;
  /** The furthest that a level's pressure rose above that of a level before it. */
  readonly reversalHpa: number;
  /** The largest disagreement in temperature between levels at one pressure. */
  readonly repeatConflictK: number;
}

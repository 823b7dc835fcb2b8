import { pressureAfterRiseHpa } from "../physics/barometry.js";
import { RADIANS_PER_DEGREE } from "../physics/constants.js";
import type { Range } from "../records/range.js";
import type { ModelledWeather } from "../records/weather-model.js";

/**
 * The lowest and highest mean pressure at sea level along each tenth parallel from the South Pole, in hPa: over a
 * year, then at any season. Rounded from the cells of GPT3's 5° grid, each reduced by `climatePressureRatio`.
 */
const MEANS_HPA: readonly (readonly [number, number, number, number])[] = [
  [980, 1010, 975, 1025],
  [980, 1006, 975, 1023],
  [979, 1000, 973, 1012],
  [981, 995, 976, 998],
  [993, 1010, 989, 1013],
  [1010, 1020, 1006, 1022],
  [1012, 1023, 1008, 1027],
  [1010, 1020, 1005, 1023],
  [1008, 1015, 1006, 1018],
  [1008, 1013, 1007, 1016],
  [1008, 1014, 1001, 1015],
  [1007, 1018, 997, 1020],
  [1007, 1023, 998, 1027],
  [1012, 1024, 1002, 1032],
  [1007, 1022, 997, 1030],
  [1005, 1019, 997, 1028],
  [1006, 1026, 1001, 1045],
  [1009, 1024, 1003, 1040],
  [1012, 1018, 1008, 1025],
];

/** What mean pressure at sea level can be at a latitude, over all the year or in some season. */
export function meanSeaLevelRangeHpa(latDeg: number, isWholeYear: boolean): Range {
  const position = Math.min((latDeg + 90) / 10, MEANS_HPA.length - 1.001);
  const row = Math.floor(position);
  const at = (column: number): number => {
    const [south = NaN, north = NaN] = [MEANS_HPA[row]?.[column], MEANS_HPA[row + 1]?.[column]];
    return south + (position - row) * (north - south);
  };
  return isWholeYear ? [at(0), at(1)] : [at(2), at(3)];
}

/** Pressure at a height over that at sea level, in air whose virtual temperature there is 255 + 48 cos²φ K. */
export function climatePressureRatio(latDeg: number, heightM: number): number {
  return pressureAfterRiseHpa(1, 255 + 48 * Math.cos(latDeg * RADIANS_PER_DEGREE) ** 2, heightM);
}

/** How far a day's pressure is from its season's: 3 hPa on the equator, 8 at 45° and 13 at a pole. */
export function weatherSigmaHpa(latDeg: number): number {
  return 3 + 10 * Math.sin(latDeg * RADIANS_PER_DEGREE) ** 2;
}

/** A model that knows the day's weather, as ERA5 does, is within this. One that knows only the season is not. */
const MAX_ANALYSIS_SIGMA_HPA = 2.5;

/** Whether a model's answer is a climate's, as those of GPT3 and the standard atmosphere are. */
export function isClimatic({ pressureSigmaHpa }: ModelledWeather): boolean {
  return pressureSigmaHpa > MAX_ANALYSIS_SIGMA_HPA;
}

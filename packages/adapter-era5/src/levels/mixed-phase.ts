const TRIPLE_POINT_K = 273.16;
const ALL_ICE_K = 250.16;

const tetensHpa = (temperatureK: number, a3: number, a4K: number): number =>
  6.1121 * Math.exp((a3 * (temperatureK - TRIPLE_POINT_K)) / (temperatureK - a4K));

/**
 * The saturation pressure to which ERA5's relative humidity refers: over water above 0 °C, over ice below −23 °C, and
 * between them a blend whose share of water is quadratic in temperature. The constants are those of ECMWF's model.
 */
export function mixedPhaseSaturationHpa(temperatureK: number): number {
  const water = Math.min(1, Math.max(0, (temperatureK - ALL_ICE_K) / (TRIPLE_POINT_K - ALL_ICE_K))) ** 2;
  return water * tetensHpa(temperatureK, 17.502, 32.19) + (1 - water) * tetensHpa(temperatureK, 22.587, -0.7);
}

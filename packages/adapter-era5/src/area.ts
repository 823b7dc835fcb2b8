import { type Place, wrapLongitudeDeg } from "@wetdelay/core";
import type { Grid } from "./block.js";

/** A grid point and its share of a place's value. */
export interface Corner {
  readonly lat: number;
  readonly lon: number;
  readonly weight: number;
}

/** Half of ERA5's 0.25°: a point on the edge, or a file's only point, stands for its own cell. */
const EDGE_MARGIN_DEG = 0.126;
/** Coordinates are stored as 32-bit floats. */
const SAME_DEG = 1e-4;

const eastwardDeg = (differenceDeg: number): number => ((differenceDeg % 360) + 360) % 360;

/** The steps from each value to the next one up, round the circle. */
function stepsOf(valuesDeg: readonly number[]): { fromDeg: number; stepDeg: number }[] {
  const sorted = valuesDeg.map(eastwardDeg).sort((a, b) => a - b);
  return sorted.map((fromDeg, index) => ({
    fromDeg,
    stepDeg: (sorted[index + 1] ?? (sorted[0] as number) + 360) - fromDeg,
  }));
}

/** A wider step than this is the outside of the area, or a hole in it. */
function widestCellDeg(valuesDeg: readonly number[]): number {
  return (
    1.5 * stepsOf(valuesDeg).reduce((least, { stepDeg }) => (stepDeg > SAME_DEG ? Math.min(least, stepDeg) : least), 90)
  );
}

/** Linear weights along one axis; none outside it. Working round the circle suits any order and either convention. */
function weightsAlong(valuesDeg: readonly number[], atDeg: number): (readonly [index: number, weight: number])[] {
  const nearest = (sign: number): readonly [index: number, distanceDeg: number] => {
    const distances = valuesDeg.map((value) => eastwardDeg(sign * (value - atDeg)));
    const least = distances.reduce((a, b) => Math.min(a, b));
    return [distances.indexOf(least), least];
  };
  const [below, belowDeg] = nearest(-1);
  const [above, aboveDeg] = nearest(1);
  const widthDeg = belowDeg + aboveDeg;
  const nearestDeg = Math.min(belowDeg, aboveDeg);
  if (nearestDeg > SAME_DEG && widthDeg <= widestCellDeg(valuesDeg)) {
    return [
      [below, aboveDeg / widthDeg],
      [above, belowDeg / widthDeg],
    ];
  }
  return nearestDeg <= EDGE_MARGIN_DEG ? [[belowDeg < aboveDeg ? below : above, 1]] : [];
}

/** The grid points around a place, with bilinear weights; none outside the file's area. */
export function cornersOf({ latDeg, lonDeg }: Grid, place: Place): Corner[] {
  if (!(Math.abs(place.latDeg) <= 90)) return [];
  const alongLon = weightsAlong(lonDeg, place.lonDeg);
  return weightsAlong(latDeg, place.latDeg).flatMap(([lat, latWeight]) =>
    alongLon.map(([lon, lonWeight]) => ({ lat, lon, weight: latWeight * lonWeight })),
  );
}

const degrees = (value: number, signs: string): string =>
  `${Number(Math.abs(value).toFixed(3))}°${signs[value < 0 ? 1 : 0]}`;
const span = (from: string, to: string): string => (from === to ? from : `${from} to ${to}`);
const latitudeText = (latDeg: number): string => degrees(latDeg, "NS");
const longitudeText = (lonDeg: number): string => degrees(wrapLongitudeDeg(lonDeg), "EW");

/** A position, such as `32.23°N, 110.96°W`. */
export const positionText = ({ latDeg, lonDeg }: Place): string => `${latitudeText(latDeg)}, ${longitudeText(lonDeg)}`;

/** A file's area, such as `39°N to 40°N, 9°W to 8°W`. */
export function areaText({ latDeg, lonDeg }: Grid): string {
  const lats = latDeg.toSorted((a, b) => a - b);
  const outside = stepsOf(lonDeg).reduce((widest, step) => (step.stepDeg > widest.stepDeg ? step : widest));
  const lons =
    outside.stepDeg <= widestCellDeg(lonDeg)
      ? "every longitude"
      : span(longitudeText(outside.fromDeg + outside.stepDeg), longitudeText(outside.fromDeg));
  return `${span(latitudeText(lats[0] ?? NaN), latitudeText(lats.at(-1) ?? NaN))}, ${lons}`;
}

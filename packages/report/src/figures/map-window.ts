import { clamp, distanceKm, RADIANS_PER_DEGREE, type Range, rangeOf, wrapLongitudeDeg } from "@wetdelay/core";

/** A point on the Earth. */
export interface Located {
  readonly latDeg: number;
  readonly lonDeg: number;
}

/** A rectangle of the Earth. Its longitudes ascend, so across the date line they go beyond 180. */
export interface MapWindow {
  readonly latDeg: Range;
  readonly lonDeg: Range;
}

export const middleOf = ([low, high]: Range): number => (low + high) / 2;
export const spanOf = ([low, high]: Range): number => high - low;

/** The length of a degree of longitude against one of latitude, held up near the poles. */
const squeezeAt = (latDeg: number): number => Math.max(0.1, Math.cos(latDeg * RADIANS_PER_DEGREE));

/** The smallest window that holds some points: it leaves out the widest gap between their longitudes. */
export function boundsOf(points: readonly Located[]): MapWindow {
  const lons = points.map(({ lonDeg }) => lonDeg).sort((a, b) => a - b);
  const gaps = lons.map((lon, index) => lon - (lons[index - 1] ?? (lons.at(-1) as number) - 360));
  const widest = rangeOf(gaps)?.[1] ?? 360;
  const west = lons[gaps.indexOf(widest)] ?? 0;
  return { latDeg: rangeOf(points.map(({ latDeg }) => latDeg)) ?? [0, 0], lonDeg: [west, west + 360 - widest] };
}

/** The longer side of a window, in degrees of a great circle. */
export const sizeDeg = ({ latDeg, lonDeg }: MapWindow): number =>
  Math.max(spanOf(latDeg), spanOf(lonDeg) * squeezeAt(middleOf(latDeg)));

/** In a large network, the nearest three fifths of its points to one of them, where those crowd a small part of it. */
export function crowdAmong<Point extends Located>(points: readonly Point[]): Point[] | undefined {
  if (points.length < 20) return undefined;
  const count = Math.ceil(0.6 * points.length);
  const stride = Math.ceil(points.length / 40);
  const [crowd] = points
    .filter((_, index) => index % stride === 0)
    .map((centre) => {
      const byDistance = points.map((point) => ({ point, km: distanceKm(centre, point) })).sort((a, b) => a.km - b.km);
      return byDistance.slice(0, count).map(({ point }) => point);
    })
    .sort((a, b) => sizeDeg(boundsOf(a)) - sizeDeg(boundsOf(b)));
  return crowd && sizeDeg(boundsOf(crowd)) < 0.35 * sizeDeg(boundsOf(points)) ? crowd : undefined;
}

/** Whether one scale bar serves the whole window, to about a fifth. */
export const hasOneScale = ({ latDeg }: MapWindow): boolean =>
  Math.abs(middleOf(latDeg)) < 80 &&
  latDeg.every((edgeDeg) => Math.abs(squeezeAt(edgeDeg) / squeezeAt(middleOf(latDeg)) - 1) < 0.2);

export const WORLD: MapWindow = { latDeg: [-90, 90], lonDeg: [-180, 180] };

/**
 * A window about some bounds, at least `minHeightDeg` high, that is true to shape at its middle latitude in a frame
 * of this width to height. The whole world where no such window fits.
 */
export function windowAbout(bounds: MapWindow, aspect: number, minHeightDeg: number): MapWindow {
  const widthDeg = spanOf(bounds.lonDeg) * squeezeAt(middleOf(bounds.latDeg));
  const heightDeg = Math.max(minHeightDeg, 1.4 * spanOf(bounds.latDeg), (1.5 * widthDeg) / aspect);
  if (heightDeg > 140) return WORLD;
  const latDeg = clamp(middleOf(bounds.latDeg), [heightDeg / 2 - 90, 90 - heightDeg / 2]);
  const halfWidthDeg = (heightDeg * aspect) / squeezeAt(latDeg) / 2;
  const lonDeg = middleOf(bounds.lonDeg);
  if (halfWidthDeg > 170) return WORLD;
  return {
    latDeg: [latDeg - heightDeg / 2, latDeg + heightDeg / 2],
    lonDeg: [lonDeg - halfWidthDeg, lonDeg + halfWidthDeg],
  };
}

/** A longitude as this window counts it. */
export function lonIn(window: MapWindow, lonDeg: number): number {
  const middleDeg = middleOf(window.lonDeg);
  return middleDeg + wrapLongitudeDeg(lonDeg - middleDeg);
}

const TICK_STEPS_DEG = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 90];

/** Round degrees in a range, at most `count` steps of them. */
export function degreeTicks([low, high]: Range, count: number): number[] {
  const step = TICK_STEPS_DEG.find((candidate) => (high - low) / candidate <= count) ?? 90;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** "32.5°N", "111°W", "180°". */
export function degreeText(degrees: number, [negative, positive]: "SN" | "WE"): string {
  const value = Number(wrapLongitudeDeg(degrees).toFixed(2));
  return `${Math.abs(value)}°${value % 180 === 0 ? "" : value < 0 ? negative : positive}`;
}

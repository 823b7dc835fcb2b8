import { isWithin, type Range, type Site, wrapLongitudeDeg } from "@wetdelay/core";
import type { LineScanner } from "@wetdelay/io";

const HEIGHTS_M: Range = [-1000, 9000];

export const NO_SITE = "it does not start with a station, its latitude, its longitude and its height on the ground";

/** Reads how both of NGL's lists start: name, latitude, longitude (from −360 or to 360) and ellipsoidal height. */
export function readSite(line: LineScanner): Site | undefined {
  const id = line.word();
  const [latDeg, lonDeg, ellipsoidHeightM] = [line.number(), line.number(), line.number()];
  const isPlace = Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360 && isWithin(ellipsoidHeightM, HEIGHTS_M);
  return isPlace ? { id, latDeg, lonDeg: wrapLongitudeDeg(lonDeg), ellipsoidHeightM } : undefined;
}

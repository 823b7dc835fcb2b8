import { type Geodetic, geodeticOfCartesian, type Station } from "@wetdelay/core";
import type { LineScanner } from "@wetdelay/io";

/** For `listsStations`, in a format that holds nothing else. */
export const always = (): boolean => true;

/** Reads `X Y Z` in metres. Undefined where that is no place on the ground. */
export function readCartesian(line: LineScanner): Geodetic | undefined {
  return geodeticOfCartesian(line.number(), line.number(), line.number());
}

/** A listed station. Delays are of the antenna, so its height over the marker is added where the file gives it. */
export function stationAt(origin: Station["origin"], id: string, marker: Geodetic, antennaUpM = 0): Station {
  return { kind: "station", origin, site: { id, ...marker, ellipsoidHeightM: marker.ellipsoidHeightM + antennaUpM } };
}

export const NO_POSITION = "its X, Y and Z are not a place on the ground, in metres";

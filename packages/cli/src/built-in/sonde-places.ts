import type { Position } from "@wetdelay/core";
import { SONDE_PLACE_ROWS } from "./sonde-place-rows.js";

/** Where the upper-air station with this WMO number is, to a hundredth of a degree. */
export function sondePlace(wmoNumber: string): Position | undefined {
  const [, lat, lon] =
    SONDE_PLACE_ROWS.split("\n")
      .find((row) => row.startsWith(`${wmoNumber} `))
      ?.split(" ") ?? [];
  return lat === undefined ? undefined : { latDeg: Number(lat), lonDeg: Number(lon) };
}

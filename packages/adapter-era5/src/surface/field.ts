import { type Field, geopotentialHeightM } from "@wetdelay/core";
import { SURFACE_NAMES } from "../block.js";
import type { Cube } from "../cube.js";
import { extentOf } from "../extent.js";
import { allMissing, atPlaces } from "../localities.js";
import { REQUEST } from "../request.js";
import type { Ground } from "./ground.js";
import { reducer } from "./reduce.js";

/** Pressure is then unsure by 5 hPa, which is no better than a climatology. */
const MAX_REDUCTION_M = 1500;

/** What a cube of single levels holds, in a phrase. */
export const surfaceContents = ({ variables }: Cube): string =>
  `single levels (${SURFACE_NAMES.filter((name) => variables.has(name)).join(", ")})`;

/** Single levels as a field: pressure, temperature and humidity at a station's height, but no Tm and no profiles. */
export function surfaceFieldOf(cube: Cube, ground: Ground): Field {
  const { lacks, weatherAt } = atPlaces(cube, (place, corners) => {
    const heightM = geopotentialHeightM(place.heightM, place.latDeg);
    const footings = corners
      .map((corner) => ({ point: [{ ...corner, weight: 1 }], weight: corner.weight, groundM: ground.heightM(corner) }))
      .map((footing) => ({ ...footing, riseM: heightM - footing.groundM }))
      .filter(({ riseM }) => Number.isFinite(riseM));
    const reachM = footings.reduce((sum, { weight, riseM }) => sum + weight * Math.abs(riseM), 0);
    const at = reducer(cube, footings, ground.sigmaM);
    const lack = (): string | undefined => {
      if (reachM > MAX_REDUCTION_M)
        return `a height of ${Math.round(place.heightM)} m is over ${MAX_REDUCTION_M} m from ERA5's ground, too far for single levels; ${REQUEST}`;
      if (cube.timesMs.some((timeMs) => at(timeMs))) return undefined;
      return `${allMissing(place)}, or do not suit the height of the ground ${ground.file ? `in ${ground.file}` : "given by --era5-height"}`;
    };
    return { lack: lack(), weatherAt: at };
  });
  return {
    kind: "field",
    id: "era5",
    origin: { file: cube.files[0] ?? "" },
    timeMs: cube.timesMs,
    extent: extentOf(cube, `${surfaceContents(cube)}, which give weather but no Tm`),
    hasProfiles: false,
    lacks,
    weatherAt,
    profiles: () => [],
  };
}

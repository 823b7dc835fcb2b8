import {
  columnOf,
  type Field,
  geopotentialHeightM,
  levelColumns,
  type Place,
  type Site,
  type Sounding,
} from "@wetdelay/core";
import { type Corner, cornersOf } from "../area.js";
import type { Cube } from "../cube.js";
import { extentOf } from "../extent.js";
import { allMissing, atPlaces } from "../localities.js";
import { REQUEST } from "../request.js";
import { airLevelsOf } from "./air-levels.js";
import { type Ascent, ascentAtPressure, ascentFrom, MAX_DESCENT_M } from "./ascent.js";
import { stackOf } from "./stack.js";
import { weatherOf } from "./weather.js";

/** Pressure levels as a field. Without geopotential, the surface pressure of an `anchor` gives the levels their heights. */
export function levelFieldOf(cube: Cube, anchor?: Field): Field {
  const stack = stackOf(cube);
  const hasHeights = cube.variables.has("z") || anchor !== undefined;

  function ascentAt(place: Place, corners: readonly Corner[], timeMs: number): Ascent | undefined {
    const levels = airLevelsOf(stack, corners, timeMs);
    const heightM = geopotentialHeightM(place.heightM, place.latDeg);
    return anchor
      ? ascentAtPressure(levels, heightM, anchor.weatherAt(place, timeMs)?.pressureHpa ?? NaN)
      : ascentFrom(levels, heightM);
  }

  const soundingOf = (site: Site, timeMs: number, ascent: Ascent | undefined): Sounding => ({
    kind: "sounding",
    origin: { file: cube.fileAt(timeMs) },
    site,
    timeMs,
    launchTimeMs: timeMs,
    ...levelColumns(ascent ? [ascent.surface, ...ascent.above] : []),
    ...(ascent ? { surfaceIndex: 0 } : { defect: "unreadable" }),
  });

  /** Without geopotential the station's pressure is a guess: good enough for Tm, but not for IWV or a delay. */
  const levelsAlone = (site: Site, timeMs: number, ascent: Ascent): Sounding => {
    const { surfaceIndex: _, ...sounding } = soundingOf(site, timeMs, ascent);
    return { ...sounding, ...levelColumns(ascent.above.map((level) => ({ ...level, heightM: NaN }))) };
  };

  function lackAt(place: Place, corners: readonly Corner[]): string | undefined {
    if (cube.timesMs.some((timeMs) => ascentAt(place, corners, timeMs))) return undefined;
    if (cube.timesMs.every((timeMs) => airLevelsOf(stack, corners, timeMs).length === 0)) return allMissing(place);
    return (
      anchor?.lacks(place) ??
      `a height of ${Math.round(place.heightM)} m is above the file's levels, or over ${MAX_DESCENT_M} m below them; ${REQUEST}`
    );
  }

  const { lacks, weatherAt } = atPlaces(cube, (place, corners) => {
    const site = { id: "", ...place };
    return {
      lack: lackAt(place, corners),
      weatherAt(timeMs) {
        const ascent = ascentAt(place, corners, timeMs);
        const weather = ascent && weatherOf(ascent, columnOf(soundingOf(site, timeMs, ascent)).tmK, hasHeights);
        return weather && anchor
          ? { ...weather, pressureSigmaHpa: anchor.weatherAt(place, timeMs)?.pressureSigmaHpa ?? NaN }
          : weather;
      },
    };
  });

  return {
    kind: "field",
    id: "era5",
    origin: { file: cube.files[0] ?? "" },
    timeMs: cube.timesMs,
    extent: extentOf(cube, `${stack.length} levels from ${stack[0]?.pressureHpa} to ${stack.at(-1)?.pressureHpa} hPa`),
    lacks,
    weatherAt,
    *profiles(site) {
      if (lacks(site)) return;
      const corners = cornersOf(cube.grid, site);
      for (const timeMs of cube.timesMs) {
        const ascent = ascentAt(site, corners, timeMs);
        yield ascent && !hasHeights ? levelsAlone(site, timeMs, ascent) : soundingOf(site, timeMs, ascent);
      }
    },
  };
}

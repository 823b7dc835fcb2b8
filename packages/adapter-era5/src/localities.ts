import type { Field, ModelledWeather, Place } from "@wetdelay/core";
import { areaText, type Corner, cornersOf, positionText } from "./area.js";
import type { Cube } from "./cube.js";
import { weatherBetween } from "./weather.js";

/** What a kind of field works out for one place inside its area. */
interface Local {
  /** Why it has nothing there at any time. */
  readonly lack: string | undefined;
  /** The weather at one of the cube's times. */
  weatherAt(timeMs: number): ModelledWeather | undefined;
}

/** A place, and its weather at each of the cube's times, worked out when first asked for. */
interface Locality extends Place {
  readonly weatherAt: (index: number) => ModelledWeather | undefined;
  readonly lack: string | undefined;
}

/** Stations are worked through one by one, so few need remembering. */
const REMEMBERED_PLACES = 16;

/** The reason for a place whose grid points have nothing. */
export const allMissing = (place: Place): string =>
  `the file's values at ${positionText(place)} are all missing or impossible`;

/** A field's weather at any place and moment, from that at a place's grid points and the cube's own times. */
export function atPlaces(
  cube: Cube,
  localOf: (place: Place, corners: readonly Corner[]) => Local,
): Pick<Field, "lacks" | "weatherAt"> {
  const localities: Locality[] = [];

  function localityOf({ latDeg, lonDeg, heightM }: Place): Locality {
    for (const each of localities)
      if (each.latDeg === latDeg && each.lonDeg === lonDeg && each.heightM === heightM) return each;
    const place = { latDeg, lonDeg, heightM };
    const corners = cornersOf(cube.grid, place);
    const local = corners.length > 0 ? localOf(place, corners) : undefined;
    const lack = local
      ? local.lack
      : `${positionText(place)} is outside the file's area, ${areaText(cube.grid)}; request an area that holds the station`;
    const cache = new Map<number, ModelledWeather | undefined>();
    const weatherAt = (index: number): ModelledWeather | undefined => {
      if (!lack && !cache.has(index)) cache.set(index, local?.weatherAt(cube.timesMs[index] as number));
      return cache.get(index);
    };
    const locality = { ...place, weatherAt, lack };
    if (localities.unshift(locality) > REMEMBERED_PLACES) localities.pop();
    return locality;
  }

  return {
    lacks: (place) => localityOf(place).lack,
    weatherAt: (place, timeMs) => weatherBetween(cube.timesMs, localityOf(place).weatherAt, timeMs),
  };
}

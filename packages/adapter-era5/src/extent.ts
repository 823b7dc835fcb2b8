import { isoTime, valueAt } from "@wetdelay/core";
import { areaText } from "./area.js";
import type { Cube } from "./cube.js";

/** A cube's times, such as `744 times from 2020-01-01T00:00:00Z to 2020-01-31T23:00:00Z`. */
export function timesText({ timesMs }: Cube): string {
  const [first = "", last] = [0, timesMs.length - 1].map((index) => isoTime(valueAt(timesMs, index)));
  return timesMs.length === 1 ? first : `${timesMs.length} times from ${first} to ${last}`;
}

/** A cube's area and times, and then what it holds. */
export const extentOf = (cube: Cube, contents: string): string =>
  `${areaText(cube.grid)}; ${timesText(cube)}; ${contents}`;

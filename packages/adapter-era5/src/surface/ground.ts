import {
  GAS_CONSTANT_DRY,
  geopotentialHeightM,
  isWithin,
  type Range,
  STANDARD_GRAVITY,
  STANDARD_TEMPERATURE_K,
} from "@wetdelay/core";
import type { Corner } from "../area.js";
import { type Block, onGrid, SURFACE_LEVEL } from "../block.js";
import type { Cube } from "../cube.js";

/** The model's own ground, to which its surface pressure and 2 m temperature belong. */
export interface Ground {
  /** Its geopotential height at a grid point; NaN is unknown. */
  heightM(corner: Corner): number;
  /** The standard deviation of the true ground about a height that was stated for the whole area; 0 for the model's. */
  readonly sigmaM: number;
  /** The file that it comes from; undefined for a stated height. */
  readonly file: string | undefined;
}

/** ERA5's ground runs from below the Caspian to Tibet. */
export const GROUND_M: Range = [-500, 7000];
const SCALE_HEIGHT_M = (GAS_CONSTANT_DRY * STANDARD_TEMPERATURE_K) / STANDARD_GRAVITY;

/** The ground of a cube, from the first block that has every point of its grid. Its times do not matter. */
export function modelGround(cube: Cube, blocks: readonly Block[]): Ground | undefined {
  for (const each of blocks) {
    const block = onGrid(each, cube.grid);
    if (!block) continue;
    const heightM = ({ lat, lon }: Corner): number => {
      for (const time of block.timesMs.keys()) {
        const found = block.at(time, 0, lat, lon) / STANDARD_GRAVITY;
        if (isWithin(found, GROUND_M)) return found;
      }
      return NaN;
    };
    return { heightM, sigmaM: 0, file: block.file };
  }
  return undefined;
}

/** One height for a whole area. Surface pressure shows how level the ground really is: Δh = H · Δln p. */
export function statedGround({ grid, timesMs, variables }: Cube, heightM: number): Ground {
  const pressure = variables.get("sp")?.get(SURFACE_LEVEL);
  const heightsM = grid.latDeg
    .flatMap((_, lat) =>
      grid.lonDeg.map((_, lon) => pressure?.(timesMs[0] as number, [{ lat, lon, weight: 1 }]) ?? NaN),
    )
    .map((pascals) => SCALE_HEIGHT_M * Math.log(pascals))
    .filter(Number.isFinite);
  const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length || 0;
  const meanM = meanOf(heightsM);
  return {
    heightM: ({ lat }) => geopotentialHeightM(heightM, grid.latDeg[lat] as number),
    sigmaM: Math.sqrt(meanOf(heightsM.map((each) => (each - meanM) ** 2))),
    file: undefined,
  };
}

/** The points of a regular grid, in the file's order. */
export interface Grid {
  readonly latDeg: readonly number[];
  readonly lonDeg: readonly number[];
}

/** On pressure levels: temperature in K, geopotential in m²/s², specific humidity in kg/kg, relative humidity in %. */
export const LEVEL_NAMES = ["t", "z", "q", "r"] as const;
/** At the surface: pressure in Pa, and the 2 m temperature and dew point in K. */
export const SURFACE_NAMES = ["sp", "t2m", "d2m"] as const;
/** ERA5's short names, and `ground` for the geopotential of the surface, which ERA5 also calls `z`. */
export type Name = (typeof LEVEL_NAMES)[number] | (typeof SURFACE_NAMES)[number] | "ground";

/** The one level of a variable at the surface. */
export const SURFACE_LEVEL = 0;

/** One variable of one file, at each of some times and levels, whatever the file's format. */
export interface Block {
  readonly name: Name;
  readonly file: string;
  readonly grid: Grid;
  readonly timesMs: readonly number[];
  readonly levelsHpa: readonly number[];
  /** The value at an index along each of those. NaN is missing. */
  at(time: number, level: number, lat: number, lon: number): number;
}

/** What one file gives. */
export interface Part {
  readonly file: string;
  readonly blocks: readonly Block[];
  /** The names of its variables, for the message about a file with none that is used. */
  readonly held: string;
}

/** GRIB 1 stores thousandths of a degree. */
const SAME_POINT_DEG = 1.1e-3;

function indicesIn(own: readonly number[], wanted: readonly number[]): number[] | undefined {
  const indices: number[] = [];
  for (const [index, degrees] of wanted.entries()) {
    const isSame = (each = NaN): boolean => Math.abs(((each - degrees + 900) % 360) - 180) < SAME_POINT_DEG;
    const found = isSame(own[index]) ? index : own.findIndex((each) => isSame(each));
    if (found < 0) return undefined;
    indices.push(found);
  }
  return indices;
}

/** A block on another grid, in whatever order and convention; undefined unless it has each point of that grid. */
export function onGrid(block: Block, grid: Grid): Block | undefined {
  if (block.grid === grid) return block;
  const lats = indicesIn(block.grid.latDeg, grid.latDeg);
  const lons = lats && indicesIn(block.grid.lonDeg, grid.lonDeg);
  if (!lats || !lons) return undefined;
  return {
    ...block,
    grid,
    at: (time, level, lat, lon) => block.at(time, level, lats[lat] as number, lons[lon] as number),
  };
}

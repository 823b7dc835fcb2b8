import { distanceKm, type Place, type Position, problem, type Site, UsageError } from "@wetdelay/core";
import type { Batch } from "./batch.js";

/** A circle on the map. The two options go together. */
export interface AreaOptions {
  /** Its centre, in degrees north and east. */
  readonly near?: Pick<Place, "latDeg" | "lonDeg">;
  /** Its radius in km. */
  readonly radius?: number;
}

export type Area = Required<AreaOptions>;

export function checkedPosition({ latDeg, lonDeg }: Area["near"]): Area["near"] {
  if (!(Math.abs(latDeg) <= 90 && lonDeg >= -180 && lonDeg <= 360))
    throw new UsageError("near needs latDeg from -90 to 90, and lonDeg from -180 to 360");
  return { latDeg, lonDeg: lonDeg > 180 ? lonDeg - 360 : lonDeg };
}

export function areaOf({ near, radius }: AreaOptions): Area | undefined {
  if (near === undefined && radius === undefined) return undefined;
  if (!near || radius === undefined) throw new UsageError("--near LAT,LON and --radius KM go together");
  if (!(radius > 0)) throw new UsageError("--radius needs a number above 0");
  return { near: checkedPosition(near), radius };
}

/** The sites that have a position, with their distances, the nearest first. */
export function byDistance<Listed extends Site>(
  centre: Position,
  sites: readonly Listed[],
): { site: Listed; km: number }[] {
  const placed = sites.map((site) => ({ site, km: distanceKm(centre, site) })).filter(({ km }) => km >= 0);
  return placed.sort((a, b) => a.km - b.km);
}

/** The nearest first. Where there is none, that is reported, with `ifNoList` as the cause if there was no list. */
export function sitesInArea<Listed extends Site>(
  { near, radius }: Area,
  sites: readonly Listed[] | undefined,
  ifNoList: string,
  batch: Batch,
): Listed[] {
  const candidates = byDistance(near, sites ?? []);
  const within = candidates.filter(({ km }) => km <= radius);
  if (within.length === 0) {
    const [best] = candidates;
    const hint = best ? `; the nearest is ${best.site.id}, ${Math.ceil(best.km)} km away` : "";
    const cause = sites ? `no station is within ${radius} km${hint}` : ifNoList;
    batch.report(problem("error", { file: `--near ${near.latDeg},${near.lonDeg}` }, cause));
  }
  return within.map(({ site }) => site);
}

import type { DelaySeries, WeatherSeries } from "@wetdelay/core";
import type { Shelf } from "../host.js";
import { loader, partsOf, type Stored } from "../intake/series-store.js";

/** A run whose columns are on the threads' shelf. Only this goes from thread to thread, and the columns stay put. */
export interface ShelvedRun<Series> {
  readonly hollow: Series;
  readonly names: readonly string[];
  readonly epochs: number;
  readonly position: number;
}

type MaybeShelved<Series> = Stored<Series> & { readonly shelved?: ShelvedRun<Series> };

/** Puts a run on the shelf, unless it came from there. */
export function shelve<Series extends DelaySeries | WeatherSeries>(
  run: MaybeShelved<Series>,
  shelf: Shelf,
): ShelvedRun<Series> {
  if (run.shelved) return run.shelved;
  const { hollow, names, columns } = partsOf(run.load());
  return { hollow, names, epochs: run.epochs, position: shelf.put(columns) };
}

export function unshelve<Series extends DelaySeries | WeatherSeries>(
  shelved: ShelvedRun<Series>,
  shelf: Shelf,
): MaybeShelved<Series> {
  const { hollow, names, epochs, position } = shelved;
  const restore = (): Float64Array => shelf.get(position, names.length * epochs);
  return { ...hollow, epochs, shelved, load: loader(restore, epochs, names, hollow) };
}

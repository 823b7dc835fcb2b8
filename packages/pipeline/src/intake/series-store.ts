import type { DelaySeries, Located, WeatherSeries } from "@wetdelay/core";
import type { Scratch } from "../host.js";

/** Beyond this, runs wait in scratch space, so that memory holds one station and not a whole network. */
const MAX_HELD_BYTES = 48 * 2 ** 20;

/** A run whose columns may be in scratch space. */
export interface Stored<Series> extends Located {
  readonly epochs: number;
  load(): Series;
}

/** A run's columns with their names, and the rest of it. */
export function partsOf<Series extends DelaySeries | WeatherSeries>(series: Series) {
  const entries = Object.entries(series);
  const columns = entries.filter((entry): entry is [string, Float64Array] => entry[1] instanceof Float64Array);
  const hollow = Object.fromEntries(entries.filter(([, value]) => !(value instanceof Float64Array))) as Series;
  return { hollow, names: columns.map(([name]) => name), columns: columns.map(([, column]) => column) };
}

/** Keeps runs of delays and weather until every input has been read, since any file may hold any station. */
export class SeriesStore {
  private heldBytes = 0;

  constructor(
    private readonly scratch: Scratch | undefined,
    private readonly maxHeldBytes = MAX_HELD_BYTES,
  ) {}

  keep<Series extends DelaySeries | WeatherSeries>(series: Series): Stored<Series> {
    const { hollow, names, columns } = partsOf(series);
    const epochs = series.timeMs.length;
    const bytes = columns.length * series.timeMs.byteLength;
    if (!this.scratch || this.heldBytes + bytes <= this.maxHeldBytes) {
      this.heldBytes += bytes;
      return { ...hollow, epochs, load: held(series) };
    }
    const restore = this.scratch.store(columns);
    return { ...hollow, epochs, load: loader(restore, epochs, names, hollow) };
  }
}

// These are apart from `keep`, so that a closure does not hold on to the columns that it replaces.
const held =
  <Series>(series: Series) =>
  (): Series =>
    series;

export function loader<Series>(
  restore: () => Float64Array,
  epochs: number,
  names: readonly string[],
  hollow: Series,
): () => Series {
  return () => {
    const values = restore();
    return {
      ...hollow,
      ...Object.fromEntries(names.map((name, index) => [name, values.subarray(index * epochs, (index + 1) * epochs)])),
    };
  };
}

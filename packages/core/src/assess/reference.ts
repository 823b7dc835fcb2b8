import type { Samples } from "../column/sonde.js";
import type { Column } from "../records/column.js";
import type { Site } from "../records/site.js";
import { groupBy } from "../statistics/group-by.js";

/** IWV at one place from something other than a sonde, in order of time. What it does not give, such as Tm, is NaN. */
export interface ReferenceSeries extends Samples {
  /** Its place. One that has the name of a GNSS station needs no position. */
  readonly site: Site;
  /** What it is: `era5`, or the name of its file. */
  readonly reference: string;
}

/** Values of one name within about 10 km are one series. */
const placeKey = ({ site }: Column): string => `${site.id}|${site.latDeg?.toFixed(1)}|${site.lonDeg?.toFixed(1)}`;

/**
 * Sorts the `ok` columns that have a time and IWV into one series for each place, to assess GNSS stations against.
 *
 * @example
 * const references = referenceSeries(columns, "radiometer.csv");
 * const assessment = assessAgainstReference(station, references, { models: [model] });
 */
export function referenceSeries(columns: Iterable<Column>, reference: string): ReferenceSeries[] {
  const usable = [...columns].filter(
    ({ status, timeMs, iwvKgm2 }) => status === "ok" && !Number.isNaN(timeMs + iwvKgm2),
  );
  return Array.from(groupBy(usable, placeKey).values(), (own) => {
    own.sort((a, b) => a.timeMs - b.timeMs);
    const valuesOf = (name: keyof Samples): Float64Array => Float64Array.from(own, (column) => column[name]);
    const timeMs = valuesOf("timeMs");
    return {
      site: own[0].site,
      reference,
      timeMs,
      launchTimeMs: timeMs,
      psHpa: valuesOf("psHpa"),
      tsK: valuesOf("tsK"),
      esHpa: valuesOf("esHpa"),
      tmK: valuesOf("tmK"),
      iwvKgm2: valuesOf("iwvKgm2"),
      zwdMm: valuesOf("zwdMm"),
    };
  });
}

import type { Origin } from "./problem.js";
import type { Place, Site } from "./site.js";
import type { Sounding } from "./sounding.js";
import type { WeatherModel } from "./weather-model.js";

/** A gridded atmosphere, such as a reanalysis: weather, Tm and profiles at any place that it covers. */
export interface Field extends WeatherModel {
  /** Tells the record types apart. */
  readonly kind: "field";
  /** Its file. */
  readonly origin: Origin;
  /** The times that it holds, ascending, in milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** Its area, times and levels in a phrase, for messages. */
  readonly extent: string;
  /** False where it has only the weather at the surface, and so no Tm and no profiles. True by default. */
  readonly hasProfiles?: boolean;
  /** Why it has nothing for this place at any time, as a sentence; undefined where it covers the place. */
  lacks(place: Place): string | undefined;
  /** One profile for each time, starting at the site's height. */
  profiles(site: Site & Place): Iterable<Sounding>;
}

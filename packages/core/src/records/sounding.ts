import type { Origin } from "./problem.js";
import type { Site } from "./site.js";

/** A profile as columns of equal length, from the ground up. NaN is missing. */
export interface Levels {
  /** Pressure. */
  readonly pressureHpa: Float64Array;
  /** Geopotential height. */
  readonly heightM: Float64Array;
  /** Air temperature. */
  readonly temperatureK: Float64Array;
  /** Dew point, over liquid water. */
  readonly dewPointK: Float64Array;
  /** Relative humidity over liquid water, used where the dew point is missing. */
  readonly relativeHumidityPct: Float64Array;
}

/**
 * What an adapter found wrong with a sounding: it is cut short, some of its levels could not be read, or the file
 * gives its date and no hour. Quality control rejects it under the same name.
 */
export type SoundingDefect = "truncated" | "unreadable" | "no-time";

/** One ascent, as read. */
export interface Sounding extends Levels {
  /** Tells the record types apart. */
  readonly kind: "sounding";
  /** Where it starts in the file. */
  readonly origin: Origin;
  /** The launch site. */
  readonly site: Site;
  /** The nominal hour, in milliseconds since 1970 UTC. */
  readonly timeMs: number;
  /** The launch, where the file gives it. */
  readonly launchTimeMs?: number;
  /** Which level is the surface; absent where the file has none. Levels at higher pressure are below ground. */
  readonly surfaceIndex?: number;
  /** Set where the sounding must not give a result. */
  readonly defect?: SoundingDefect;
  /** Why its result is less sure than most: `part-a-only` for a TEMP report without its significant levels. */
  readonly caveat?: string;
  /** The separate messages that it was put together from, so that a correction can replace one of them. */
  readonly parts?: readonly SoundingPart[];
}

/** One of the messages in which an ascent was sent. */
export interface SoundingPart extends Levels, Pick<Sounding, "launchTimeMs" | "surfaceIndex" | "defect"> {
  /** Which part it is: `A` to `D` in a TEMP report. */
  readonly letter: string;
  /** 0 for an original, 1 for its first correction, and so on. */
  readonly correction: number;
}

/** One level of a profile. A value that is absent or NaN is missing. */
export type Level = { readonly [Name in keyof Levels]?: number };

/**
 * Turns a list of levels into columns.
 *
 * @example
 * levelColumns([{ pressureHpa: 1000, temperatureK: 300 }]).dewPointK; // Float64Array [NaN]
 */
export function levelColumns(levels: readonly Level[]): Levels {
  const column = (name: keyof Levels): Float64Array => new Float64Array(levels.map((level) => level[name] ?? NaN));
  return {
    pressureHpa: column("pressureHpa"),
    heightM: column("heightM"),
    temperatureK: column("temperatureK"),
    dewPointK: column("dewPointK"),
    relativeHumidityPct: column("relativeHumidityPct"),
  };
}

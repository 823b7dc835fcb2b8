import type { Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import type { NoticeOptions } from "../records/notice.js";
import { valueAt } from "../records/value-at.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { type StationNotices, stationNotices } from "../retrieve/station-notices.js";
import { distanceKm, nearest, within } from "../stations/distance.js";
import {
  matchesWithoutPressure,
  matchesWithoutTemperature,
  type OwnWeatherOptions,
  sondeWeather,
} from "./borrowed-weather.js";
import { ASSUMED_LEAD_MINUTES, type Match, matchAtLaunch } from "./match.js";

/** How a GNSS station is paired with a sonde. */
export interface PairingOptions extends NoticeOptions {
  /** The furthest that the sonde may be. */
  readonly maxDistanceKm?: number;
  /** The furthest that a GNSS epoch may be from the launch. */
  readonly windowMinutes?: number;
  /** Whether the sonde's IWV and Tm are corrected to the antenna's height. True by default. */
  readonly correctsHeight?: boolean;
}

/** Beyond this, heights affect Tm (Wang et al. 2005, as cited by Musa et al. 2017). */
const MAX_QUIET_HEIGHT_DIFF_M = 100;

export interface Pairing {
  /** The GNSS station, with the sonde's weather where it has none of its own. */
  readonly station: GnssStation;
  readonly borrowed: readonly ("pressure" | "temperature")[];
  readonly sonde: Sonde;
  readonly matches: readonly Match[];
  readonly distanceKm: number;
  readonly heightDiffM: number;
  /** The rise over which the sonde's column is corrected. */
  readonly correctionM: number;
}

function whyUnpaired(
  { site }: GnssStation,
  sondes: readonly Sonde[],
  maxDistanceKm: number,
  windowMinutes: number,
): [topic: string, why: string] {
  if (site.latDeg === undefined) return ["no position", "its position is unknown; give it with --stations FILE"];
  const closest = nearest(
    site,
    sondes.filter(({ tmK }) => tmK.length > 0),
    Infinity,
  );
  if (!closest)
    return ["no sonde", "no sonde has both a position and an accepted sounding; --stations FILE gives positions"];
  const km = distanceKm(site, closest.site);
  return km > maxDistanceKm
    ? [
        "too far",
        `the nearest sonde, ${closest.site.id}, is ${km.toFixed(0)} km away, and --max-distance is ${maxDistanceKm}`,
      ]
    : ["no launch", `it has no delay within ${windowMinutes} minutes of a launch at ${closest.site.id} that gave IWV`];
}

/** The rise over which a column is corrected. */
export function correctionOfM(heightDiffM: number, { correctsHeight = true }: PairingOptions): number {
  return correctsHeight && Math.abs(heightDiffM) >= 1 ? heightDiffM : 0;
}

/** Says how the antenna stands to the sonde or reference `id`, and what is done about it. */
export function tellOfHeights(
  heightDiffM: number,
  correctionM: number,
  id: string,
  kind: "sonde" | "reference",
  notices: StationNotices,
): void {
  const offset = `the antenna is ${Math.abs(heightDiffM).toFixed(0)} m ${heightDiffM > 0 ? "above" : "below"} ${id}`;
  const corrected = kind === "sonde" ? "the sonde's IWV and Tm are" : "the reference's IWV is";
  const action = correctionM === 0 ? "no correction is made" : `${corrected} corrected to its height`;
  if (Number.isNaN(heightDiffM)) {
    notices.warn("pair without heights", `its height cannot be compared with that of ${id}, so none is corrected for`);
  } else if (Math.abs(heightDiffM) > MAX_QUIET_HEIGHT_DIFF_M) {
    notices.warn(
      "pair far apart in height",
      `${offset}; heights that differ by over ${MAX_QUIET_HEIGHT_DIFF_M} m weaken the comparison, and ${action}`,
    );
  } else if (correctionM !== 0) notices.note("pair corrected in height", `${offset}, and ${action}`);
}

/** The station with the sonde's surface weather where it has none of its own, which the user is told. */
function withSondeWeather(
  station: GnssStation,
  { sonde, matches, heightDiffM }: Pick<Pairing, "sonde" | "matches" | "heightDiffM">,
  options: OwnWeatherOptions,
  notices: StationNotices,
): Pick<Pairing, "station" | "borrowed"> {
  // Each 8 m is 1 hPa, so without both heights the sonde's pressure says nothing of the antenna's.
  const levelled = Number.isNaN(heightDiffM) ? [] : matches;
  const pressure = matchesWithoutPressure(station, levelled, options).filter(
    ({ sounding }) => valueAt(sonde.psHpa, sounding) > 0,
  );
  const lacking = { pressure, temperature: matchesWithoutTemperature(station, matches) };
  const borrowed = (["pressure", "temperature"] as const).filter((quantity) => lacking[quantity].length > 0);
  if (borrowed.length === 0) return { station, borrowed };
  if (pressure.length > 0) {
    const when = pressure.length < matches.length ? ` at ${pressure.length} of ${matches.length} launches` : "";
    notices.note(
      "the sonde's pressure",
      `it has no pressure of its own${when}, so it is assessed with the surface pressure of the sonde ${sonde.site.id}, reduced to the antenna`,
    );
  }
  if (lacking.temperature.length > 0) {
    notices.note(
      "the sonde's temperature",
      sonde.site.id === station.site.id
        ? "it has no temperature of its own, so models are assessed with the surface temperature of the profiles"
        : `it has no temperature of its own, so models are assessed with that of ${sonde.site.id} at launch`,
    );
  }
  const weather = [...station.weather, sondeWeather(station, sonde, lacking, heightDiffM || 0)];
  return { station: { ...station, weather }, borrowed };
}

/** Finds the nearest sonde that has launches during a station's delays, and says what was assumed. */
export function pairWithSonde(
  station: GnssStation,
  sondes: readonly Sonde[],
  options: PairingOptions & OwnWeatherOptions,
): Pairing | undefined {
  const { maxDistanceKm = DEFAULTS.maxDistanceKm, windowMinutes = DEFAULTS.windowMinutes } = options;
  const { site } = station;
  const notices = stationNotices(site.id, options);
  const found = within(site, sondes, maxDistanceKm)
    .map((sonde) => ({ sonde, matches: matchAtLaunch(station, sonde, windowMinutes) }))
    .find(({ matches }) => matches.length > 0);
  if (!found) {
    const [topic, why] = whyUnpaired(station, sondes, maxDistanceKm, windowMinutes);
    notices.warn(`not assessed: ${topic}`, `not assessed, as ${why}`);
    return undefined;
  }
  const { sonde, matches } = found;
  const heightDiffM = (site.heightM ?? NaN) - (sonde.site.heightM ?? NaN);
  const correctionM = correctionOfM(heightDiffM, options);
  tellOfHeights(heightDiffM, correctionM, sonde.site.id, "sonde", notices);
  if (matches.some(({ isLaunchAssumed }) => isLaunchAssumed)) {
    const message = `soundings without a launch time are matched ${ASSUMED_LEAD_MINUTES} minutes before their nominal hour`;
    options.onNotice?.({ severity: "note", message });
  }
  const pairing = { sonde, matches, distanceKm: distanceKm(site, sonde.site), heightDiffM, correctionM };
  return { ...pairing, ...withSondeWeather(station, pairing, options, notices) };
}

import { DEFAULTS } from "../defaults.js";
import type { Site } from "../records/site.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { stationNotices } from "../retrieve/station-notices.js";
import { filledFrom, hasHeight, isSameStation } from "../stations/directory.js";
import { distanceKm, nearest, within } from "../stations/distance.js";
import { riseM } from "../stations/heights.js";
import { matchAtLaunch, onceForEachEpoch } from "./match.js";
import { correctionOfM, type Pairing, type PairingOptions, tellOfHeights } from "./pairing.js";
import type { ReferenceSeries } from "./reference.js";

/** How a GNSS station is paired with a reference. */
export interface ReferencePairingOptions extends PairingOptions {
  /** Whether the station is the only one. A reference with neither a name nor a position is then taken to be at it. */
  readonly isOnlyStation?: boolean;
}

function whyUnpaired(site: Site, references: readonly ReferenceSeries[], maxDistanceKm: number): string {
  const closest = nearest(site, references, Infinity);
  if (!closest)
    return "no reference has its name, and their positions cannot be compared; give names with --station, or positions with --stations FILE";
  return `the nearest place in ${closest.reference} is ${distanceKm(site, closest.site).toFixed(0)} km away, and --max-distance is ${maxDistanceKm}`;
}

/** Finds the reference of the station's own name, or else the nearest, that has values during its delays. */
export function pairWithReference(
  station: GnssStation,
  references: readonly ReferenceSeries[],
  options: ReferencePairingOptions,
): (Pairing & Pick<ReferenceSeries, "reference">) | undefined {
  const { maxDistanceKm = DEFAULTS.maxDistanceKm, windowMinutes = DEFAULTS.windowMinutes } = options;
  const { site } = station;
  const notices = stationNotices(site.id, options);
  const own = references.filter(({ site: other }) =>
    other.id === "" ? options.isOnlyStation && other.latDeg === undefined : isSameStation(site, other),
  );
  const inReach = [...own, ...within(site, references, maxDistanceKm)];
  for (const found of inReach) {
    const matches = onceForEachEpoch(matchAtLaunch(station, found, windowMinutes), station, found);
    if (matches.length === 0) continue;
    const { reference } = found;
    const place = filledFrom(
      { ...found.site, id: found.site.id || reference },
      { id: "", latDeg: site.latDeg, lonDeg: site.lonDeg },
    );
    const heightDiffM = riseM(place, site) ?? NaN;
    const correctionM = correctionOfM(heightDiffM, options);
    if (hasHeight(place)) tellOfHeights(heightDiffM, correctionM, place.id, "reference", notices);
    else if (!own.includes(found))
      notices.warn(
        "reference without a height",
        `${reference} gives no height, so it is taken to be at the antenna's; 100 m is about 4% of IWV`,
      );
    const sonde = { ...found, site: place, rejected: {} };
    return {
      station,
      sonde,
      matches,
      distanceKm: distanceKm(site, place) || 0,
      heightDiffM,
      correctionM,
      borrowed: [],
      reference,
    };
  }
  const why = inReach[0]
    ? `it has no delay within ${windowMinutes} minutes of a value in ${inReach[0].reference}`
    : whyUnpaired(site, references, maxDistanceKm);
  notices.warn("not assessed", `not assessed, as ${why}`);
  return undefined;
}

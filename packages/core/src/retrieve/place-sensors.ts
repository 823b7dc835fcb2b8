import type { GnssLimits } from "../quality/gnss-limits.js";
import type { WeatherLimits } from "../quality/limits.js";
import type { WeatherSeries } from "../records/series.js";
import type { Height, Site } from "../records/site.js";
import { filledFrom, hasHeight, isSameStation, type StationDirectory } from "../stations/directory.js";
import { distanceKm } from "../stations/distance.js";
import { type Geoid, riseM, withBothHeights } from "../stations/heights.js";
import { groupBy } from "../statistics/group-by.js";
import type { SiteRuns } from "./plan-stations.js";
import { type SensorSet, sensorSet } from "./sensor-set.js";
import type { StationNotices } from "./station-notices.js";

/** A GNSS station, and what its weather is placed and checked with. */
export interface Antenna {
  readonly site: Site;
  readonly directory: StationDirectory;
  readonly geoid: Geoid | undefined;
  readonly limits: WeatherLimits & GnssLimits;
  readonly notices: StationNotices;
}

/** A smaller reduction is under 0.06 hPa, and within the error of the heights. */
const MIN_RISE_M = 0.5;
/** A site log's height is approximate, and a delay file's may be the marker's. Within this they are one antenna's. */
const SAME_ANTENNA_M = 15;

/** The listed height of a barometer. A site log measures it from the antenna, so it follows the antenna's height. */
function listedSensorOf(site: Site, own: Site | undefined, directory: StationDirectory): Height | undefined {
  const entry = directory.entryWithSensor(site);
  const shiftM = (own?.ellipsoidHeightM ?? NaN) - (entry?.site.ellipsoidHeightM ?? NaN);
  const sensorM = entry?.sensor?.ellipsoidHeightM;
  return sensorM !== undefined && Math.abs(shiftM) <= SAME_ANTENNA_M
    ? { ellipsoidHeightM: sensorM + shiftM }
    : entry?.sensor;
}

/** The rise that weather is reduced over, which the user is told. */
function announcedRiseM(knownM: number | undefined, sensor: Height, { notices }: Antenna): number {
  if (knownM === undefined && hasHeight(sensor)) {
    notices.warn(
      "heights not comparable",
      "the heights of the sensor and the antenna cannot be compared, so weather is taken as measured at the antenna; give the antenna's position and height with --stations",
    );
  }
  if (knownM === undefined || Math.abs(knownM) < MIN_RISE_M) return 0;
  notices.note(
    "weather reduced in height",
    `pressure and temperature are reduced ${Math.abs(knownM).toFixed(1)} m ${knownM > 0 ? "up" : "down"}, from the sensor to the antenna`,
  );
  return knownM;
}

function warnOfConflict(pieces: readonly WeatherSeries[], difference: string, { notices }: Antenna): void {
  const files = [...new Set(pieces.map(({ origin }) => origin.file))];
  notices.warn(
    "conflicting weather",
    `weather for one time differs by up to ${difference} in ${files.slice(0, 2).join(" and ")}${files.length > 2 ? " or others" : ""}; the later file or row is used`,
  );
}

/** One weather station's runs as sets of sensors, one for each height and source, placed against the antenna. */
export function placeSensors({ site, runs }: SiteRuns<WeatherSeries>, antenna: Antenna): SensorSet[] {
  const isOwn = isSameStation(antenna.site, site);
  const position = site.latDeg === undefined ? antenna.site : site;
  const awayKm = distanceKm(antenna.site, site);
  if (!isOwn) {
    antenna.notices.note(
      "a neighbour's weather",
      `where nothing nearer has weather, that of ${site.id || "an unnamed station"} is used, ${awayKm.toFixed(1)} km away`,
    );
  }
  const listedSensor = listedSensorOf(site, isOwn ? antenna.site : undefined, antenna.directory);
  const heightOf = (run: WeatherSeries): Height => {
    if (run.fromDelayFile && isOwn) return run.sensor ?? antenna.site;
    if (run.modelledBy && hasHeight(run.sensor ?? run.site)) return run.sensor ?? run.site;
    return run.sensor ?? listedSensor ?? (isOwn ? filledFrom(run.site, antenna.site) : site);
  };
  const sets = groupBy(runs, (run) => {
    const { heightM, ellipsoidHeightM } = heightOf(run);
    return `${run.modelledBy}|${run.fromDelayFile === true}|${heightM?.toFixed(0)}|${ellipsoidHeightM?.toFixed(0)}`;
  });
  return Array.from(sets.values(), (pieces) => {
    const { heightM, ellipsoidHeightM } = heightOf(pieces[0]);
    const sensor = withBothHeights({ ...position, heightM, ellipsoidHeightM }, antenna.geoid);
    // At one place the heights compare as given; between two, only those above sea level do.
    const knownM =
      (isOwn ? riseM({ heightM, ellipsoidHeightM }, antenna.site) : undefined) ?? riseM(sensor, antenna.site);
    const place = {
      riseM: announcedRiseM(knownM, sensor, antenna),
      distanceKm: awayKm || 0,
      heightM: sensor.heightM ?? antenna.site.heightM,
      latDeg: position.latDeg,
    };
    return sensorSet(pieces, place, antenna.limits, (difference) => warnOfConflict(pieces, difference, antenna));
  });
}

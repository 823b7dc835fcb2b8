import type { Sonde } from "../column/sonde.js";
import type { GnssLimits } from "../quality/gnss-limits.js";
import { DEFAULT_WEATHER_LIMITS, type WeatherLimits } from "../quality/limits.js";
import type { DataRecord } from "../records/adapter.js";
import type { NoticeOptions } from "../records/notice.js";
import type { DelaySeries, WeatherSeries } from "../records/series.js";
import type { Height, Site } from "../records/site.js";
import type { WeatherModel } from "../records/weather-model.js";
import { filledFrom, isElsewhere, isSameStation, StationDirectory } from "../stations/directory.js";
import { distanceKm } from "../stations/distance.js";
import { type Geoid, riseM, withBothHeights } from "../stations/heights.js";
import { groupBy } from "../statistics/group-by.js";
import type { GnssStation, WeatherRecord } from "./gnss-station.js";
import { mergeSeries } from "./merge-series.js";
import { type PlanOptions, planStations, type SiteRuns, type StationPlan } from "./plan-stations.js";
import { weatherRecord } from "./weather-record.js";

/** How a station's runs are joined and checked. */
export interface AssembleOptions extends NoticeOptions {
  /** Relates ellipsoidal heights to heights above sea level. Without it the two are never compared. */
  readonly geoid?: Geoid;
  /** Changes to the limits of quality control. */
  readonly weatherLimits?: Partial<WeatherLimits & GnssLimits>;
  /** The analysis centre whose delays are used, or several with commas between. By default, each station's fullest. */
  readonly centre?: string;
  /** Models of the weather, the preferred one first. Each record of pressure is checked against them. */
  readonly weatherModels?: readonly WeatherModel[];
  /** Each record of pressure is checked against the surface pressure of the nearest of these. */
  readonly sondes?: readonly Sonde[];
}

/** A smaller reduction is under 0.06 hPa, and within the error of the heights. */
const MIN_RISE_M = 0.5;

function recordsOf(
  antenna: Site,
  { site, runs }: SiteRuns<WeatherSeries>,
  directory: StationDirectory,
  options: AssembleOptions,
): WeatherRecord[] {
  const { geoid, onNotice } = options;
  const isOwn = isSameStation(antenna, site);
  const position = site.latDeg === undefined ? antenna : site;
  const note = (message: string): void => onNotice?.({ severity: "note", message: `${antenna.id}: ${message}` });
  if (!isOwn)
    note(
      `where nothing nearer has weather, that of ${site.id || "an unnamed station"} is used, ${distanceKm(antenna, site).toFixed(1)} km away`,
    );

  const listedSensor = directory.sensorOf(site);
  const heightOf = (run: WeatherSeries): Height => {
    if (run.fromDelayFile && isOwn) return run.sensor ?? antenna;
    return run.sensor ?? listedSensor ?? (isOwn ? filledFrom(run.site, antenna) : site);
  };
  const sets = groupBy(runs, (run) => {
    const { heightM, ellipsoidHeightM } = heightOf(run);
    return `${run.fromDelayFile === true}|${heightM?.toFixed(0)}|${ellipsoidHeightM?.toFixed(0)}`;
  });
  return Array.from(sets.values(), (pieces) => {
    const { heightM, ellipsoidHeightM } = heightOf(pieces[0]);
    const sensor = withBothHeights({ ...position, heightM, ellipsoidHeightM }, geoid);
    // At one place the heights compare as given; between two, only those above sea level do.
    const known = (isOwn ? riseM({ heightM, ellipsoidHeightM }, antenna) : undefined) ?? riseM(sensor, antenna);
    const rise = known === undefined || Math.abs(known) < MIN_RISE_M ? 0 : known;
    if (rise !== 0)
      note(
        `pressure and temperature are reduced ${Math.abs(rise).toFixed(1)} m ${rise > 0 ? "up" : "down"}, from the sensor to the antenna`,
      );
    else if (known === undefined && (heightM ?? ellipsoidHeightM) !== undefined) {
      note(
        "the heights of the sensor and the antenna cannot be compared, so weather is taken as measured at the antenna",
      );
    }
    const place = {
      riseM: rise,
      distanceKm: distanceKm(antenna, site) || 0,
      heightM: sensor.heightM ?? antenna.heightM,
      latDeg: position.latDeg,
    };
    return weatherRecord(pieces, place, { ...DEFAULT_WEATHER_LIMITS, ...options.weatherLimits }, (difference) => {
      const files = [...new Set(pieces.map(({ origin }) => origin.file))];
      const message = `${antenna.id}: weather for one time differs by up to ${difference} in ${files.slice(0, 2).join(" and ")}${files.length > 2 ? " or others" : ""}; the later file or row is used`;
      onNotice?.({ severity: "warning", message });
    });
  });
}

/** One position serves all of a station's epochs, so files that put it elsewhere are pointed out. */
function warnIfMoved(
  { site, runs }: SiteRuns<DelaySeries>,
  directory: StationDirectory,
  { onNotice }: NoticeOptions,
): void {
  const moved = runs.find((run) => isElsewhere(site, directory.complete(run.site)));
  if (!moved) return;
  const message = `${moved.origin.file}: ${site.id} has another position or height here than in its other files, and theirs is used; if it moved, run the two parts apart`;
  onNotice?.({ severity: "warning", message });
}

/** Joins one planned station's runs: one row for each epoch, and weather that is checked and reduced to the antenna. */
export function assembleStation(
  plan: StationPlan<DelaySeries, WeatherSeries>,
  directory: StationDirectory,
  options: AssembleOptions = {},
): GnssStation {
  const own = plan.weather.filter(({ site }) => isSameStation(plan.delays.site, site));
  // A weather file can say where a station is, but its height is the sensor's.
  const placed = own.reduce(
    (known, { site }) => filledFrom(known, { id: site.id, latDeg: site.latDeg, lonDeg: site.lonDeg }),
    plan.delays.site,
  );
  const site = withBothHeights({ ...placed, id: placed.id || "unnamed" }, options.geoid);
  warnIfMoved(plan.delays, directory, options);
  const {
    repeats,
    largestConflict: _,
    ...delays
  } = mergeSeries(plan.delays.runs, ["ztdMm", "ztdSigmaMm", "zwdMm", "tmK"]);
  if (repeats > 0) {
    options.onNotice?.({
      severity: "note",
      message: `${site.id}: ${repeats} repeated epochs are given once, from the file that starts later`,
    });
  }
  const weather = plan.weather.flatMap((runs) =>
    recordsOf(
      site,
      runs.site.id ? runs : { ...runs, site: { ...runs.site, id: own.includes(runs) ? site.id : "" } },
      directory,
      options,
    ),
  );
  return {
    site,
    ...delays,
    weather: weather.sort((a, b) => Number(a.source === "file") - Number(b.source === "file")),
  };
}

/**
 * The GNSS stations among some records, each with its weather and what the station lists say of it.
 *
 * @example
 * for (const station of gnssStations(records)) console.log([...retrieve(station, model)]);
 */
export function gnssStations(
  records: readonly DataRecord[],
  options: AssembleOptions & PlanOptions = {},
): GnssStation[] {
  const directory = new StationDirectory();
  for (const record of records) if (record.kind === "station") directory.add(record);
  const delays = records.filter((record) => record.kind === "delays");
  const weather = records.filter((record) => record.kind === "weather");
  return planStations(delays, weather, directory, options).map((plan) => assembleStation(plan, directory, options));
}

import type { Sonde } from "../column/sonde.js";
import { delayFaultsOf } from "../quality/delay-checks.js";
import { DEFAULT_GNSS_LIMITS, type GnssLimits } from "../quality/gnss-limits.js";
import { DEFAULT_WEATHER_LIMITS, type WeatherLimits } from "../quality/limits.js";
import type { DataRecord } from "../records/adapter.js";
import type { NoticeOptions } from "../records/notice.js";
import type { DelaySeries, WeatherSeries } from "../records/series.js";
import type { Site } from "../records/site.js";
import type { WeatherModel } from "../records/weather-model.js";
import { filledFrom, isElsewhere, isSameStation, StationDirectory } from "../stations/directory.js";
import { type Geoid, withBothHeights } from "../stations/heights.js";
import { runsOfOneCentre } from "./centres.js";
import { withoutEarlierResults } from "./earlier-results.js";
import type { GnssStation } from "./gnss-station.js";
import { mergeSeries } from "./merge-series.js";
import { type PlanOptions, planStations, type SiteRuns, type StationPlan } from "./plan-stations.js";
import { rankEpochs } from "./solutions.js";
import { type StationNotices, stationNotices } from "./station-notices.js";
import { stationWeather } from "./station-weather.js";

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

/** The delays of one analysis centre, at the position that it gives. */
function ofOneCentre(
  all: SiteRuns<DelaySeries>,
  directory: StationDirectory,
  centre: string | undefined,
  notices: StationNotices,
): SiteRuns<DelaySeries> {
  const runs = runsOfOneCentre(all.runs, centre, notices);
  if (runs.length === all.runs.length || !runs[0]) return { site: all.site, runs };
  return { site: filledFrom({ ...directory.complete(runs[0].site), id: all.site.id }, all.site), runs };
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
  onNotice?.({ severity: "warning", message, topic: "moved station" });
}

/** The antenna with both its heights. A weather file can say where a station is, but its height is the sensor's. */
function antennaOf(
  given: Site,
  ownWeather: readonly SiteRuns<WeatherSeries>[],
  geoid: Geoid | undefined,
  notices: StationNotices,
): Site {
  const placed = ownWeather.reduce(
    (known, { site }) => filledFrom(known, { id: site.id, latDeg: site.latDeg, lonDeg: site.lonDeg }),
    given,
  );
  const site = withBothHeights({ ...placed, id: placed.id || "unnamed" }, geoid);
  if (given.heightM !== undefined && site.heightM !== given.heightM) {
    notices.note(
      "two heights",
      `its height of ${given.heightM.toFixed(1)} m above sea level does not fit that of ${given.ellipsoidHeightM?.toFixed(1)} m above the ellipsoid; the ellipsoidal one is taken, which is ${site.heightM?.toFixed(1)} m above sea level`,
    );
  }
  return site;
}

/** One row for each epoch, with what is wrong with its delay. */
function joinedDelays(
  runs: readonly DelaySeries[],
  limits: GnssLimits,
  notices: StationNotices,
): Omit<GnssStation, "site" | "weather"> {
  const hasFlags = runs.some(({ flag }) => flag);
  const names = ["ztdMm", "ztdSigmaMm", "zwdMm", "tmK"] as const;
  const merged = mergeSeries(runs, hasFlags ? [...names, "flag"] : names, () => rankEpochs(runs));
  const { timeMs, ztdMm, ztdSigmaMm, zwdMm, tmK, repeats } = merged;
  if (repeats > 0) {
    notices.note(
      "repeated epochs",
      `${repeats} repeated epochs are given once, from the solution whose ends are furthest, or else that starts later`,
    );
  }
  if (runs.every(({ isChecked }) => isChecked)) return { timeMs, ztdMm, ztdSigmaMm, zwdMm, tmK };
  const delayFaults = delayFaultsOf(merged, hasFlags ? merged.flag : undefined, limits);
  return { timeMs, ztdMm, ztdSigmaMm, zwdMm, tmK, delayFaults };
}

/**
 * Joins one planned station's runs: one checked delay for each epoch, and weather that is checked and reduced to the
 * antenna. A station that has nothing from the `centre` that is asked for has no epochs.
 */
export function assembleStation(
  plan: StationPlan<DelaySeries, WeatherSeries>,
  directory: StationDirectory,
  options: AssembleOptions = {},
): GnssStation {
  const { geoid, centre, weatherModels, sondes } = options;
  const limits = { ...DEFAULT_WEATHER_LIMITS, ...DEFAULT_GNSS_LIMITS, ...options.weatherLimits };
  const notices = stationNotices(plan.delays.site.id || "unnamed", options);
  const wanted = withoutEarlierResults(plan, notices);
  const delays = ofOneCentre(wanted.delays, directory, centre, notices);
  const own = wanted.weather.filter(({ site }) => isSameStation(plan.delays.site, site));
  const site = antennaOf(delays.site, own, geoid, notices);
  warnIfMoved(delays, directory, options);
  const weather = (delays.runs.length > 0 ? wanted.weather : []).map((runs) =>
    runs.site.id || !own.includes(runs) ? runs : { ...runs, site: { ...runs.site, id: site.id } },
  );
  return {
    site,
    ...joinedDelays(delays.runs, limits, notices),
    maxUnphysicalIwvPct: limits.maxUnphysicalIwvPct,
    weather: stationWeather(weather, { site, directory, geoid, limits, notices }, weatherModels, sondes),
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
  return planStations(delays, weather, directory, options)
    .map((plan) => assembleStation(plan, directory, options))
    .filter(({ timeMs }) => timeMs.length > 0);
}

import { DEFAULTS } from "../defaults.js";
import type { NoticeOptions } from "../records/notice.js";
import type { Origin } from "../records/problem.js";
import type { Height, Site } from "../records/site.js";
import { filledFrom, hasHeight, isSameStation, keysOf, type StationDirectory } from "../stations/directory.js";
import { distanceKm, within } from "../stations/distance.js";
import { isNineCharacterName, stationKey } from "../stations/station-key.js";
import { groupBy } from "../statistics/group-by.js";

/** What planning needs of a run of delays or weather. Its columns can stay on disk until their station's turn. */
export interface Located {
  /** Its station. */
  readonly site: Site;
  /** Its file. */
  readonly origin: Origin;
  /** For weather, the barometer's height. */
  readonly sensor?: Height;
}

/** A site and its runs. */
export interface SiteRuns<Run> {
  /** Everything that its files and the station lists say of it. */
  readonly site: Site;
  /** In the order of reading. */
  readonly runs: readonly Run[];
}

/** Which runs make up one GNSS station. */
export interface StationPlan<Delays, Weather> {
  /** The antenna and its delays. */
  readonly delays: SiteRuns<Delays>;
  /** Its own weather, then its neighbours' for the epochs that its own lacks. */
  readonly weather: readonly SiteRuns<Weather>[];
}

/** How weather is found for a GNSS station. */
export interface PlanOptions extends NoticeOptions {
  /** How far away a weather station of another name may be. */
  readonly maxWeatherDistanceKm?: number;
}

/** Groups runs by station. Fuller descriptions go first, so that a short name that fits two stations joins neither. */
function bySite<Run extends Located>(runs: readonly Run[], directory: StationDirectory): SiteRuns<Run>[] {
  const detailOf = ({ site }: SiteRuns<Run>): number =>
    2 * Number(isNineCharacterName(site.id)) + Number(site.latDeg !== undefined);
  const described = Array.from(
    groupBy(runs, ({ site }) => `${site.id}|${site.latDeg?.toFixed(1)}|${site.lonDeg?.toFixed(1)}`).values(),
    (same) => ({ site: directory.complete(same[0].site), runs: same }),
  ).sort((a, b) => detailOf(b) - detailOf(a));
  const stations: { site: Site; runs: Run[] }[] = [];
  const byKey = new Map<string, typeof stations>();
  for (const { site, runs: same } of described) {
    const keys = site.id === "" ? [`${site.latDeg}|${site.lonDeg}`] : keysOf(site);
    const matches = [...new Set(keys.flatMap((key) => byKey.get(key) ?? []))].filter((known) =>
      isSameStation(known.site, site),
    );
    const station = matches.length === 1 && matches[0] ? matches[0] : { site, runs: [] };
    if (station.runs.length === 0) stations.push(station);
    station.site = filledFrom(station.site, site);
    station.runs = station.runs.concat(same);
    for (const key of keys) byKey.set(key, [...(byKey.get(key) ?? []), station]);
  }
  return stations;
}

/** Weather that gives a position further off than this is a neighbour's, and not the station's own. */
const OWN_WEATHER_KM = 1;
/** Weather stations open and close, and some have only a thermometer, so a long record can need many. */
const MAX_NEIGHBOURS = 12;

/** Names unnamed weather after the station in its file's name, or else after the only GNSS station if it stands there. */
function named({ site, origin, sensor }: Located, antennas: readonly Site[], directory: StationDirectory): Site {
  if (site.id !== "") return site;
  const words = (origin.file.split(/[\\/]/).at(-1) ?? "").split(/[^A-Za-z0-9]+/);
  const owners = antennas.filter(({ id }) => words.map(stationKey).includes(stationKey(id)));
  if (owners.length > 0) return owners.length === 1 && owners[0] ? { ...site, id: owners[0].id } : site;
  const listed = words.find((word) => /^[A-Za-z]\w{3,}|^\d{5}$/.test(word) && directory.has(word));
  if (listed) return { ...site, id: listed };
  const [only] = antennas;
  if (antennas.length !== 1 || !only) return site;
  const isElsewhere =
    distanceKm(only, site) > (hasHeight(sensor ?? site) ? OWN_WEATHER_KM : DEFAULTS.maxWeatherDistanceKm);
  return isElsewhere ? site : { ...site, id: only.id };
}

/** The weather of each GNSS station that has the same name, and under `undefined` the rest. */
function byOwner<Delays, Weather>(
  antennas: readonly SiteRuns<Delays>[],
  sensors: readonly SiteRuns<Weather>[],
): Map<SiteRuns<Delays> | undefined, SiteRuns<Weather>[]> {
  const byKey = groupBy(
    antennas.flatMap((antenna) => keysOf(antenna.site).map((key) => ({ key, antenna }))),
    ({ key }) => key,
  );
  return groupBy(sensors, ({ site }) => {
    const sameName =
      site.id === "" ? antennas : keysOf(site).flatMap((key) => byKey.get(key)?.map(({ antenna }) => antenna) ?? []);
    const owners = new Set(sameName.filter((antenna) => isSameStation(antenna.site, site)));
    return owners.size === 1 ? [...owners][0] : undefined;
  });
}

/**
 * Sorts runs of delays into stations, and finds each one's weather: that of the same name (four- and nine-character
 * names match), then that of the nearest weather stations, where their height and the antenna's are known. Another
 * GNSS station's weather serves only a station that has none.
 */
export function planStations<Delays extends Located, Weather extends Located>(
  delays: readonly Delays[],
  weather: readonly Weather[],
  directory: StationDirectory,
  { maxWeatherDistanceKm = DEFAULTS.maxWeatherDistanceKm, onNotice }: PlanOptions = {},
): StationPlan<Delays, Weather>[] {
  const antennas = bySite(delays, directory).sort((a, b) =>
    a.site.id < b.site.id ? -1 : Number(a.site.id > b.site.id),
  );
  const sites = antennas.map(({ site }) => site);
  const sensors = bySite(
    weather.map((run) => ({ site: named(run, sites, directory), origin: run.origin, run })),
    directory,
  ).map(({ site, runs }) => ({ site, runs: runs.map(({ run }) => run) }));
  const owned = byOwner(antennas, sensors);
  const isLevelled = ({ site, runs }: SiteRuns<Weather>): boolean =>
    hasHeight(directory.sensorOf(site) ?? site) || runs.every(({ sensor }) => sensor);
  const unowned = (owned.get(undefined) ?? []).filter(isLevelled);
  const lent = antennas.flatMap(
    (antenna) => owned.get(antenna)?.map(({ site, runs }) => ({ site: filledFrom(site, antenna.site), runs })) ?? [],
  );
  const everyones = [...unowned, ...lent.filter(isLevelled)];

  const plans = antennas.map((antenna) => {
    const own = owned.get(antenna) ?? [];
    const neighbours = hasHeight(antenna.site)
      ? within(antenna.site, own.length > 0 ? unowned : everyones, maxWeatherDistanceKm)
      : [];
    return { delays: antenna, weather: [...own, ...neighbours.slice(0, MAX_NEIGHBOURS)] };
  });
  const used = new Set(plans.flatMap((plan) => plan.weather));
  for (const { site, runs } of antennas.length > 0 ? sensors.filter((sensor) => !used.has(sensor)) : []) {
    const whose = site.id ? `the weather of ${site.id}` : "weather that names no station";
    const rule = `it must have the name of one GNSS station, or be within ${maxWeatherDistanceKm} km of one with both heights known (--stations)`;
    onNotice?.({
      severity: "warning",
      message: `${runs[0]?.origin.file}: ${whose} is not used: ${rule}`,
      topic: "unused weather",
    });
  }
  return plans;
}

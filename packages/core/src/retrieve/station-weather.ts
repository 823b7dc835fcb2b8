import type { Sonde } from "../column/sonde.js";
import type { WeatherSeries } from "../records/series.js";
import type { WeatherModel } from "../records/weather-model.js";
import { checkPressure } from "./check-pressure.js";
import type { WeatherRecord } from "./gnss-station.js";
import { type Antenna, placeSensors } from "./place-sensors.js";
import type { SiteRuns } from "./plan-stations.js";
import { pressureSources, recordSource } from "./pressure-sources.js";
import type { SensorSet } from "./sensor-set.js";
import { PRESSURE_KINDS, ReducedWeather } from "./weather-record.js";

/** The order in which sources are tried. A model's values come after them all. */
const PREFERENCE = ["measured", "altimeter", "file", "sea-level"];
const rankOf = ({ set, source }: ReducedWeather): number =>
  set.isModelled ? PREFERENCE.length : PREFERENCE.indexOf(source);

const DERIVATIONS = {
  altimeter: "station pressure is recovered from altimeter settings",
  seaLevel: "pressure at sea level is reduced to the antenna, with an uncertainty that grows with its height",
};

/** A set's record with station pressure and temperature, then one for each other kind of pressure that it has. */
function recordsOf(set: SensorSet, all: readonly SensorSet[], { notices }: Antenna): ReducedWeather[] {
  const [best] = PRESSURE_KINDS.filter((kind) => set[kind].flags.length > 0);
  const isLevelled = set.place.heightM !== undefined;
  if (best && best !== "barometer") {
    if (isLevelled) notices.note(`pressure from ${best}`, DERIVATIONS[best]);
    else
      notices.warn(
        "no height for a reduction",
        "its pressure at sea level is not used, as its height above sea level is unknown; give it with --stations",
      );
  }
  const kinds = PRESSURE_KINDS.filter((kind) => kind === "barometer" || (isLevelled && set[kind].flags.length > 0));
  return kinds.map((kind) => new ReducedWeather(set, kind, all));
}

function checkPressures(
  records: readonly ReducedWeather[],
  antenna: Antenna,
  models: readonly WeatherModel[],
  sondes: readonly Sonde[],
): void {
  const { latDeg, lonDeg = NaN, heightM } = antenna.site;
  // Without a latitude no epoch has a result, and its status says so.
  if (latDeg === undefined) return;
  if (heightM === undefined) {
    if (records.some(({ set }) => set.place.heightM === undefined && set.barometer.flags.length > 0))
      antenna.notices.warn(
        "no height for a check",
        "its height above sea level is unknown, so its pressure is taken as measured at the antenna and is not checked against the height; give it with --stations",
      );
    return;
  }
  const place = { latDeg, lonDeg, heightM };
  const others = Number.isNaN(lonDeg) ? [] : pressureSources(place, models, sondes);
  // A model's table that states no height of its own was taken to be at the antenna's, which it may be far from.
  const tables = records.filter(({ set, riseM }) => set.isModelled && riseM !== 0).map(recordSource);
  for (const record of records.toSorted((a, b) => rankOf(b) - rankOf(a))) {
    const sources = record.set.isModelled ? others : [...others, ...tables];
    checkPressure(record, { place, sources, limits: antenna.limits, notices: antenna.notices });
  }
}

/** A GNSS station's records of weather, checked and reduced to the antenna, the preferred one first. */
export function stationWeather(
  stations: readonly SiteRuns<WeatherSeries>[],
  antenna: Antenna,
  models: readonly WeatherModel[] = [],
  sondes: readonly Sonde[] = [],
): WeatherRecord[] {
  const sets = stations.flatMap((runs) => placeSensors(runs, antenna));
  const records = sets.flatMap((set) => recordsOf(set, sets, antenna)).sort((a, b) => rankOf(a) - rankOf(b));
  checkPressures(records, antenna, models, sondes);
  return records;
}

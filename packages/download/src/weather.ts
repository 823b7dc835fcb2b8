import { DEFAULTS, distanceKm, problem, type Site, UsageError } from "@wetdelay/core";
import { isMesonetId, mesonetIdOf } from "./archives/mesonet.js";
import { type NglStation, nglList } from "./archives/ngl.js";
import { type AreaOptions, checkedPosition } from "./area.js";
import { type Batch, runBatch } from "./batch.js";
import { describeStation, shortNameOf, stationsNamed } from "./choose/gnss.js";
import { aboveSeaLevel, type Need, positionText } from "./choose/place.js";
import { spellingHint } from "./choose/spelling.js";
import { type Shortlist, shortlistOf, WeatherFinder } from "./choose/weather.js";
import type { WeatherSource } from "./choose/weather-source.js";
import { checkedNames } from "./names.js";
import type { DownloadOptions } from "./options.js";
import type { DownloadResult } from "./result.js";
import { Store } from "./store.js";
import { begunYears, type Years, yearsText } from "./years.js";

/** A GHCNh station this close to an airport's position is at that airport. */
const SAME_AIRPORT_KM = 3;

/** The options of {@link downloadWeather}. */
export interface DownloadWeatherOptions extends DownloadOptions {
  /** The years to fetch. */
  readonly years: Years;
  /** A position, in degrees north and east, for which the nearest weather is wanted. */
  readonly near?: AreaOptions["near"];
}

const isGhcnhId = (name: string): boolean => name.length === 11;
const only = (source: WeatherSource, site: Site): Shortlist => ({ source, sites: async () => [site] });

/** A station that was asked for by name has no stand-in, so to find nothing is an error. */
function reportLacking({ place, years }: Need, lacking: readonly number[], cause: string, batch: Batch): void {
  if (lacking.length === years.length) batch.fail(place.id, cause);
  else if (lacking.length > 0) batch.report(problem("warning", { file: place.id }, cause));
}

async function fetchGhcnh(need: Need, finder: WeatherFinder, batch: Batch): Promise<void> {
  const { id } = need.place;
  const lacking = await finder.choose(need, [only(finder.ghcnh, { id })]);
  if (lacking.length === 0) return;
  const listed = await finder.ghcnh.stations();
  const site = listed.find((each) => each.id === id);
  if (!site && listed.length > 0 && lacking.length === need.years.length)
    return batch.fail(
      id,
      `GHCNh's list has no such id${spellingHint(
        id,
        listed.map((each) => each.id),
      )}`,
    );
  const hint = site ? `; --near ${positionText(site)} finds the nearest station that has it` : "";
  reportLacking(need, lacking, `no station pressure was found for ${yearsText(lacking)}${hint}`, batch);
}

/** A name of a GNSS station or of an airport. Both have four characters, so both lists are asked. */
async function fetchNamed(
  name: string,
  years: readonly number[],
  gnss: readonly NglStation[],
  finder: WeatherFinder,
  batch: Batch,
): Promise<void> {
  const metarId = mesonetIdOf(name);
  const airports = isMesonetId(name) ? await finder.metar.stations() : [];
  const airport = airports.find(({ id }) => id === metarId);
  const stations = stationsNamed(name, gnss, batch);
  const [first] = stations;
  if (first && airport && distanceKm(first, airport) > DEFAULTS.maxWeatherDistanceKm)
    return batch.fail(
      name,
      `this is both a GNSS station and an airport far from it; give --near ${positionText(first)} for the first, or --near ${positionText(airport)} for the second`,
    );
  for (const station of stations) {
    const place = await aboveSeaLevel(station);
    batch.say(describeStation(place));
    await finder.serve({ place, years });
  }
  if (first) return;

  // An airport that has closed is in no list, and the Mesonet may still have its reports.
  const need = { place: { ...airport, id: name }, years };
  const shortlists = airport
    ? [shortlistOf(finder.ghcnh, airport, (km) => km <= SAME_AIRPORT_KM), only(finder.metar, airport)]
    : [metarId].filter(isMesonetId).map((id) => only(finder.metar, { id }));
  const lacking = await finder.choose(need, shortlists);
  if (airport || lacking.length < years.length)
    return reportLacking(need, lacking, `no reports with pressure were found for ${yearsText(lacking)}`, batch);
  const hint = spellingHint(shortNameOf(name), [...new Set([...gnss, ...airports].map(({ id }) => id))]);
  batch.fail(name, `no GNSS station of this name was found, nor an airport with reports in ${yearsText(years)}${hint}`);
}

/**
 * Fetches surface pressure and temperature, a file for each year. For a GNSS station's name or a position, that is
 * from the nearest GHCNh station that has pressure, else the nearest METAR. A GHCNh id or an ICAO code gives its own.
 */
export async function downloadWeather(
  stations: readonly string[],
  options: DownloadWeatherOptions,
): Promise<DownloadResult> {
  const [names, years] = [checkedNames("weather", stations), begunYears(options.years, options)];
  const near = options.near && checkedPosition(options.near);
  if (names.length === 0 && !near)
    throw new UsageError("give a GNSS station, an ICAO code, a GHCNh id, or --near LAT,LON");
  return runBatch(options, async (batch) => {
    const store = new Store(batch);
    const finder = new WeatherFinder(store);
    const list = names.every(isGhcnhId) ? undefined : await nglList(store, "names are taken as airports' codes");
    for (const name of names) {
      if (isGhcnhId(name)) await fetchGhcnh({ place: { id: name }, years }, finder, batch);
      else await fetchNamed(name, years, list?.stations ?? [], finder, batch);
    }
    if (near) await finder.serve({ place: { id: `--near ${positionText(near)}`, ...near }, years });
    if (batch.files.length === 0) batch.report(problem("error", { file: batch.folder }, "no weather was fetched"));
  });
}

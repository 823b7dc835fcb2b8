import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { counted, problem, UsageError } from "@wetdelay/core";
import { type NglList, type NglStation, nglList } from "./archives/ngl.js";
import { type Area, type AreaOptions, areaOf, sitesInArea } from "./area.js";
import { type Batch, isMiss, runBatch } from "./batch.js";
import { describeStation, fetchDelays, isActiveIn, shortNameOf, stationsNamed } from "./choose/gnss.js";
import { aboveSeaLevel, type Need, positionText } from "./choose/place.js";
import { fetchSondes } from "./choose/sondes.js";
import { spellingHint } from "./choose/spelling.js";
import { WeatherFinder } from "./choose/weather.js";
import { gridOf } from "./gpt3.js";
import { checkedNames } from "./names.js";
import { DOWNLOAD_DEFAULTS, type DownloadOptions } from "./options.js";
import type { DownloadResult } from "./result.js";
import { Store } from "./store.js";
import { begunYears, type Years, yearsText } from "./years.js";

/** The options of {@link downloadSite}. */
export interface DownloadSiteOptions extends DownloadOptions, AreaOptions {
  /** The years to fetch. Only a dry run can do without. */
  readonly years?: Years;
  /** How many of the nearest sondes to fetch for each GNSS station; 2 by default. */
  readonly sondes?: number;
  /** Only finds the GNSS stations, and writes nothing in the folder. */
  readonly dryRun?: boolean;
}

/** What {@link downloadSite} did. */
export interface DownloadSiteResult extends DownloadResult {
  /** The GNSS stations that were found: those named, then those of the area, the nearest first. */
  readonly stations: readonly NglStation[];
}

/** Without the list, a name of four characters is taken on trust. */
function namedStations(name: string, list: NglList | undefined, batch: Batch): NglStation[] {
  const id = shortNameOf(name);
  const found = list ? stationsNamed(name, list.stations, batch) : id.length === 4 ? [{ id }] : [];
  const hint = found.length > 0 ? "" : spellingHint(id, list?.stations.map((each) => each.id) ?? []);
  if (found.length === 0) batch.fail(name, `no station of this name was found in NGL's list${hint}`);
  return found;
}

function activeInArea(area: Area, years: readonly number[], list: NglList | undefined, batch: Batch): NglStation[] {
  const within = sitesInArea(area, list?.stations, "cannot be looked up without NGL's list", batch);
  const active = within.filter((station) => years.length === 0 || isActiveIn(station, years));
  if (active.length < within.length) {
    const cause = `${counted(within.length - active.length, "station")} of ${within.length} did not run in ${yearsText(years)}; --dry-run without --years lists them all`;
    batch.report(problem(active.length > 0 ? "note" : "error", { file: `--near ${positionText(area.near)}` }, cause));
  }
  return active;
}

/** One grid is enough, so a finer one that is already there is the one kept up to date. */
async function fetchGrid(store: Store): Promise<void> {
  const wanted = gridOf(store.has(gridOf(1).file.name) ? 1 : 5);
  const got = await store.batch.fetch(wanted);
  if (isMiss(got)) return store.reportMiss(wanted, got, got.hasOld ? "" : "nothing will stand in for missing weather");
  store.batch.files.push({ station: "", file: wanted.file.name, ...got });
}

/** Fetches each station's delays, and gives the years for which it then needs weather and soundings. */
async function fetchAllDelays(
  stations: readonly NglStation[],
  named: readonly NglStation[],
  years: readonly number[],
  batch: Batch,
): Promise<Need[]> {
  const needs: Need[] = [];
  for (const station of stations) {
    const place = await aboveSeaLevel(station);
    const isNamed = named.includes(station);
    if (place.latDeg !== undefined) batch.say(describeStation(place));
    const asked = years.filter((year) => isNamed || isActiveIn(station, [year]));
    const held = await fetchDelays(station.id, asked, isNamed, batch);
    // Whoever names a station that ran, and has no delays at NGL, may have their own.
    if (held.length > 0 || (isNamed && isActiveIn(station, years)))
      needs.push({ place, years: held.length > 0 ? held : years });
  }
  if (stations.length > named.length && needs.length === 0)
    batch.report(problem("error", { file: batch.folder }, `no station in the area has delays for ${yearsText(years)}`));
  return needs;
}

/** Gives the work a folder that is removed afterwards, also when it is aborted. */
async function inScratch<Result>(
  signal: AbortSignal | undefined,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "wetdelay-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  signal?.addEventListener("abort", remove);
  return work(folder).finally(() => {
    signal?.removeEventListener("abort", remove);
    remove();
  });
}

/**
 * Fetches all that `study` needs for GNSS stations, given by name or by area: their delays from the Nevada Geodetic
 * Laboratory, the nearest weather with pressure, the nearest sondes, and the GPT3 grid.
 */
export async function downloadSite(
  sites: readonly string[],
  options: DownloadSiteOptions,
): Promise<DownloadSiteResult> {
  const { dryRun, out = DOWNLOAD_DEFAULTS.out, sondes = DOWNLOAD_DEFAULTS.sondes } = options;
  const [names, area] = [checkedNames("site", sites), areaOf(options)];
  if (names.length === 0 && !area) throw new UsageError("give a GNSS station's name, or --near LAT,LON --radius KM");
  if (options.years === undefined && !dryRun)
    throw new UsageError("give --years, such as 2020-2022; --dry-run shows when a station ran");
  if (!(Number.isInteger(sondes) && sondes >= 0)) throw new UsageError("--sondes needs a whole number from 0");
  const years = options.years === undefined ? [] : begunYears(options.years, options);

  let stations: NglStation[] = [];
  async function work(batch: Batch): Promise<void> {
    const store = new Store(batch);
    const list = await nglList(store, "without positions, no weather and no sonde can be chosen");
    const named = names.flatMap((name) => namedStations(name, list, batch));
    stations = [...new Set([...named, ...(area ? activeInArea(area, years, list, batch) : [])])];
    if (dryRun) return;

    const needs = await fetchAllDelays(stations, named, years, batch);
    if (needs.length === 0) return;
    const placed = list ? needs : [];
    const excerpt = list?.excerptOf(placed.map(({ place }) => place.id)) ?? [];
    if (excerpt.length > 0) store.keepExcerpt("ngl-stations.txt", excerpt);
    const finder = new WeatherFinder(store);
    for (const need of placed) await finder.serve(need);
    await fetchSondes(placed, sondes, store);
    await fetchGrid(store);
  }
  const result = await (dryRun
    ? inScratch(options.signal, (scratch) => runBatch({ ...options, out: scratch }, work))
    : runBatch(options, work));
  return { ...result, folder: out, stations };
}

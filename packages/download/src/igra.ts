import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Site, UsageError } from "@wetdelay/core";
import { readSondeList, recordOf, STATION_LIST } from "./archives/igra.js";
import { type AreaOptions, areaOf, sitesInArea } from "./area.js";
import { type Batch, runBatch } from "./batch.js";
import { checkedNames } from "./names.js";
import type { DownloadOptions } from "./options.js";
import type { DownloadResult } from "./result.js";

const NO_LIST = "cannot be looked up without the station list; a full IGRA id, such as MYM00048650, needs none";

const isWmoNumber = (name: string): boolean => /^\d{5}$/.test(name);

/** The stations of the list, or of an earlier copy where it cannot be fetched. Undefined if there is neither. */
async function listedSites(batch: Batch): Promise<Site[] | undefined> {
  await batch.download(STATION_LIST);
  const path = join(batch.folder, STATION_LIST.file.name);
  return existsSync(path) ? readSondeList(path, (found) => batch.report(found)) : undefined;
}

function idsOfNumber(wmoNumber: string, sites: readonly Site[] | undefined, batch: Batch): string[] {
  const ids = (sites ?? []).filter(({ aliases }) => aliases?.includes(wmoNumber)).map(({ id }) => id);
  if (ids.length === 0) batch.fail(wmoNumber, sites ? "the station list has no such WMO number" : NO_LIST);
  return ids;
}

/** The options of {@link downloadIgra}. */
export interface DownloadIgraOptions extends DownloadOptions, AreaOptions {}

/** Fetches whole records of soundings from NOAA's IGRA, by IGRA id, WMO number or area, and the station list. */
export async function downloadIgra(
  stations: readonly string[],
  options: DownloadIgraOptions = {},
): Promise<DownloadResult> {
  const names = checkedNames("igra", stations);
  const area = areaOf(options);
  if (names.length === 0 && !area) throw new UsageError("give IGRA ids, WMO numbers, or --near LAT,LON --radius KM");
  return runBatch(options, async (batch) => {
    const needsList = area !== undefined || names.some(isWmoNumber);
    const sites = needsList ? await listedSites(batch) : undefined;
    const ids = names.flatMap((name) => (isWmoNumber(name) ? idsOfNumber(name, sites, batch) : [name]));
    if (area) ids.push(...sitesInArea(area, sites, NO_LIST, batch).map(({ id }) => id));

    let hasRecord = false;
    for (const id of new Set(ids)) {
      if (await batch.download(recordOf(id))) hasRecord = true;
    }
    if (hasRecord && !needsList)
      await batch.download({ ...STATION_LIST, ifSkipped: "study will go without its names and heights" });
  });
}

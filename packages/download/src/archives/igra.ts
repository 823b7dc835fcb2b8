import { igra, igraStationList } from "@wetdelay/adapter-igra";
import type { Problem, Site, Sounding } from "@wetdelay/core";
import { IGRA_STATION_LIST, igraRecord } from "../addresses.js";
import type { Wanted } from "../batch.js";
import { checkZip } from "../net/check-content.js";
import { listingCheck, readListing, sourceAt } from "./listing.js";

export interface ListedSonde extends Site {
  readonly firstYear: number;
  readonly lastYear: number;
  readonly line: string;
}

export const STATION_LIST: Wanted = {
  station: "",
  file: IGRA_STATION_LIST,
  check: listingCheck(igraStationList, IGRA_STATION_LIST.name),
  ifAbsent: "the archive has no station list",
};

export function recordOf(id: string): Wanted {
  const ifAbsent = `the archive has no record of the station ${id}; check the id`;
  return { station: id, file: igraRecord(id), check: checkZip, ifAbsent };
}

export async function readSondeList(path: string, report: (problem: Problem) => void): Promise<ListedSonde[]> {
  return (await readListing(igraStationList, path, report)).map(({ site, line }) => {
    const [, firstYear, lastYear] = / (\d{4}) (\d{4}) +\d+\s*$/.exec(line) ?? [];
    return { ...site, firstYear: Number(firstYear), lastYear: Number(lastYear), line };
  });
}

/** Above the surface: a pilot balloon, which measures only wind, can still have a report from the ground. */
function hasHumidity({ dewPointK, relativeHumidityPct }: Sounding): boolean {
  return Number.isFinite(dewPointK.find(isAloft)) || Number.isFinite(relativeHumidityPct.find(isAloft));
}

const isAloft = (value: number, level: number): boolean => level > 0 && !Number.isNaN(value);

/** How many soundings with humidity a file has in each year. */
export async function humidSoundingsByYear(path: string): Promise<Map<number, number>> {
  const counts = new Map<number, number>();
  for await (const record of igra.read(sourceAt(path))) {
    if (record.kind !== "sounding" || !hasHumidity(record)) continue;
    const year = new Date(record.timeMs).getUTCFullYear();
    counts.set(year, (counts.get(year) ?? 0) + 1);
  }
  return counts;
}

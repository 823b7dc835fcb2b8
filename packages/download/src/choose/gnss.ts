import { problem, stationKey } from "@wetdelay/core";
import { nglIgs14Year } from "../addresses.js";
import { delaysOf, type NglStation } from "../archives/ngl.js";
import { type Batch, isMiss } from "../batch.js";
import { yearsText } from "../years.js";
import { positionText } from "./place.js";

/** The four characters of a name of four or nine. `stationKey` alone would take "1234" for a WMO number. */
export const shortNameOf = (name: string): string => (name.length === 9 ? stationKey(name) : name);

/** The station that NGL calls so, else those that their owners do. Others of that name are pointed out. */
export function stationsNamed(name: string, stations: readonly NglStation[], batch: Batch): NglStation[] {
  const short = shortNameOf(name);
  const own = stations.filter(({ id }) => id === short);
  const renamed = stations.filter(
    ({ id, aliases }) => id !== short && aliases?.some((alias) => alias === name || alias === short),
  );
  for (const other of renamed) {
    const also = own.length > 0 ? "another station of this name" : "this station";
    batch.say(`${name}: NGL calls ${also} ${other.id}; it is at ${positionText(other)}`);
  }
  return own.length > 0 ? own : renamed;
}

/** Whether the list has a station running in any of these years, or does not say. */
export function isActiveIn({ firstDay = "0", lastDay = "9999" }: NglStation, years: readonly number[]): boolean {
  return years.some((year) => year >= Number.parseInt(firstDay, 10) && year <= Number.parseInt(lastDay, 10));
}

export function describeStation(station: NglStation): string {
  const { heightM, firstDay, lastDay } = station;
  const height = heightM === undefined ? "" : `, ${Math.round(heightM)} m above sea level`;
  const days = firstDay ? `, with data from ${firstDay} to ${lastDay}` : "";
  return `${station.id}: NGL's station at ${positionText(station)}${height}${days}`;
}

/** Fetches a station's delays, and gives the years that NGL has, or may have where a transfer failed. */
export async function fetchDelays(
  id: string,
  years: readonly number[],
  isNamed: boolean,
  batch: Batch,
): Promise<number[]> {
  const absent: number[] = [];
  const older: number[] = [];
  for (const year of years) {
    const wanted = delaysOf(id, year);
    let got = await batch.fetch(wanted);
    if (got.status === "absent") {
      got = await batch.fetch({ ...wanted, file: nglIgs14Year(id, year) });
      if (!isMiss(got)) older.push(year);
    }
    if (!isMiss(got)) batch.files.push({ station: id, file: wanted.file.name, ...got });
    else if (got.status === "failed" || got.hasOld) batch.fail(id, got.cause, wanted.file.name);
    else absent.push(year);
  }
  if (older.length > 0) batch.say(`${id}: the delays of ${yearsText(older)} are from NGL's older IGS14 series`);
  const cause = `NGL has no delays for ${yearsText(absent)}`;
  if (isNamed && absent.length === years.length) batch.fail(id, cause);
  else if (absent.length > 0) batch.report(problem("warning", { file: id }, cause));
  return years.filter((year) => !absent.includes(year));
}

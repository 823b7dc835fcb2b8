import type { Site } from "@wetdelay/core";
import { readLines } from "@wetdelay/io";
import type { RemoteFile } from "../addresses.js";
import { headOf, wrongContent } from "../net/check-content.js";
import { Fault } from "../net/faults.js";
import { sourceAt } from "./listing.js";

/** An archive of surface weather, which has a list of stations and a table for each station and year. */
export interface WeatherArchive {
  readonly source: "ghcnh" | "metar";
  /** What messages call it. */
  readonly title: string;
  readonly list: RemoteFile;
  /** An entry without a plain id or a position is undefined. */
  readList(path: string): Promise<(Site | undefined)[]>;
  yearOf(id: string, year: number): RemoteFile;
  /** The most tables that are read for one place and year, in one ring of distance. */
  readonly maxTables: number;
  readonly separator: string;
  /** The heading of pressure, in lower case. */
  readonly pressure: string;
  /** From the headings in lower case, how to get a row's time. Undefined if they are not this archive's. */
  clockOf(headings: readonly string[]): ((cells: readonly string[]) => number) | undefined;
  /** What a row's last cell looks like when it is whole. */
  readonly lastCell: RegExp;
}

/** The times, in order, at which a table has pressure. Throws a `Fault` if it is something else, or cut. */
export async function pressureTimesMs(archive: WeatherArchive, path: string): Promise<number[]> {
  const timesMs: number[] = [];
  let headings: string[] | undefined;
  let timeMsOf: ReturnType<WeatherArchive["clockOf"]>;
  for await (const { lines, isUnterminated } of readLines(sourceAt(path))) {
    headings ??= lines[0]?.toLowerCase().split(archive.separator) ?? [];
    timeMsOf ??= archive.clockOf(headings);
    if (!timeMsOf) break;
    const pressureAt = headings.indexOf(archive.pressure);
    for (const line of lines) {
      const cells = line.split(archive.separator);
      if (Number(cells[pressureAt]) > 0) timesMs.push(timeMsOf(cells));
    }
    const last = lines.at(-1)?.split(archive.separator) ?? [];
    if (isUnterminated && (last.length < headings.length || !archive.lastCell.test(last.at(-1) ?? "")))
      throw new Fault("passing", "the table that the server sent is cut short");
  }
  if (!timeMsOf) throw wrongContent(await headOf(path), `a table of ${archive.title}`);
  // Single rows are left for `study` to report.
  if (timesMs.length > 0 && !timesMs.some(Number.isFinite))
    throw new Fault("lasting", "the times in the table that the server sent cannot be read");
  return timesMs.filter(Number.isFinite).sort((a, b) => a - b);
}

/** An ISO time, with a `T` or a blank, in UTC. */
export const utcMsOf = (text = ""): number =>
  /^\d{4}-/.test(text) ? Date.parse(text.replace(" ", "T").replace(/Z?$/, "Z")) : NaN;

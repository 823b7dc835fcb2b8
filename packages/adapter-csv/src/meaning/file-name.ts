import { utcTimeMs } from "@wetdelay/core";
import { fileNames } from "@wetdelay/io";
import { quoted } from "../layout/rows.js";
import type { Table } from "../table.js";

/** A GNSS station's name of four or nine characters, in capitals, at the start of a file's name. */
const GNSS_NAME = /^((?=\d?[A-Z])[A-Z\d]{4}(?:\d\d[A-Z]{3})?)[-_. ]/;
const COMMON_WORD =
  /^(?:GNSS|DATA|TROP|TEST|SITE|FILE|YEAR|HOUR|FULL|TEMP|ERA5|(?:ZTD|ZWD|ZPD|GPS|PPP|PWV|IWV|OUT|RUN|DAY|IGS).)$/;
/** Year, month, day and hour, then perhaps minute and second: run together, or with marks between all of the date. */
const MOMENT =
  /(?<!\d)((?:19|20)\d\d)(?:(\d\d)(\d\d)[-_.T ]?(\d\d)|[-_.](\d\d?)[-_.](\d\d?)[-_.T ](\d\d|\d(?!\d)))(?:[-:h]?(\d\d)(?:[-:]?(\d\d))?)?(?!\d)/g;

/** The station of a table of delays that names none, where the file's name starts with one. */
export function stationInName({ kind, idColumns, columns, dialect, file, note }: Table): string | undefined {
  if (kind !== "delays" || idColumns.length > 0 || columns.name) return undefined;
  // A sheet's name has no extension to end it.
  const id = fileNames(file)
    .map((name) => (dialect?.stationInName ?? GNSS_NAME).exec(`${name}.`)?.[1]?.toUpperCase())
    .find((found) => found !== undefined && !COMMON_WORD.test(found));
  if (id === undefined) return undefined;
  note(
    `the station is taken to be ${quoted(id)}, from the file's name; for another, give --station`,
    "station-in-name",
  );
  return id;
}

/** Whether digits such as 2007121200 are also a moment with a year of two digits: 2020-07-12 12:00. */
function readsAnotherWay(text: string): boolean {
  if (!/^(?:\d{10}|\d{12})$/.test(text)) return false;
  const [year = NaN, month = NaN, day = NaN, ...clock] = (text.match(/../g) ?? []).map(Number);
  return !Number.isNaN(utcTimeMs(2000 + year, month, day, ...clock));
}

/** The date and hour in a file's name, as written; NaN unless it has just one, and that can be read in just one way. */
export function timeInName(file: string): number {
  const [match, other] = fileNames(file).join("/").matchAll(MOMENT);
  if (!match || other || readsAnotherWay(match[0])) return NaN;
  const [year = NaN, month = NaN, day = NaN, ...clock] = match
    .slice(1)
    .filter((part) => part !== undefined)
    .map(Number);
  return utcTimeMs(year, month, day, ...clock);
}

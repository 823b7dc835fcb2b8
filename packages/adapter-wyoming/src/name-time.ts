import { utcTimeMs } from "@wetdelay/core";
import { baseName } from "@wetdelay/io";

const HOUR_IN_NAME = /(?<!\d)((?:19|20)\d\d)([-_.]?)(\d\d)[-_.]?(\d\d)[-_.T ]?(\d\d)(?:00)?(?!\d)/g;
/** In `15.08.2014_11-30-00` the year ends a date, and a clock time follows it. */
const DAY_AND_MONTH = /(?:(?<!\d)\d\d?[-_. ]\d\d?[-_. ]|(?<!\d)\d\d?[-_. ]?[a-z]{3,9}[-_. ]?)$/i;

/** The hour in a file's name, as YYYYMMDDHH; NaN where there is none, or the name can be read in another way. */
export function timeOfFileName(file: string): number {
  const name = baseName(file);
  const timesMs = Array.from(name.matchAll(HOUR_IN_NAME), ({ 1: year, 2: sign, 3: month, 4: day, 5: hour, index }) =>
    sign && DAY_AND_MONTH.test(name.slice(0, index))
      ? NaN
      : utcTimeMs(Number(year), Number(month), Number(day), Number(hour)),
  );
  return new Set(timesMs).size === 1 ? (timesMs[0] as number) : NaN;
}

import { DAY_MS, HOUR_MS, MINUTE_MS, utcTimeMs } from "@wetdelay/core";
import type { LineScanner } from "@wetdelay/io";

// Like those of SINEX_TRO, epochs are left in GPS time, which is at most 18 s from UTC.
const GPS_START_MS = Date.UTC(1980, 0, 6);
const LATEST_MS = Date.UTC(2200, 0, 1);
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const MJD_OF_1970 = 40_587;
const WEEK_MS = 7 * DAY_MS;

/** A moment at which GPS could have been observed, or NaN. */
const gpsEra = (timeMs: number): number => (timeMs >= GPS_START_MS && timeMs < LATEST_MS ? Math.round(timeMs) : NaN);

/** Reads `hour minute second` as milliseconds, or NaN. Rounding makes Fortran programs write 0:60:00 for 1:00:00. */
export function readClockMs(line: LineScanner): number {
  const hour = line.number();
  const minute = line.number();
  const second = line.number();
  const isClock = hour >= 0 && hour <= 24 && minute >= 0 && minute <= 60 && second >= 0 && second <= 60;
  return isClock ? hour * HOUR_MS + minute * MINUTE_MS + Math.round(second * 1000) : NaN;
}

/** Reads `year month day hour minute second`. NaN where that is no moment. */
export function readCalendarMs(line: LineScanner): number {
  return gpsEra(utcTimeMs(line.number(), line.number(), line.number()) + readClockMs(line));
}

/** The moment of a count of seconds from 2000-01-01 12:00:00. */
export const j2000Ms = (seconds: number): number => gpsEra(J2000_MS + seconds * 1000);

/** The moment of a GPS week and a second of that week. */
export function gpsWeekMs(week: number, second: number): number {
  const isInWeek = Number.isInteger(week) && second >= 0 && second * 1000 <= WEEK_MS;
  return isInWeek ? gpsEra(GPS_START_MS + week * WEEK_MS + second * 1000) : NaN;
}

/** The moment of a modified Julian day and a second of that day. */
export function mjdMs(day: number, second: number): number {
  const isInDay = Number.isInteger(day) && second >= 0 && second * 1000 <= DAY_MS;
  return isInDay ? gpsEra((day - MJD_OF_1970) * DAY_MS + second * 1000) : NaN;
}

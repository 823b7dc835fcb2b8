import { DAY_MS, InputError, isoTime, type Problem, problem, type ReadOptions, utcTimeMs } from "@wetdelay/core";
import { baseName } from "@wetdelay/io";
import type { Report } from "./identification.js";
import { dateInName } from "./name-date.js";

/** A report with its nominal hour. */
export interface DatedReport extends Report {
  readonly timeMs: number;
}

/** A timestamp further than this from a report's day is about something else. */
const STAMP_REACH_MS = 2 * DAY_MS;
const FILE_DATE_REACH_MS = 7 * DAY_MS;
/** Where fewer of the reports are near the date in a file's name, the name stands for its whole month. */
const MIN_SHARE_NEAR_FILE_DATE = 0.75;

const isLate = ({ day }: Report): boolean => day >= 28;
const isEarly = ({ day }: Report): boolean => day <= 3;
const monthOf = (timeMs: number): string => isoTime(timeMs).slice(0, 7);

/** A report's time in the month so many after that of `dateMs`; NaN where that month has no such day. */
function timeInMonth({ day, hour }: Report, dateMs: number, monthsLater: number): number {
  const date = new Date(dateMs);
  date.setUTCMonth(date.getUTCMonth() + monthsLater, 1);
  return utcTimeMs(date.getUTCFullYear(), date.getUTCMonth() + 1, day, hour);
}

/** The time with a report's day and hour that is nearest one of the dates, if any is within reach. */
function timeNear(report: Report, datesMs: readonly number[], reachMs: number): number | undefined {
  return datesMs
    .flatMap((dateMs) => [0, -1, 1].map((months) => ({ dateMs, timeMs: timeInMonth(report, dateMs, months) })))
    .map(({ dateMs, timeMs }) => ({ timeMs, distanceMs: Math.abs(timeMs - (timeMs % DAY_MS) - dateMs) }))
    .filter(({ distanceMs }) => distanceMs <= reachMs)
    .sort((a, b) => a.distanceMs - b.distanceMs)[0]?.timeMs;
}

/**
 * Times for a run of reports in the named month. A step from the last days to the first starts the next month, and a
 * few last days before that step belong to the month before.
 */
function timesOfRun(run: readonly Report[], monthMs: number): number[] {
  let months = 0;
  const dated = run.map((report, index) => {
    const previous = run[index - 1] ?? report;
    if (isLate(previous) && isEarly(report)) months++;
    else if (months > 0 && isEarly(previous) && isLate(report)) months--;
    return { report, months };
  });
  const first = dated.filter(({ months }) => months === 0).map(({ report }) => report);
  const isLeadIn = first.length < run.length && first.every(isLate);
  const isMisfit = first.some((report) => Number.isNaN(timeInMonth(report, monthMs, 0)));
  const shift = isLeadIn && (isMisfit || 2 * first.length < run.length) ? -1 : 0;
  return dated.map(({ report, months }) => timeInMonth(report, monthMs, months + shift));
}

/** Times in a named month. A file may be sorted by station or by part, so each of those is a run of its own. */
function timesInMonth(reports: readonly Report[], monthMs: number): Map<Report, number | undefined> {
  const isTurnOfMonth = reports.every((report) => isLate(report) || isEarly(report));
  const runs = new Map<string, Report[]>();
  for (const report of reports) {
    const key = isTurnOfMonth ? "" : `${report.site.id} ${report.part}`;
    if (!runs.get(key)?.push(report)) runs.set(key, [report]);
  }
  return new Map(
    [...runs.values()].flatMap((run) =>
      timesOfRun(run, monthMs).map((timeMs, index) => [run[index] as Report, timeMs]),
    ),
  );
}

/**
 * The month that `--month` or the file's name gives, and the name's full date where it lies in that month. A name
 * that can be read in several ways gives only its `readings`.
 */
function namedDate(
  file: string,
  option: string | undefined,
  reports: readonly Report[],
): { month?: string; dateMs: number; readings?: readonly string[] } {
  if (option !== undefined && !/^[12]\d{3}-(?:0[1-9]|1[0-2])$/.test(option)) {
    throw new InputError(`"${option}" is not a month; give --month YYYY-MM`);
  }
  const inName = dateInName(baseName(file), new Set(reports.map(({ day }) => day)));
  if (!inName || (option !== undefined && option !== inName.month)) return { month: option, dateMs: NaN };
  if (option === undefined && inName.rivals.length > 0)
    return { dateMs: NaN, readings: [inName.month, ...inName.rivals] };
  return inName;
}

/** Gives reports their year and month. Those that get none are left out, and named in `problems`. */
export function dateReports(
  file: string,
  reports: readonly Report[],
  options: ReadOptions,
  problems: Problem[],
): DatedReport[] {
  const { month, dateMs, readings } = namedDate(file, options.month, reports);
  const stamped = reports.map((report) => {
    const { dmy = NaN, mdy = NaN } = report.raw.stamp ?? {};
    return timeNear(report, options.dateOrder === "mdy" ? [mdy, dmy] : [dmy, mdy], STAMP_REACH_MS);
  });
  const bare = reports.filter((_, index) => stamped[index] === undefined);
  const times = month ? timesInMonth(bare, Date.parse(month)) : new Map<Report, undefined>();
  const near = bare.filter((report) => timeNear(report, [dateMs], FILE_DATE_REACH_MS) !== undefined);
  if (near.length >= MIN_SHARE_NEAR_FILE_DATE * bare.length) {
    for (const report of near) times.set(report, timeNear(report, [dateMs], FILE_DATE_REACH_MS));
  }

  const tell = (severity: Problem["severity"], about: readonly Report[], cause: string): void => {
    const others = about.length > 1 ? ` (and ${about.length - 1} more)` : "";
    if (about[0]) problems.push(problem(severity, { file, line: about[0].raw.line }, `this report${others} ${cause}`));
  };
  const timeOf = (report: Report): number => times.get(report) ?? NaN;
  const undated = bare.filter((report) => Number.isNaN(timeOf(report)));
  const moved = bare.filter((report) => !Number.isNaN(timeOf(report)) && monthOf(timeOf(report)) !== month);
  const doubt = readings ? `, and the file's name could mean ${readings.join(" or ")}` : "";
  // A name with the first day of a month can stand for all of it.
  if (options.month === undefined && near.length === 0 && new Date(dateMs).getUTCDate() > 1) {
    const dated = bare.filter((report) => !Number.isNaN(timeOf(report)));
    tell(
      "warning",
      dated,
      `is over a week from the date in the file's name; if it is not of ${month}, give --month YYYY-MM`,
    );
  }
  if (month) tell("warning", undated, `is skipped: ${month} has no such day; check --month YYYY-MM`);
  else tell("error", undated, `gives a day and an hour but no year or month${doubt}; give --month YYYY-MM`);
  tell("note", moved, `is dated outside ${month}, as the days run across the turn of the month`);
  return reports
    .map((report, index) => ({ ...report, timeMs: stamped[index] ?? timeOf(report) }))
    .filter(({ timeMs }) => !Number.isNaN(timeMs));
}

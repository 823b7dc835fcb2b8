import { type Range, type Retrieval, rangeOf, valueAt } from "@wetdelay/core";
import { monthOf } from "./record.js";
import { sum, Tally, tallyBy, tallyOf } from "./tally.js";

/** With fewer whole days, no daily cycle is drawn. */
export const MIN_CYCLE_DAYS = 5;
/** With fewer, passing weather can look like a cycle. */
export const SOUND_CYCLE_DAYS = 30;
/** A calendar month with fewer days is left out of the monthly cycle. */
export const MIN_DAYS_IN_MONTH = 10;
/** With fewer such months, no monthly cycle is drawn. */
export const MIN_CYCLE_MONTHS = 3;

export const hasResults = ({ dayMs }: Retrieval): boolean => dayMs.length > 0;

/** Over the epochs or, in a study that kept only daily means, over those. */
export const meanIwvKgm2 = ({ totals, iwvKgm2 }: Retrieval): number => totals?.meanKgm2 ?? tallyOf(iwvKgm2).mean;

/** The standard uncertainty of one epoch. */
export const epochSigmaKgm2 = ({ totals, sigmaKgm2 }: Retrieval): number =>
  totals?.budget.totalKgm2 ?? tallyOf(sigmaKgm2).mean;

/** The share of the time from the first epoch to the last that has a result. */
export function coveredPct({ availability }: Retrieval): number {
  if (!availability) return NaN;
  const { shares, stepMs, fromMs, toMs } = availability;
  return (100 * sum([...(shares.ok ?? [])]) * stepMs) / (toMs - fromMs);
}

/** Noon of the first and of the last day with a result. */
export const spanOfAll = (retrievals: readonly Retrieval[]): Range | undefined =>
  rangeOf(retrievals.flatMap(({ dayMs }) => rangeOf(dayMs) ?? []));

/** A station with under this share of a network's days may have seen other weather than the rest. */
const SAME_DAYS_SHARE = 0.8;

/** The stations whose means are of fewer days than the network has. */
export function shortRecords(retrievals: readonly Retrieval[]): Set<Retrieval> {
  const days = new Set<number>();
  for (const { dayMs } of retrievals) for (const day of dayMs) days.add(day);
  return new Set(retrievals.filter(({ dayMs }) => dayMs.length < SAME_DAYS_SHARE * days.size));
}

/** The commonest status of the epochs without a result. */
export const commonestFailure = ({ statuses }: Retrieval): string | undefined =>
  Object.entries(statuses)
    .filter(([status]) => status !== "ok")
    .sort((a, b) => b[1] - a[1])[0]?.[0];

/** A station's mean year. */
export interface MonthlyCycle {
  /** The daily means of each calendar month; none for a month with too few. */
  readonly months: readonly Tally[];
  /** How many months have enough. */
  readonly filled: number;
  /** The length of the record with results. */
  readonly years: number;
}

export function monthlyCycleOf({ dayMs, iwvKgm2 }: Retrieval): MonthlyCycle {
  const months = tallyBy(iwvKgm2, 12, (index) => monthOf(valueAt(dayMs, index))).map((tally) =>
    tally.n < MIN_DAYS_IN_MONTH ? new Tally() : tally,
  );
  return { months, filled: months.filter(({ n }) => n > 0).length, years: dayMs.length / 365.25 };
}

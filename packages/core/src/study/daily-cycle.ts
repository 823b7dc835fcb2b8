import { HOUR_MS } from "../records/time.js";
import type { DailyCycle } from "./retrieval.js";

const HOURS = 24;
const HOURS_PER_SPAN = 3;
/** One bit for each span of a day. */
const ALL_SPANS = 2 ** (HOURS / HOURS_PER_SPAN) - 1;

/**
 * The mean day: each hour's mean less the mean of that day's hours, averaged over the days that are whole. Taking
 * each day's own mean off keeps a wet season with gaps at night from showing as a daily cycle.
 */
export class DailyCycleSums {
  private readonly offsetHours: number;
  private readonly today = Array.from({ length: HOURS }, () => ({ n: 0, hour: 0, iwvKgm2: 0 }));
  private readonly all = Array.from({ length: HOURS }, () => ({ days: 0, hour: 0, sum: 0, squares: 0 }));
  private day = NaN;
  private spans = 0;
  private days = 0;

  constructor(private readonly lonDeg: number | undefined) {
    this.offsetHours = (lonDeg || 0) / 15;
  }

  add(timeMs: number, iwvKgm2: number): void {
    const hours = timeMs / HOUR_MS + this.offsetHours;
    const day = Math.floor(hours / HOURS);
    if (day !== this.day) this.endDay();
    this.day = day;
    const hour = hours - HOURS * day;
    const sums = this.today[Math.floor(hour)];
    if (!sums) return;
    sums.n++;
    sums.hour += hour;
    sums.iwvKgm2 += iwvKgm2;
    this.spans |= 1 << Math.floor(hour / HOURS_PER_SPAN);
  }

  private endDay(): void {
    if (this.spans === ALL_SPANS) {
      this.days++;
      const present = this.today.filter(({ n }) => n > 0);
      const meanKgm2 = present.reduce((total, { iwvKgm2, n }) => total + iwvKgm2 / n, 0) / present.length;
      for (const { n, hour, iwvKgm2 } of present) {
        const sums = this.all[Math.floor(hour / n)];
        if (!sums) continue;
        const departureKgm2 = iwvKgm2 / n - meanKgm2;
        sums.days++;
        sums.hour += hour / n;
        sums.sum += departureKgm2;
        sums.squares += departureKgm2 ** 2;
      }
    }
    this.spans = 0;
    for (const sums of this.today) sums.n = sums.hour = sums.iwvKgm2 = 0;
  }

  summary(): DailyCycle {
    this.endDay();
    const hours = this.all
      .filter(({ days }) => days > 0)
      .map(({ days, hour, sum, squares }) => ({
        hour: hour / days,
        days,
        departureKgm2: sum / days,
        standardErrorKgm2: Math.sqrt(Math.max(0, squares - sum ** 2 / days) / (days - 1) / days),
      }));
    return { isLocal: Number.isFinite(this.lonDeg), days: this.days, hours };
  }
}

import { valueAt } from "@wetdelay/core";
import { mmOf, type Solution } from "../shared/solutions.js";

/** One station's dry delays, which GIPSY holds fixed and writes on lines of their own. */
export class DryDelays {
  /** Joined files can overlap, so an epoch can have several, in the order of its wet delays. */
  private readonly byTime = new Map<number, number[]>();
  /** The one value of them all, which also serves an epoch that has none; NaN where they differ. */
  private constantMm: number | undefined;

  /** Takes a line's value. */
  add(timeMs: number, metres: number): void {
    const dryMm = mmOf(metres);
    const earlier = this.byTime.get(timeMs);
    if (earlier) earlier.push(dryMm);
    else this.byTime.set(timeMs, [dryMm]);
    this.constantMm = (this.constantMm ?? dryMm) === dryMm ? dryMm : NaN;
  }

  /** Turns a solution's wet delays into totals, in place. Returns how many epochs have no dry delay, and so no total. */
  addTo({ timeMs, columns }: Solution): number {
    columns.ztdMm = timeMs.map((time, index) => {
      const dryMm = this.byTime.get(time)?.shift() ?? this.constantMm ?? NaN;
      return mmOf((valueAt(columns.ztdMm, index) + dryMm) / 1000);
    });
    return columns.ztdMm.filter(Number.isNaN).length;
  }
}

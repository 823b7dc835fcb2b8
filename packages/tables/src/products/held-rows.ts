import type { Site } from "@wetdelay/core";
import type { Scratch } from "./product.js";
import { Spool } from "./spool.js";

/** What every row of a product has. */
export interface Timed {
  readonly site: Site;
  readonly timeMs: number;
}

/** One station's share of the rows. */
export interface HeldStation {
  readonly site: Site;
  readonly firstMs: number;
  lastMs: number;
  count: number;
}

/** Rows as columns of 32-bit numbers, station after station, until the file's header can be written. */
export class HeldRows<Row extends Timed> {
  readonly stations: HeldStation[] = [];
  readonly timeMs: Spool;
  readonly columns: readonly Spool[];
  private station: HeldStation | undefined;

  constructor(
    private readonly getters: readonly ((row: Row) => number)[],
    scratch: Scratch | undefined,
  ) {
    this.timeMs = new Spool(Float64Array, scratch);
    this.columns = getters.map(() => new Spool(Float32Array, scratch));
  }

  add(row: Row): void {
    const { site, timeMs } = row;
    if (site !== this.station?.site) {
      this.station = { site, firstMs: timeMs, lastMs: -Infinity, count: 0 };
      this.stations.push(this.station);
    }
    if (!(timeMs > this.station.lastMs)) throw new RangeError(`the rows of ${site.id} must be in order of time`);
    this.station.lastMs = timeMs;
    this.station.count++;
    this.timeMs.push(timeMs);
    for (let index = 0; index < this.getters.length; index++)
      (this.columns[index] as Spool).push((this.getters[index] as (row: Row) => number)(row));
  }
}

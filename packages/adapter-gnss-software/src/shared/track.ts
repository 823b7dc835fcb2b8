import { type Geodetic, geodeticOfCartesian } from "@wetdelay/core";
import type { Reporter } from "./reporter.js";

/** Well above the scatter of a kinematic solution at rest. */
const MOVING_M = 50;

/** The positions that a solution gives for one receiver, epoch by epoch. */
export class Track {
  private readonly axes: readonly number[][] = [[], [], []];

  /** Adds X (0), Y (1) or Z (2). Zero is what software writes where it has no position. */
  add(axis: number, metres: number): void {
    if (metres !== 0 && !Number.isNaN(metres)) this.axes[axis]?.push(metres);
  }

  /** The median position, which a filter's first epochs do not move. Warns where the receiver was not at rest. */
  position(reporter: Reporter): Geodetic | undefined {
    const sorted = this.axes.map((values) => Float64Array.from(values).sort());
    const quantiles = (share: number): number[] => sorted.map((axis) => axis[Math.floor(share * axis.length)] ?? NaN);
    const [low, [x = NaN, y = NaN, z = NaN], high] = [quantiles(0.1), quantiles(0.5), quantiles(0.9)];
    if (high.some((metres, axis) => metres - (low[axis] ?? NaN) > MOVING_M)) {
      const cause = `the receiver moves by over ${MOVING_M} m, and its median position is used for all epochs; each 10 m of error in height is 0.4 kg/m² of water vapour`;
      reporter.once("warning", undefined, "moving-receiver", cause);
    }
    return geodeticOfCartesian(x, y, z);
  }
}

// The two ways in which CF (chapter 9.3) lets the stations' rows lie in a file.
import type { HeldRows, Timed } from "../held-rows.js";
import type { Spool, SpoolReader } from "../spool.js";
import { inTurn, MAX_VARIABLE_BYTES, type NetcdfVariable } from "./classic.js";

/** A grid with up to this many cells is a file of under 1 GB, however empty it is. */
const HARMLESS_CELLS = 20_000_000;
const MAX_CELLS_PER_ROW = 10;

export interface Arrangement {
  readonly isGrid: boolean;
  /** The dimension that time runs along, and its length. */
  readonly along: string;
  readonly length: number;
  /** The dimensions of a quantity. */
  readonly dimensions: readonly string[];
  /** What only this arrangement needs. */
  readonly variables: readonly NetcdfVariable[];
  openTimesMs(): () => number;
  open(column: Spool, absent: number): () => number;
}

/** The times of a sorted `axis` and the next `count` of a reader, each once. */
function merged(axis: Float64Array, times: SpoolReader, count: number): Float64Array {
  const all = new Float64Array(axis.length + count);
  let [length, at] = [0, 0];
  for (let row = 0; row < count; row++) {
    const timeMs = times.next();
    while (at < axis.length && (axis[at] as number) < timeMs) all[length++] = axis[at++] as number;
    if (axis[at] === timeMs) at++;
    all[length++] = timeMs;
  }
  all.set(axis.subarray(at), length);
  return all.subarray(0, length + axis.length - at);
}

/** Every time that any station has; or undefined where a grid on those would be huge and nearly empty. */
function sharedAxis({ stations, timeMs }: HeldRows<never>): Float64Array | undefined {
  const rowCount = stations.reduce((sum, { count }) => sum + count, 0);
  const maxCells = Math.min(MAX_VARIABLE_BYTES / 4, Math.max(HARMLESS_CELLS, MAX_CELLS_PER_ROW * rowCount));
  const times = timeMs.reader();
  let axis: Float64Array = new Float64Array();
  for (const { count } of stations) {
    axis = merged(axis, times, count);
    if (axis.length * stations.length > maxCells) return undefined;
  }
  return axis;
}

/** The orthogonal form: each quantity is a grid of station by time, from which xarray selects by name and date. */
function grid({ stations, timeMs }: HeldRows<never>, axis: Float64Array): Arrangement {
  function open(column: Spool, absent: number): () => number {
    const [times, values] = [timeMs.reader(), column.reader()];
    let [station, at, left, nextMs] = [0, axis.length, 0, NaN];
    return () => {
      if (at === axis.length) {
        at = 0;
        left = stations[station++]?.count ?? 0;
        nextMs = times.next();
      }
      if (axis[at++] !== nextMs) return absent;
      nextMs = --left > 0 ? times.next() : NaN;
      return values.next();
    };
  }
  const dimensions = ["station", "time"];
  return {
    isGrid: true,
    along: "time",
    length: axis.length,
    dimensions,
    variables: [],
    openTimesMs: inTurn(axis),
    open,
  };
}

/** The contiguous ragged form: one station's rows after another's. */
function ragged({ stations, timeMs }: HeldRows<never>): Arrangement {
  const counts = stations.map(({ count }) => count);
  function open(column: Spool): () => number {
    const values = column.reader();
    return () => values.next();
  }
  const attributes = { long_name: "number of rows of each station", sample_dimension: "obs" };
  return {
    isGrid: false,
    along: "obs",
    length: counts.reduce((sum, count) => sum + count, 0),
    dimensions: ["obs"],
    variables: [{ name: "row_size", type: "int", dimensions: ["station"], attributes, open: inTurn(counts) }],
    openTimesMs: () => open(timeMs),
    open,
  };
}

/** A grid, unless the stations share so few times that it would be huge. */
export function arrangementOf<Row extends Timed>(rows: HeldRows<Row>): Arrangement {
  const axis = sharedAxis(rows);
  return axis ? grid(rows, axis) : ragged(rows);
}

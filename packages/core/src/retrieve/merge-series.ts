import { valueAt } from "../records/value-at.js";

type Piece<Name extends string> = { readonly timeMs: Float64Array } & { readonly [Key in Name]?: Float64Array };

/** Columns in order of time, one row for each epoch; how many rows were repeats, and how far their first column differed. */
type Merged<Name extends string> = {
  readonly timeMs: Float64Array;
  readonly repeats: number;
  readonly largestConflict: number;
} & {
  readonly [Key in Name]: Float64Array;
};

function concatenated<Name extends string>(
  pieces: readonly Piece<Name>[],
  name: Name | "timeMs",
  length: number,
): Float64Array {
  const only: Float64Array | undefined = pieces.length === 1 ? pieces[0]?.[name] : undefined;
  if (only) return only;
  const column = new Float64Array(length).fill(NaN);
  let offset = 0;
  for (const piece of pieces) {
    const values: Float64Array | undefined = piece[name];
    if (values) column.set(values, offset);
    offset += piece.timeMs.length;
  }
  return column;
}

function isStrictlyAscending(timeMs: Float64Array): boolean {
  for (let row = 1; row < timeMs.length; row++)
    if ((timeMs[row] as number) <= (timeMs[row - 1] as number)) return false;
  return true;
}

/** One row for each epoch, in order of time: of those that have a value, the last of the highest rank. */
function rowsToKeep(
  timeMs: Float64Array,
  columns: readonly Float64Array[],
  ranks: Float64Array | undefined,
): { rows: Uint32Array; largestConflict: number } {
  const order = new Uint32Array(timeMs.length).map((_, row) => row);
  if (timeMs.some((time, row) => row > 0 && time < valueAt(timeMs, row - 1)))
    order.sort((a, b) => valueAt(timeMs, a) - valueAt(timeMs, b) || a - b);
  let kept = 0;
  let largestConflict = 0;
  for (const row of order) {
    const last = kept > 0 ? (order[kept - 1] as number) : -1;
    if (timeMs[row] !== valueAt(timeMs, last)) order[kept++] = row;
    else if (columns.some((column) => !Number.isNaN(column[row]))) {
      largestConflict = Math.max(largestConflict, Math.abs(valueAt(columns[0], row) - valueAt(columns[0], last)) || 0);
      if (!(valueAt(ranks, row) < valueAt(ranks, last))) order[kept - 1] = row;
    }
  }
  return { rows: order.subarray(0, kept), largestConflict };
}

/**
 * Joins runs into one, sorted, with one row for each epoch; a row in which every column is missing counts only where
 * there is no other. Of runs that overlap, the one that starts later wins: a daily file's own midnight is kept, and
 * the 24:00 of the day before is not. `rank`, which is asked only where epochs repeat, gives each run's rows a rank
 * that decides before that rule does. The result does not depend on the order in which files were read.
 */
export function mergeSeries<Name extends string>(
  given: readonly Piece<Name>[],
  names: readonly Name[],
  rank?: () => ReadonlyMap<object, Float64Array>,
): Merged<Name> {
  const firstValue = (piece: Piece<Name>): number => valueAt(piece[names[0] as Name], 0) || 0;
  const pieces = given
    .filter(({ timeMs }) => timeMs.length > 0)
    .sort((a, b) => valueAt(a.timeMs, 0) - valueAt(b.timeMs, 0) || firstValue(a) - firstValue(b));
  const length = pieces.reduce((sum, { timeMs }) => sum + timeMs.length, 0);
  const timeMs = concatenated(pieces, "timeMs", length);
  const columns = names.map((name) => concatenated(pieces, name, length));
  const ranksOf = (ranks: ReadonlyMap<object, Float64Array> | undefined): Float64Array | undefined =>
    ranks &&
    concatenated(
      pieces.map((piece) => ({ timeMs: piece.timeMs, rank: ranks.get(piece) })),
      "rank",
      length,
    );

  const { rows, largestConflict = 0 } = isStrictlyAscending(timeMs)
    ? {}
    : rowsToKeep(timeMs, columns, ranksOf(rank?.()));
  const pick = (column: Float64Array): Float64Array =>
    rows ? new Float64Array(rows.length).map((_, index) => column[rows[index] as number] as number) : column;
  const merged = Object.fromEntries(names.map((name, index) => [name, pick(columns[index] as Float64Array)]));
  return {
    ...(merged as Record<Name, Float64Array>),
    timeMs: pick(timeMs),
    largestConflict,
    repeats: length - (rows?.length ?? length),
  };
}

import { InputError } from "@wetdelay/core";
import { isMissingNumber, parseNumber } from "../layout/numbers.js";
import { cellAt, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import { isTimeField } from "./fields.js";
import type { Header, HeaderColumn } from "./header.js";

/** Weather never changes a station's pressure by this factor. */
const ASCENT_RATIO = 1.25;

/** Whether rows with the columns of weather are levels of soundings: pressure runs far one way at one station. */
export function holdsLevels(
  { columns, idColumns }: Pick<Table, "columns" | "idColumns">,
  sample: readonly Row[],
): boolean {
  const keyOf = (row: Row, parts: readonly (HeaderColumn | undefined)[]): string =>
    parts.map((column) => cellAt(row, column)).join("\n");
  const timeColumns = Object.values(columns).filter(({ field }) => isTimeField(field));
  const placeColumns = idColumns.length > 0 ? idColumns : [columns.name];
  const points = sample
    .map((row) => ({ row, pressure: parseNumber(cellAt(row, columns.pressure), ".") }))
    .filter(({ pressure }) => pressure > 0 && !isMissingNumber(pressure));

  // Runs in which pressure keeps its direction, with no one step as large as a wrong digit or unit makes.
  let start = points[0];
  let steps = 0;
  let direction = 0;
  for (const [index, point] of points.entries()) {
    const previous = points[index - 1];
    if (!previous || !start) continue;
    const step = Math.log(point.pressure / previous.pressure);
    const isSamePlace = keyOf(point.row, placeColumns) === keyOf(previous.row, placeColumns);
    const isSameTime = keyOf(point.row, timeColumns) === keyOf(previous.row, timeColumns);
    if (!isSamePlace || Math.abs(step) > (isSameTime ? 1.5 : 0.05)) [start, steps] = [point, 0];
    else if (step * direction < 0) [start, steps] = [previous, 1];
    else steps++;
    direction = step || direction;
    if (steps === 0 || Math.abs(Math.log(point.pressure / start.pressure)) < Math.log(ASCENT_RATIO)) continue;
    if (isSameTime) return true;
    const cause = "pressure changes as in an ascent, but each row has its own time";
    throw new InputError(`${cause}; give all the levels of a sounding the same time`, start.row.line);
  }
  return false;
}

/** A header of levels in which a lone height that changes from row to row is the level's, not the station's. */
export function withLevelHeight(header: Header, sample: readonly Row[]): Header {
  if (header.columns.some(({ field }) => field === "levelHeight")) return header;
  const changes = (column: HeaderColumn): boolean =>
    sample.filter((row, at) => cellAt(row, column) !== cellAt(sample[at - 1] ?? row, column)).length * 3 >
    sample.length;
  const columns = header.columns.map(
    (column): HeaderColumn =>
      column.field === "height" && changes(column) ? { ...column, field: "levelHeight" } : column,
  );
  return { ...header, columns };
}

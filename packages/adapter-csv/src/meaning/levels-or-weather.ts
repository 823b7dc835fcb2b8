import { rangeOf } from "@wetdelay/core";
import { isMissingNumber, parseNumber } from "../layout/numbers.js";
import { cellAt, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import { isTimeField } from "./fields.js";
import type { Header } from "./header.js";
import type { HeaderColumn } from "./header-column.js";

/** Weather never changes a station's pressure by this factor. */
const ASCENT_RATIO = 1.25;
/** Levels that each have their own time are told from a faulty barometer by this many large steps one way. */
const MIN_LARGE_STEPS = 5;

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
  // Nearly all weather is settled by its range alone.
  const [lowest, highest] = rangeOf(points.map(({ pressure }) => pressure)) ?? [1, 1];
  if (Math.log(highest / lowest) < 0.99 * Math.log(ASCENT_RATIO)) return false;

  // Runs in which pressure keeps its direction, with no one step as large as a wrong digit or unit makes.
  let run = { startPressure: points[0]?.pressure ?? NaN, largeSteps: 0, hasLeap: false };
  let direction = 0;
  for (const [index, { row, pressure }] of points.entries()) {
    const previous = points[index - 1];
    if (!previous) continue;
    const step = Math.log(pressure / previous.pressure);
    const isSamePlace = keyOf(row, placeColumns) === keyOf(previous.row, placeColumns);
    const isSameTime = keyOf(row, timeColumns) === keyOf(previous.row, timeColumns);
    const isBreak = !isSamePlace || Math.abs(step) > (isSameTime ? 1.5 : 0.7);
    if (isBreak || step * direction < 0) {
      run = { startPressure: isBreak ? pressure : previous.pressure, largeSteps: 0, hasLeap: false };
    }
    direction = step || direction;
    if (isBreak) continue;
    if (Math.abs(step) > 0.01) run.largeSteps++;
    run.hasLeap ||= !isSameTime && Math.abs(step) > 0.05;
    const isFar = Math.abs(Math.log(pressure / run.startPressure)) >= Math.log(ASCENT_RATIO);
    if (isFar && (!run.hasLeap || run.largeSteps >= MIN_LARGE_STEPS)) return true;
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

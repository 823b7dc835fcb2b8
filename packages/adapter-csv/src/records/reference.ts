import { counted } from "@wetdelay/core";
import { cellAt, type Row } from "../layout/rows.js";
import { columnHeaded } from "../meaning/marks.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import { requiredTimes } from "../meaning/row-time.js";
import type { RowReader, Table } from "../table.js";
import { requireEpochs } from "./require-epochs.js";

/** Reads the water vapour of each row, as a column that has nothing else. A mean stands at its period's middle, and its launch is the start. */
export function referenceReader(table: Table): RowReader {
  const { columns, idColumns, options } = table;
  const isOk = (row: Row): boolean => /^(?:ok)?$/i.test(cellAt(row, columns.status));
  // Another program's status can be any code, and only ours is understood.
  const hasStatus =
    table.dialect?.name === "wetdelay" || table.sample.some((row) => /^ok$/i.test(cellAt(row, columns.status)));
  if (columns.status && !hasStatus) table.note("the status column is not used, as no row of it says ok");
  if (idColumns.length === 0 && !columns.name && !columns.x && !(columns.lat && columns.lon) && !options.station) {
    table.note(
      "the table names no station and no place, so it can serve only a run with one GNSS station, as that station's; --station names another",
    );
  }
  const times = requiredTimes(table);
  const measures = measuresOf(table);
  const placeOf = placeReader(table, measures);
  // A satellite's pixels share their time, and differ in their place.
  if (times.isDateOnly || !columns.lat) requireEpochs(table, times);
  const periodEnd = table.dialect?.name === "wetdelay" ? columnHeaded(table, "period_end") : undefined;
  let rejected = 0;

  function add(row: Row): void {
    if (hasStatus && !isOk(row)) {
      rejected++;
      return;
    }
    const timeMs = times.read(row);
    if (Number.isNaN(timeMs)) {
      table.warn(row.line, `${times.faultOf(row) ?? "the time is missing"}, so the row is skipped`);
      return;
    }
    const iwvKgm2 = measures.iwv(row);
    if (Number.isNaN(iwvKgm2)) return;
    table.emit({
      kind: "column",
      origin: { file: table.file, line: row.line },
      site: placeOf(row).site,
      timeMs: periodEnd ? (timeMs + Date.parse(cellAt(row, periodEnd))) / 2 : timeMs,
      launchTimeMs: timeMs,
      psHpa: NaN,
      tsK: NaN,
      esHpa: NaN,
      tmK: NaN,
      iwvKgm2,
      zwdMm: NaN,
      zhdMm: NaN,
      levels: NaN,
      topHpa: NaN,
      status: "ok",
    });
  }

  function end(): void {
    if (rejected > 0) table.note(`rows whose status is not ok are left out: ${counted(rejected, "row")}`);
  }
  return { add, end };
}

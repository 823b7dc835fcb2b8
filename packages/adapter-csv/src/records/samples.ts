import { isWithin, PLAUSIBLE } from "@wetdelay/core";
import { unguardCsvText } from "@wetdelay/io";
import { cellAt, type Row } from "../layout/rows.js";
import { squash } from "../meaning/heading.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import { timesOf } from "../meaning/row-time.js";
import type { RowReader, Table } from "../table.js";

/** The status of a sample that cannot be used, and why. */
function rejection(tsK: number, tmK: number): readonly [status: string, cause: string] | undefined {
  if (Number.isNaN(tsK)) return ["no-surface", "Ts is missing"];
  if (!isWithin(tsK, PLAUSIBLE.surfaceTemperatureK)) return ["implausible-surface", `Ts of ${tsK} K cannot occur`];
  if (Number.isNaN(tmK)) return ["unreadable", "Tm is missing"];
  return isWithin(tmK, PLAUSIBLE.tmK) ? undefined : ["impossible-value", `Tm of ${tmK} K cannot occur`];
}

/** Reads a column from each row of Ts and Tm, with whatever else of the output of `wetdelay tm` it has. */
export function sampleReader(table: Table): RowReader {
  const measures = measuresOf(table);
  const placeOf = placeReader(table, measures);
  const launches = timesOf(table, { time: table.columns.launch });
  const times = timesOf(table, table.columns) ?? launches;
  if (times?.isDateOnly) table.note("the samples have dates and no time of day, so day and night cannot be told apart");
  // A cell is a slice that keeps its whole chunk of the file in memory; one copy of each status does not.
  const statuses = new Map([["", "ok"]]);

  function statusIn(row: Row): string {
    const text = cellAt(row, table.columns.status);
    const status = statuses.get(text) ?? (squash(text) === "ok" ? "ok" : unguardCsvText(text));
    if (statuses.size < 100) statuses.set(text, status);
    return status;
  }

  function add(row: Row): void {
    const timeMs = times?.read(row) ?? NaN;
    const timeFault = Number.isNaN(timeMs) ? times?.faultOf(row) : undefined;
    if (timeFault) {
      table.warn(row.line, `${timeFault}, so the row is skipped`);
      return;
    }
    const launchTimeMs = launches?.read(row) ?? NaN;
    const launchFault = Number.isNaN(launchTimeMs) ? launches?.faultOf(row) : undefined;
    if (launchFault) table.warn(row.line, `${launchFault}, so the launch time is left out`);

    let status = statusIn(row);
    const tsK = measures.temperature(row, true);
    const tmK = status === "ok" ? measures.tm(row, true) : NaN;
    const rejected = status === "ok" ? rejection(tsK, tmK) : undefined;
    if (rejected) {
      status = rejected[0];
      table.warn(row.line, `${rejected[1]}, so the sample is rejected`);
    }
    const isOk = status === "ok";
    table.emit({
      kind: "column",
      origin: { file: table.file, line: row.line },
      site: placeOf(row).site,
      timeMs,
      launchTimeMs,
      psHpa: measures.pressure(row, !isOk),
      tsK,
      esHpa: measures.vapour(row, !isOk),
      tmK: isOk ? tmK : NaN,
      iwvKgm2: isOk ? measures.iwv(row) : NaN,
      zwdMm: isOk ? measures.zwd(row) : NaN,
      zhdMm: isOk ? measures.zhd(row) : NaN,
      levels: measures.levels(row),
      topHpa: measures.top(row, !isOk),
      status,
    });
  }
  return { add };
}

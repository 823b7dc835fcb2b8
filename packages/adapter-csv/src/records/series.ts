import type { Height, Site } from "@wetdelay/core";
import { cellAt, type Row } from "../layout/rows.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader, type RowPlace } from "../meaning/row-site.js";
import { requiredTimes } from "../meaning/row-time.js";
import type { RowReader, Table } from "../table.js";
import { delayAdder, delayColumns } from "./delays.js";
import { requireEpochs } from "./require-epochs.js";
import { SeriesBuffer } from "./series-buffer.js";
import { doubtCelsius, weatherAdder, weatherColumns } from "./weather.js";

/** How many rows, of all stations together, are held before they are yielded. */
const PIECE_ROWS = 200_000;

const OBSERVED_SOURCES = new Set(["", "measured", "file", "measured+file", "file+measured"]);

/** One station's rows since its last piece. */
interface Run {
  readonly place: RowPlace;
  readonly line: number;
  readonly delays: SeriesBuffer;
  readonly weather: SeriesBuffer;
}

/** Whether a row gives a position that its run has not, or one further off than a solution's scatter. */
function hasMoved(from: RowPlace, to: RowPlace): boolean {
  const differs = (old: number | undefined, now: number | undefined, by: number): boolean =>
    now !== undefined && !(Math.abs(now - (old ?? NaN)) <= by);
  return (
    differs(from.site.latDeg, to.site.latDeg, 0.001) ||
    differs(from.site.lonDeg, to.site.lonDeg, 0.001) ||
    differs(from.site.heightM, to.site.heightM, 0.5) ||
    differs(from.site.ellipsoidHeightM, to.site.ellipsoidHeightM, 0.5) ||
    differs(from.sensor?.heightM, to.sensor?.heightM, 0.5)
  );
}

function heightOf({ heightM, ellipsoidHeightM }: Site): Height | undefined {
  if (heightM !== undefined) return { heightM };
  return ellipsoidHeightM === undefined ? undefined : { ellipsoidHeightM };
}

function emitRun(table: Table, { place, line, delays, weather }: Run): void {
  const { file, kind, emit } = table;
  const common = { origin: { file, line }, site: place.site };
  if (delays.length > 0) emit({ kind: "delays", ...common, ...delayColumns(table, delays) });
  if (weather.length === 0) return;
  // A height in a table of weather is the sensor's; beside delays it is the antenna's.
  const sensor = place.sensor ?? (kind === "weather" ? heightOf(place.site) : undefined);
  emit({
    kind: "weather",
    ...common,
    ...(sensor && { sensor }),
    ...(kind === "delays" && { fromDelayFile: true }),
    ...weatherColumns(table, weather),
  });
}

/** Reads weather, delays or both, and yields each station's in pieces. */
export function seriesReader(table: Table): RowReader {
  const times = requiredTimes(table);
  const measures = measuresOf(table);
  const placeOf = placeReader(table, measures);
  requireEpochs(table, times);
  doubtCelsius(table, times);
  const addDelays = table.kind === "delays" ? delayAdder(table, measures) : undefined;
  const addWeather = weatherAdder(table, measures);
  const { weatherSource } = table.columns;
  const runs = new Map<string, Run>();
  let heldRows = 0;
  let hasIds = false;

  function flush(): void {
    for (const run of runs.values()) emitRun(table, run);
    runs.clear();
    heldRows = 0;
  }

  function runOf(place: RowPlace, line: number): Run {
    const held = runs.get(place.site.id);
    if (held && (held.place === place || !hasMoved(held.place, place))) return held;
    if (held) emitRun(table, held);
    const run = { place, line, delays: new SeriesBuffer(), weather: new SeriesBuffer() };
    runs.set(place.site.id, run);
    return run;
  }

  function add(row: Row): void {
    const timeMs = times.read(row);
    if (Number.isNaN(timeMs)) {
      table.warn(row.line, `${times.faultOf(row) ?? "the time is missing"}, so the row is skipped`);
      return;
    }
    const place = placeOf(row);
    if (place.site.id !== "") hasIds = true;
    else if (hasIds) {
      table.warn(row.line, "the row names no station, and is skipped");
      return;
    }
    const run = runOf(place, row.line);
    // In a table of `wetdelay iwv`, all but the total delay can rest on modelled weather, which must not pass as measured.
    const source = weatherSource ? cellAt(row, weatherSource) : "";
    if (addDelays && !OBSERVED_SOURCES.has(source)) run.delays.add(timeMs, measures.ztd(row), NaN, NaN, NaN, 0);
    else {
      addDelays?.(row, timeMs, run.delays);
      addWeather(row, timeMs, run.weather);
    }
    if (++heldRows >= PIECE_ROWS) flush();
  }
  return { add, end: flush };
}

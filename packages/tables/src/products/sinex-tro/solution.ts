import { DAY_MS, iwvSharePerKelvin, type Refractivity, vapourPerWetDelay, type WaterVapour } from "@wetdelay/core";
import { scaledInteger } from "../../table.js";
import type { HeldRows } from "../held-rows.js";
import type { SpoolReader } from "../spool.js";

/** A column of TROP/SOLUTION. Its value is that in the format's base unit (m, kg/m², hPa, K) times `factor`. */
export interface Parameter {
  readonly name: string;
  readonly factor: "1e+03" | "1";
  get(row: WaterVapour): number;
}

export const NAME_WIDTH = 9;
export const VALUE_WIDTH = 8;
/** With three decimals, IWV is read back to its own third. */
const SCALE = 1000;
const MISSING = -999;
const LEAD_BYTES = " STATION__ YYYY:DDD:SSSSS".length;
const LINES_PER_PIECE = 1024;
const [BLANK, MINUS, POINT, ZERO, LINE_FEED] = [32, 45, 46, 48, 10];

/** A STDDEV belongs to the column before it. Each is the uncertainty that the retrieval took that quantity to have. */
export function parametersOf(refractivity: Refractivity): Parameter[] {
  const asDelayMm = (row: WaterVapour, kgm2 = NaN): number => (1000 * kgm2) / vapourPerWetDelay(row.tmK, refractivity);
  const tmSigmaK = ({ uncertainty, iwvKgm2, tmK }: WaterVapour): number =>
    (uncertainty?.tmKgm2 ?? NaN) / (Math.abs(iwvKgm2) * iwvSharePerKelvin(tmK, refractivity));
  const parameter = (name: string, factor: Parameter["factor"], value: Parameter["get"]): Parameter => ({
    name,
    factor,
    get: (row) => scaledInteger(value(row), SCALE) / SCALE,
  });
  return [
    parameter("TROTOT", "1e+03", (row) => row.ztdMm),
    parameter("STDDEV", "1e+03", (row) => asDelayMm(row, row.uncertainty?.ztdKgm2)),
    parameter("TRODRY", "1e+03", (row) => row.zhdMm),
    parameter("STDDEV", "1e+03", (row) => asDelayMm(row, row.uncertainty?.pressureKgm2)),
    parameter("TROWET", "1e+03", (row) => row.zwdMm),
    parameter("IWV", "1", (row) => row.iwvKgm2),
    parameter("STDDEV", "1", (row) => row.uncertainty?.totalKgm2 ?? NaN),
    parameter("PRESS", "1", (row) => row.psHpa),
    parameter("TEMDRY", "1", (row) => row.tsK),
    parameter("WMTEMP", "1", (row) => row.tmK),
    parameter("STDDEV", "1", tmSigmaK),
  ];
}

/** As YYYY:DDD:SSSSS, to the nearest second. */
export function sinexTime(timeMs: number): string {
  const second = Math.round(timeMs / 1000);
  const day = Math.floor(second / 86_400);
  const year = new Date(day * DAY_MS).getUTCFullYear();
  const dayOfYear = day - Date.UTC(year, 0, 1) / DAY_MS + 1;
  return `${year}:${String(dayOfYear).padStart(3, "0")}:${String(second - day * 86_400).padStart(5, "0")}`;
}

/** Writes a value into blanks, so that it ends before `end`. `toFixed` would take most of the time of a large file. */
function putValue(bytes: Uint8Array, end: number, value: number): void {
  const scaled = scaledInteger(value > MISSING && value < 9999 ? value : MISSING, SCALE);
  let at = end;
  for (let rest = Math.abs(scaled) | 0; rest > 0 || end - at < 5; rest = (rest / 10) | 0) {
    if (end - at === 3) bytes[--at] = POINT;
    bytes[--at] = ZERO + (rest % 10);
  }
  if (scaled < 0) bytes[at - 1] = MINUS;
}

/** The lines of TROP/SOLUTION, in pieces. */
export function* solutionLines(rows: HeldRows<WaterVapour>, names: readonly string[]): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const times = rows.timeMs.reader();
  const columns = rows.columns.map((column) => column.reader());
  const lineBytes = LEAD_BYTES + columns.length * (1 + VALUE_WIDTH) + 1;
  const piece = new Uint8Array(LINES_PER_PIECE * lineBytes);
  const lead = new Uint8Array(LEAD_BYTES);
  for (const [station, { count }] of rows.stations.entries()) {
    let leadDay = NaN;
    for (let left = count; left > 0; left -= LINES_PER_PIECE) {
      const length = Math.min(left, LINES_PER_PIECE) * lineBytes;
      piece.fill(BLANK, 0, length);
      for (let start = 0; start < length; start += lineBytes) {
        const second = Math.round(times.next() / 1000);
        const day = Math.floor(second / 86_400);
        if (day !== leadDay)
          encoder.encodeInto(` ${names[station]?.padEnd(NAME_WIDTH)} ${sinexTime(day * DAY_MS)}`, lead);
        leadDay = day;
        piece.set(lead, start);
        let end = start + LEAD_BYTES;
        for (let rest = second - day * 86_400, at = end; rest > 0; rest = (rest / 10) | 0)
          piece[--at] = ZERO + (rest % 10);
        for (let column = 0; column < columns.length; column++) {
          end += 1 + VALUE_WIDTH;
          putValue(piece, end, (columns[column] as SpoolReader).next());
        }
        piece[end] = LINE_FEED;
      }
      yield piece.subarray(0, length);
    }
  }
}

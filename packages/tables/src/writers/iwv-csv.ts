import type { WaterVapour } from "@wetdelay/core";
import { csvTextCell } from "@wetdelay/io";
import { IWV_TABLE } from "../columns/water-vapour.js";
import { type ByteSink, cellText, type Table, type TableWriter } from "../table.js";
import { CellBuffer, encodedText } from "./cell-buffer.js";

const COMMA = 44;
const LINE_FEED = 10;

/** After the station and the time come the numbers of the epoch, and then cells that seldom change. */
const FIRST_STEADY = IWV_TABLE.findIndex(({ name }) => name === "model");
const DECIMALS = IWV_TABLE.slice(2, FIRST_STEADY).map((field) => (field.type === "number" ? field.decimals : 0));
const SCALES = DECIMALS.map((decimals) => 10 ** decimals);

function readNumbers(row: WaterVapour, numbers: Float64Array): void {
  numbers[0] = row.ztdMm;
  numbers[1] = row.zhdMm;
  numbers[2] = row.zwdMm;
  numbers[3] = row.psHpa;
  numbers[4] = row.tsK;
  numbers[5] = row.tmK;
  numbers[6] = row.iwvKgm2;
  numbers[7] = row.uncertainty ? row.uncertainty.totalKgm2 : NaN;
}

const hasSameSteadyCells = (a: WaterVapour, b: WaterVapour): boolean =>
  a.site === b.site &&
  a.model === b.model &&
  a.weatherSource === b.weatherSource &&
  a.status === b.status &&
  a.note === b.note &&
  Object.is(a.heightCorrectionM, b.heightCorrectionM);

function cellsOf(columns: Table<WaterVapour>, row: WaterVapour): string {
  return columns.map((field) => (field.type === "text" ? csvTextCell(field.get(row)) : cellText(field, row))).join(",");
}

/** The lines that `csvRowWriter` gives for {@link IWV_TABLE}, sooner: it calls no function for each cell. */
export function iwvCsvRowWriter(sink: ByteSink): TableWriter<WaterVapour> {
  const buffer = new CellBuffer(sink);
  const numbers = new Float64Array(DECIMALS.length);
  let steady: WaterVapour | undefined;
  let [station, tail] = [encodedText(""), encodedText("")];
  return {
    add(row) {
      if (!steady || !hasSameSteadyCells(row, steady)) {
        steady = { ...row };
        station = encodedText(csvTextCell(row.site.id));
        tail = encodedText(cellsOf(IWV_TABLE.slice(FIRST_STEADY), row));
      }
      buffer.text(station);
      buffer.endCell(COMMA);
      buffer.time(row.timeMs);
      buffer.endCell(COMMA);
      readNumbers(row, numbers);
      buffer.numbers(numbers, DECIMALS, SCALES, COMMA);
      buffer.text(tail);
      buffer.endCell(LINE_FEED);
    },
    end: () => buffer.flush(),
  };
}

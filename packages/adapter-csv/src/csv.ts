import {
  type Adapter,
  type Column,
  type DelaySeries,
  InputError,
  isInputError,
  type Problem,
  problem,
  type ReadOptions,
  type Sounding,
  type Source,
  type Station,
  type WeatherSeries,
} from "@wetdelay/core";
import { defineAdapter, headText, type LineBatch, readLines } from "@wetdelay/io";
import { FileReader } from "./layout/file-reader.js";
import { findHeader, HEADER_SEARCH_LINES } from "./layout/find-header.js";
import { quoted, type RowSplitter, rowSplitter } from "./layout/rows.js";
import { namedColumns } from "./meaning/column-option.js";
import type { Header } from "./meaning/header.js";
import type { TableRecord } from "./table.js";

/** Records are handed over after this many lines, however large the chunks are. */
const LINES_AT_ONCE = 2000;

/** A title that says "local time" or "UTC+8", or the block above an Open-Meteo download with an offset. */
const LOCAL_TIME =
  /\blocal (?:standard )?time\b|\bLST\b|(?:UTC|GMT) ?[+-] ?0?[1-9]|utc_offset_seconds.*\n(?:[^,]*,){3}-?[1-9]/i;

/** The header in a file's first bytes, unless it is that of the University of Wyoming's CSV. */
function headerIn(head: Uint8Array): Header | undefined {
  const text = headText(head);
  if (text.slice(0, 32).includes("\0") || text.includes("pressure_hPa,geopotential height_m,")) return undefined;
  return findHeader(text.split("\n", HEADER_SEARCH_LINES), [])?.header;
}

/** A file's lines, with a first batch long enough to find the header in. A fault in the stream ends it and is kept. */
async function* batchesOf(source: Source, faults: InputError[]): AsyncGenerator<LineBatch> {
  let first: LineBatch | undefined = { firstLine: 1, lines: [], isUnterminated: false };
  try {
    for await (const batch of readLines(source)) {
      const joined: LineBatch = first ? { ...batch, firstLine: 1, lines: first.lines.concat(batch.lines) } : batch;
      first = first && joined.lines.length < 2 * HEADER_SEARCH_LINES ? joined : undefined;
      if (!first) yield joined;
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
    faults.push(error);
  }
  if (first) yield first;
}

function noHeaderError(lines: readonly string[]): InputError {
  const firstLine = lines.find((line) => line.trim() !== "");
  if (firstLine === undefined) return new InputError("the file is empty");
  return new InputError(
    `no header of weather, delays, stations, profile levels or Ts and Tm is found; the file starts ${quoted(firstLine)}. ` +
      'Name its columns as in --columns "time=HEADING,pressure=HEADING,temperature=HEADING"',
  );
}

async function* parse(source: Source, options: ReadOptions): AsyncGenerator<TableRecord | Problem> {
  const named = namedColumns(options.columns);
  const faults: InputError[] = [];
  const ready: (TableRecord | Problem)[] = [];
  let hasAnswer = false;
  let hasWarning = false;
  const emit = (item: TableRecord | Problem): void => {
    hasAnswer ||= item.kind !== "problem" || item.severity === "error";
    hasWarning ||= item.kind === "problem";
    ready.push(item);
  };
  let open: { reader: FileReader; splitter: RowSplitter } | undefined;
  let isAtOpenEnd = false;

  for await (const { firstLine, lines, isUnterminated } of batchesOf(source, faults)) {
    let index = 0;
    if (!open) {
      const found = findHeader(lines, named);
      if (!found) throw faults[0] ?? noHeaderError(lines);
      const { header, delimiter, start, end } = found;
      const titleSaysLocal = LOCAL_TIME.test(lines.slice(0, start).join("\n"));
      const reader = new FileReader(header, start + 1, {
        file: source.name,
        delimiter,
        options,
        named,
        titleSaysLocal,
        emit,
      });
      open = { reader, splitter: await rowSplitter(delimiter, (row) => reader.add(row, isAtOpenEnd)) };
      index = end;
    }
    for (; index < lines.length; index++) {
      const text = lines[index] as string;
      // A closing quote shows as well as a line end that nothing is cut off.
      isAtOpenEnd = isUnterminated && index === lines.length - 1 && !/[^,;\t]"$/.test(text);
      if (text !== "\x1a") open.splitter.add(text, firstLine + index);
      if (index % LINES_AT_ONCE === 0) for (const item of ready.splice(0)) yield item;
    }
    for (const item of ready.splice(0)) yield item;
  }
  open?.splitter.end();
  open?.reader.end(faults.length > 0);
  yield* ready;
  if (faults[0]) throw faults[0];
  // A study leaves a bare header where it had no input for a table, and that is no fault.
  if (!hasAnswer)
    yield problem(hasWarning ? "error" : "warning", { file: source.name }, "the table has a header and no usable row");
}

/**
 * Reads delimited tables of weather, zenith delays, stations, profile levels, or Ts and Tm samples, which it tells
 * apart by their columns. A long series comes in several pieces. Try it after all other adapters.
 *
 * @example
 * const options = { columns: { pressure: "Baro", temperature_c: "Outside" }, utcOffsetHours: 8 };
 * for await (const record of csv.read({ name, bytes }, options)) console.log(record.kind);
 */
export const csv: Adapter<WeatherSeries | DelaySeries | Station | Sounding | Column> = defineAdapter({
  format: "csv",
  recognises: (head) => headerIn(head) !== undefined,
  listsStations: (head) => headerIn(head)?.kind === "stations",
  parse,
});

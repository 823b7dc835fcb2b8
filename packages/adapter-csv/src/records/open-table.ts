import { cellAt, quoted } from "../layout/rows.js";
import { chooseColumns, howToName, requireColumns } from "../meaning/choose-columns.js";
import { isReducedPressure, shortKey } from "../meaning/fields.js";
import { foundTime } from "../meaning/found-time.js";
import { type Header, withTime } from "../meaning/header.js";
import { squash } from "../meaning/heading.js";
import { holdsLevels, withLevelHeight } from "../meaning/levels-or-weather.js";
import { columnHeaded, markFilter } from "../meaning/marks.js";
import { withPosition } from "../meaning/position.js";
import type { TableKind } from "../meaning/quantities.js";
import { columnReadings, warnOfUnread } from "../meaning/unread-columns.js";
import type { RowReader, Table } from "../table.js";
import { levelReader } from "./levels.js";
import { referenceReader } from "./reference.js";
import { sampleReader } from "./samples.js";
import { seriesReader } from "./series.js";
import { stationReader } from "./stations.js";

/** What is known of a table before its header and first rows are judged. */
type TableStart = Omit<Table, "kind" | "columns" | "idColumns" | "headings" | "dialect" | "units">;

const READERS: Record<TableKind, (table: Table) => RowReader> = {
  stations: stationReader,
  weather: seriesReader,
  delays: seriesReader,
  levels: levelReader,
  samples: sampleReader,
  reference: referenceReader,
};

function withFoundTime(header: Header, { sample, naming, note }: TableStart): Header {
  const isSought =
    header.lacking.includes("time") && !header.columns.some(({ field }) => field === "launch" || field === "time");
  const time = isSought ? foundTime(header, sample, naming.skipped) : undefined;
  if (!time) return header;
  const name = time.heading === "" ? `column ${time.index + 1}` : quoted(time.heading);
  note(`no heading names the time, so ${name} is read as that`, "found-time");
  return withTime(header, time);
}

function kindOf(header: Header, { sample, headerLine }: TableStart): TableKind {
  if (header.kind !== "weather") return header.kind;
  // Two heights are rivals in weather, and not in a profile.
  const columns = header.columns.filter(({ field }) => field !== "height");
  return holdsLevels(chooseColumns({ ...header, columns }, "weather", sample, headerLine), sample)
    ? "levels"
    : "weather";
}

/** Says where the columns that are read may not be those that the user means. */
function noteChoices({ kind, columns, naming: { named }, dialect, note, caution }: Table, header: Header): void {
  const reduced = header.columns.filter(({ field }) => isReducedPressure(field));
  for (const field of kind === "weather" && !dialect?.splitsWeather ? (["pressure", "temperature"] as const) : []) {
    if (columns[field] || (field === "pressure" && reduced.length > 0)) continue;
    note(`no ${field} column is found; ${howToName([field], header, named)}`, `no-${field}-column`);
  }
  for (const { field, heading } of named) {
    const used = columns[field];
    const overruled = field === "pressure" && reduced.find((column) => squash(column.heading) === squash(heading));
    if (overruled) {
      caution(
        `${quoted(overruled.heading)} is reduced to sea level, and is read as that, not as the station pressure of --columns`,
      );
    } else if (used && used.rank >= 0 && !dialect) {
      note(
        `${quoted(used.heading)} is read as ${shortKey(field)}, and not ${quoted(heading)} of --columns`,
        "columns-absent",
      );
    }
  }
  for (const field of ["pressure", "temperature"] as const) {
    const used = columns[field];
    const other = header.columns.find((column) => column.field === field && column.index !== used?.index);
    if (used && other && used.rank >= 0 && used.rank !== other.rank) {
      note(`${quoted(used.heading)} is read as ${field}; for the other, give --columns "${field}=${other.heading}"`);
    }
  }
}

/** A reader that first takes out the values which the source rejects. */
function withMarks(table: Table, reader: RowReader): RowReader {
  const marks = markFilter(table);
  if (!marks) return reader;
  return {
    ...reader,
    add: (row) => reader.add(marks.clean(row)),
    end(isCut) {
      reader.end?.(isCut);
      marks.report();
    },
  };
}

/** Settles a table's kind, columns and conventions from its first rows, and gives the reader of its rows. */
export function openTable(written: Header, start: TableStart): RowReader {
  const { sample, headerLine } = start;
  const header = withFoundTime(written, start);
  const { headings, dialect } = header;
  const kind = kindOf(header, start);
  if (kind !== "levels" || !header.mayBeAscent) requireColumns(header, start.naming.named, headerLine);
  const chosen = chooseColumns(kind === "levels" ? withLevelHeight(header, sample) : header, kind, sample, headerLine);
  const unplaced: Table = { ...start, kind, headings, dialect, ...chosen, units: new Map() };
  const table = { ...unplaced, columns: withPosition(unplaced) };
  const reader = withMarks(table, READERS[kind](table));

  noteChoices(table, header);
  warnOfUnread(table, header);
  const [first] = sample;
  const warning = first && dialect?.warning?.((heading) => cellAt(first, columnHeaded(table, heading)));
  if (warning) table.caution(warning);
  table.options.onColumns?.(columnReadings(table, header));
  return reader;
}

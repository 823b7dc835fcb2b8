import { InputError } from "@wetdelay/core";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import { listed } from "../layout/unknown-table.js";
import type { Table } from "../table.js";
import type { NamedColumn } from "./column-option.js";
import { type Field, isMeasure, isReducedPressure, isTimeField, shortKey } from "./fields.js";
import type { Header } from "./header.js";
import { type HeaderColumn, NAMED_RANK } from "./header-column.js";
import { squash } from "./heading.js";
import type { TableKind } from "./quantities.js";

const ID_FIELDS: readonly Field[] = ["station", "wmo", "icao", "otherId"];
const PLACE: Field[] = ["lat", "lon", "height", "ellipsoidHeight", "sensorHeight", "x", "y", "z"];
const REDUCED: Field[] = ["seaLevelPressure", "altimeter"];
/** Ways to give humidity that are read only where there is no usual one. */
const OTHER_HUMIDITIES: Field[] = ["depression", "mixingRatio", "specificHumidity"];
const AIR: Field[] = ["pressure", "temperature", "dewPoint", "humidity"];
/** The numbers that each kind reads. Any others are not checked, so that they cannot stop it. */
const MEASURES: Record<TableKind, readonly Field[]> = {
  stations: PLACE,
  weather: [...PLACE, ...AIR, ...REDUCED],
  delays: [...PLACE, ...AIR, ...REDUCED, "ztd", "ztdSigma", "zwd", "zwdCorrection", "zhd", "tm"],
  levels: [...PLACE, ...AIR, ...OTHER_HUMIDITIES, "levelHeight"],
  reference: [...PLACE, "iwv"],
  samples: [...PLACE, "pressure", "temperature", "vapour", "tm", "iwv", "zwd", "zhd", "levels", "top"],
};
const KIND_NAMES: Record<TableKind, string> = {
  stations: "a station list",
  weather: "weather",
  delays: "delays",
  levels: "profile levels",
  reference: "water vapour",
  samples: "Ts and Tm samples",
};

/** How to name a column that was not found, and why `--columns` did not, if it tried. */
export function howToName(fields: readonly Field[], header: Header, named: readonly NamedColumn[]): string {
  const absent = named.find(
    ({ field, heading }) => fields.includes(field) && !header.headings.some((own) => squash(own) === squash(heading)),
  );
  const advice = absent
    ? `--columns names ${quoted(absent.heading)}, which is not in the header`
    : `name it with --columns "${fields.map((field) => `${shortKey(field)}=HEADING`).join(",")}"`;
  return `${advice}. The headings are ${listed(header.headings)}`;
}

/** Refuses a header that lacks a column which its kind needs. */
export function requireColumns(header: Header, named: readonly NamedColumn[], line: number): void {
  const { lacking, kind } = header;
  if (lacking.length === 0) return;
  if (kind === "weather" && lacking.includes("pressure") && header.columns.some(({ field }) => field === "iwv")) {
    throw new InputError(
      "the table has water vapour and no delays; to score against it, give it to assess with --reference",
      line,
    );
  }
  const list = lacking.map((field) => (field === "pressure" ? "pressure or temperature" : shortKey(field)));
  const cause = `the table looks like ${KIND_NAMES[kind]} but has no ${list.join(" column and no ")} column`;
  throw new InputError(`${cause}; ${howToName(lacking, header, named)}`, line);
}

/** A database's `id` column numbers the rows, and names no station. */
function numbersRows(column: HeaderColumn, sample: readonly Row[]): boolean {
  const ids = sample.slice(0, 100).map((row) => Number(cellAt(row, column)));
  return squash(column.heading) === "id" && ids.length > 1 && ids.every((id, at) => id > (ids[at - 1] ?? -1));
}

/** `stat` is a station in a list of them, and can elsewhere be a status. */
const holdsStatus = (column: HeaderColumn, sample: readonly Row[]): boolean =>
  squash(column.heading) === "stat" && column.rank >= 0 && sample.some((row) => cellAt(row, column).length < 4);

/** Sorts UTC before local time, and otherwise the clearer name first. */
function precedence({ rank, zone, unit }: HeaderColumn): number {
  return rank + (zone === undefined ? 0 : zone === "local" ? 3 : -3) - (unit ? 0.5 : 0);
}

/** The columns that a kind of table has a use for. */
function wantedColumns({ columns }: Header, kind: TableKind): HeaderColumn[] {
  const isOfKind = ({ field }: HeaderColumn): boolean => !isMeasure(field) || MEASURES[kind].includes(field);
  const ofKind = columns.map((column) => (isOfKind(column) ? column : (column.unnamed ?? column))).filter(isOfKind);
  const has = (field: Field): boolean => ofKind.some((column) => column.field === field);
  return ofKind.filter(({ field, rank, heading }) => {
    if (rank === NAMED_RANK) return true;
    if (OTHER_HUMIDITIES.includes(field)) return !has("dewPoint") && !has("humidity");
    // Beside delays, these two can as well be heights.
    if (kind === "delays" && isReducedPressure(field)) return !/^(?:msl|alti)$/i.test(heading);
    if (kind === "delays" && field === "zhd") return !has("ztd");
    return field !== "zwdCorrection" || has("zwd");
  });
}

/** Picks one column for each field. Two with an equal claim are an error, unless they differ only in unit. */
export function chooseColumns(
  header: Header,
  kind: TableKind,
  sample: readonly Row[],
  line: number,
): Pick<Table, "columns" | "idColumns"> {
  const isClock = (column: HeaderColumn): boolean =>
    column.field === "time" && sample.some((row) => /^\d\d?:\d\d(?!\d:)/.test(cellAt(row, column)));
  const usable = wantedColumns(header, kind)
    .filter((column) =>
      kind === "stations" ? !isTimeField(column.field) : !numbersRows(column, sample) && !holdsStatus(column, sample),
    )
    .map((column): HeaderColumn => (isClock(column) ? { ...column, field: "clock" } : column))
    .sort((a, b) => precedence(a) - precedence(b));
  const columns: Partial<Record<Field, HeaderColumn>> = {};
  for (const column of usable) {
    const chosen = columns[column.field];
    if (!chosen) columns[column.field] = column;
    const isRival = chosen && precedence(chosen) === precedence(column) && chosen.unit === column.unit;
    if (!isRival || !(isMeasure(column.field) || isTimeField(column.field))) continue;
    // Of two heights of the same levels, or of two pressures that only stand in for another, either will do.
    if (isReducedPressure(column.field) || (column.field === "levelHeight" && header.dialect)) continue;
    if (sample.every((row) => cellAt(row, column) === cellAt(row, chosen))) continue;
    const key = shortKey(column.field);
    const fix = chosen.heading === column.heading ? "rename one" : `choose with --columns "${key}=${chosen.heading}"`;
    throw new InputError(
      `both ${quoted(chosen.heading)} and ${quoted(column.heading)} could be the ${key}; ${fix}`,
      line,
    );
  }
  return { columns, idColumns: ID_FIELDS.flatMap((id) => usable.filter(({ field }) => field === id)) };
}

import { InputError } from "@wetdelay/core";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import type { NamedColumn } from "./column-option.js";
import { type Field, isMeasure, isTimeField, shortKey } from "./fields.js";
import type { Header, HeaderColumn, TableKind } from "./header.js";
import { namesSeaLevelPressure, squash } from "./heading.js";

const ID_FIELDS: readonly Field[] = ["station", "wmo", "icao", "otherId"];
const PLACE: Field[] = ["lat", "lon", "height", "ellipsoidHeight", "sensorHeight"];
const AIR: Field[] = ["pressure", "temperature", "dewPoint", "humidity"];
/** The numbers that each kind reads. Any others are not checked, so that they cannot stop it. */
const MEASURES: Record<TableKind, readonly Field[]> = {
  stations: PLACE,
  weather: [...PLACE, ...AIR],
  delays: [...PLACE, ...AIR, "ztd", "ztdSigma", "zwd", "tm"],
  levels: [...PLACE, ...AIR, "levelHeight"],
  samples: [...PLACE, "pressure", "temperature", "vapour", "tm", "iwv", "zwd", "zhd", "levels", "top"],
};
const KIND_NAMES: Record<TableKind, string> = {
  stations: "a station list",
  weather: "weather",
  delays: "delays",
  levels: "profile levels",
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
  return `${advice}. The headings are ${header.headings.slice(0, 30).map(quoted).join(", ")}`;
}

/** Why a column that is named as sea-level pressure is left, if there is one. */
export function seaLevelCause({ headings }: Header): string | undefined {
  const heading = headings.find(namesSeaLevelPressure);
  return (
    heading && `${quoted(heading)} is pressure reduced to sea level, and is not used: delays need station pressure`
  );
}

/** Refuses a header that lacks a column which its kind needs. */
export function requireColumns(header: Header, named: readonly NamedColumn[], line: number): void {
  const { lacking, kind } = header;
  if (lacking.length === 0) return;
  const seaLevel = lacking.includes("pressure") ? seaLevelCause(header) : undefined;
  const list = lacking.map((field) => (field === "pressure" ? "pressure or temperature" : shortKey(field)));
  const cause = `the table looks like ${KIND_NAMES[kind]} but has no ${list.join(" column and no ")} column`;
  throw new InputError(`${seaLevel ? `${seaLevel}; ` : ""}${cause}; ${howToName(lacking, header, named)}`, line);
}

/** A database's `id` column numbers the rows, and names no station. */
function numbersRows(column: HeaderColumn, sample: readonly Row[]): boolean {
  const ids = sample.slice(0, 100).map((row) => Number(cellAt(row, column)));
  return squash(column.heading) === "id" && ids.length > 1 && ids.every((id, at) => id > (ids[at - 1] ?? -1));
}

/** Sorts UTC before local time, and otherwise the clearer name first. */
function precedence({ rank, zone, unit }: HeaderColumn): number {
  return rank + (zone === undefined ? 0 : zone === "local" ? 3 : -3) - (unit ? 0.5 : 0);
}

/** Picks one column for each field. Two with an equal claim are an error, unless they differ only in unit. */
export function chooseColumns(
  header: Header,
  kind: TableKind,
  sample: readonly Row[],
  line: number,
): Pick<Table, "columns" | "idColumns"> {
  const isClock = (column: HeaderColumn): boolean =>
    column.field === "time" && sample.some((row) => /^\d\d?:\d\d/.test(cellAt(row, column)));
  const usable = header.columns
    .filter(({ field }) => !isMeasure(field) || MEASURES[kind].includes(field))
    .filter((column) => (kind === "stations" ? !isTimeField(column.field) : !numbersRows(column, sample)))
    .map((column): HeaderColumn => (isClock(column) ? { ...column, field: "clock" } : column))
    .sort((a, b) => precedence(a) - precedence(b));
  const columns: Partial<Record<Field, HeaderColumn>> = {};
  for (const column of usable) {
    const chosen = columns[column.field];
    if (!chosen) columns[column.field] = column;
    const isRival = chosen && precedence(chosen) === precedence(column) && chosen.unit === column.unit;
    if (!isRival || !(isMeasure(column.field) || isTimeField(column.field))) continue;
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

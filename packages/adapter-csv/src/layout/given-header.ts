import { InputError } from "@wetdelay/core";
import type { Naming } from "../meaning/column-option.js";
import { type Field, isReducedPressure, isTimeField } from "../meaning/fields.js";
import { type Header, headerOf, isWhole } from "../meaning/header.js";
import { meaningOf } from "../meaning/heading.js";
import { type FoundHeader, findHeader, HEADER_SEARCH_LINES } from "./find-header.js";
import { quoted } from "./rows.js";
import { filledWidthOf, shapesOf } from "./shape.js";

/** A header, and what the user must be told of its choice. */
type ChosenHeader = FoundHeader & { readonly note?: string };

/** Fields that one heading can stand for, so that `--header` only says which is meant. */
function familyOf(field: Field): string {
  if (isTimeField(field)) return "time";
  return isReducedPressure(field) ? "pressure" : /height$/i.test(field) ? "height" : field;
}

/** Whether a file's own header says something else than `--header`, which is then meant for other files. */
function contradicts(own: Header, given: Header): boolean {
  if (own.dialect || own.kind !== given.kind) return true;
  return own.columns.some(({ index, field }) => {
    const other = given.columns.find((column) => column.index === index);
    return other !== undefined && familyOf(other.field) !== familyOf(field);
  });
}

/** The given header with the units and zones that only the file's own states. */
function withHintsOf(own: readonly string[], given: Header): Header {
  const columns = given.columns.map((column) => {
    const stated = meaningOf(own[column.index] ?? "");
    if (!stated || familyOf(stated.field) !== familyOf(column.field)) return column;
    return { ...column, unit: column.unit ?? stated.unit, zone: column.zone ?? stated.zone };
  });
  return { ...given, columns };
}

/** Applies `--header`. It serves a whole folder, so a table of another layout keeps the header that it has. */
export function givenHeader(lines: readonly string[], headings: readonly string[], naming: Naming): ChosenHeader {
  const found = findHeader(lines, naming);
  const own = found && isWhole(found.header) ? found : undefined;
  const header = headerOf(headings, naming);
  const shapes = shapesOf(lines, HEADER_SEARCH_LINES);
  const shape = shapes.find(({ width, filledWidth }) => filledWidth <= headings.length && headings.length <= width);
  if (own && filledWidthOf(own.header.headings) !== headings.length) return own;
  if (own && (!header || !shape || contradicts(own.header, header))) {
    return { ...own, note: "the table has a header of its own with other columns, so --header is not used for it" };
  }
  if (!shape) {
    const has = shapes[0] ? `the rows have ${shapes[0].width}` : "no rows of values are found";
    throw new InputError(`--header names ${headings.length} columns, and ${has}`, shapes[0] && shapes[0].end + 1);
  }
  if (!header) {
    const wanted = naming.isReference ? "water vapour" : "weather, delays, stations, profile levels or Ts and Tm";
    throw new InputError(
      `--header names no table of ${wanted}; use the keys of --columns, such as time, pressure and ztd`,
    );
  }
  const { delimiter, end } = shape;
  if (!shape.header) return { header, delimiter, start: end, end };
  const { cells, start } = shape.header;
  const note = `--header replaces the table's own header, ${quoted(cells.join(delimiter))}`;
  const replaced = { ...withHintsOf(cells, header), replaced: cells };
  return { header: replaced, delimiter, start, end: start + 1, note };
}

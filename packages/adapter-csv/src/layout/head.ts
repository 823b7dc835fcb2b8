import { headText } from "@wetdelay/io";
import { namingOf } from "../meaning/column-option.js";
import type { Header } from "../meaning/header.js";
import { findHeader, HEADER_SEARCH_LINES } from "./find-header.js";

/** Formats that hold a table and are not ours: Wyoming's CSV, NGL's list of stations, and WOUDC. */
const OTHER_FORMAT = /pressure_hPa,geopotential height_m,|^Sta +Lat\(deg\).* Dtbeg|^#CONTENT\b/m;

/** A file's first lines; none where it is binary or of another format. */
export function linesIn(head: Uint8Array): string[] {
  const text = headText(head);
  return text.slice(0, 32).includes("\0") || OTHER_FORMAT.test(text) ? [] : text.split("\n", HEADER_SEARCH_LINES);
}

/** The header in a file's first bytes. */
export function headerIn(head: Uint8Array, isReference: boolean): Header | undefined {
  return findHeader(linesIn(head), namingOf({}, isReference))?.header;
}

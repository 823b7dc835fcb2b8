import type { NamedColumn } from "../meaning/column-option.js";
import { type Header, headerOf } from "../meaning/header.js";

/** How many lines are searched for the header. */
export const HEADER_SEARCH_LINES = 200;
/** The delimiter of a table whose columns are set apart by runs of blanks. */
export const BLANKS = " ";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_HEADER_LINES = 12;
const MAX_HEADER_LENGTH = 20_000;

/** A header and where it is. */
interface FoundHeader {
  readonly header: Header;
  readonly delimiter: string;
  /** The lines above it. */
  readonly start: number;
  /** The lines above the first row. */
  readonly end: number;
}

/** Splits a header row. It does without papaparse, which is not loaded while files are being recognised. */
function splitHeadings(text: string, delimiter: string): string[] {
  if (delimiter === BLANKS)
    return text
      .replace(/^\s*[#%]/, "")
      .trim()
      .split(/\s+/);
  const cells = [""];
  for (const [index, part] of text.split('"').entries()) {
    const [first = "", ...rest] = index % 2 === 1 ? [part] : part.split(delimiter);
    cells.push(`${cells.pop()}${first}`, ...rest);
  }
  return cells;
}

/** The line after the row that starts at a line: a quoted heading can hold line breaks. */
function rowEnd(lines: readonly string[], start: number): number {
  let quotes = 0;
  for (let end = start; end < Math.min(lines.length, start + MAX_HEADER_LINES); end++) {
    quotes += (lines[end] ?? "").split('"').length - 1;
    if (quotes % 2 === 0) return end + 1;
  }
  return start + 1;
}

const startsAsNumber = (cell: string): boolean => /^\s*[-+]?\d[\d.,:/ -]*$/.test(cell);

/** Blanks are in all text, so they delimit only a whole header at the top, over a row of as many cells. */
function blankDelimited(lines: readonly string[], named: readonly NamedColumn[]): FoundHeader | undefined {
  const first = lines.findIndex((line) => /^\s*[^\s#%]/.test(line));
  for (const start of [first, first - 1]) {
    const line = lines[start] ?? "";
    if (line.length > MAX_HEADER_LENGTH || /[,;|]/.test(line)) continue;
    const header = headerOf(splitHeadings(line, BLANKS), named);
    const isAligned = (row: string): boolean =>
      /\d/.test(row) && splitHeadings(row, BLANKS).length === header?.headings.length;
    if (header?.lacking.length === 0 && lines.slice(start + 1, start + 4).some(isAligned)) {
      return { header, delimiter: BLANKS, start, end: start + 1 };
    }
  }
  return undefined;
}

/** A whole header beats an incomplete one, and data beats the station's details in a block above it. */
function merit({ header }: FoundHeader): number {
  return (header.lacking.length > 0 ? 0 : header.kind === "stations" ? 1000 : 2000) + header.columns.length;
}

/** Finds the header among a file's first lines, below any title or comments, and with it the delimiter. */
export function findHeader(lines: readonly string[], named: readonly NamedColumn[]): FoundHeader | undefined {
  let best: FoundHeader | undefined;
  for (let start = 0; start < Math.min(lines.length, HEADER_SEARCH_LINES); start++) {
    const end = rowEnd(lines, start);
    const text = lines.slice(start, end).join(" ");
    if (text.length > MAX_HEADER_LENGTH || /^\s*[<{]/.test(text)) continue;
    for (const delimiter of DELIMITERS.filter((mark) => text.includes(mark))) {
      const cells = splitHeadings(text, delimiter);
      const header = cells.filter(startsAsNumber).length * 2 < cells.length ? headerOf(cells, named) : undefined;
      if (!header) continue;
      const found = { header, delimiter, start, end };
      // A comment that lists the columns is not the header where a plain one follows.
      const isBelowComment = best !== undefined && best.start < start && lines[best.start]?.startsWith("#");
      const isBetter = !best || merit(found) > merit(best) || (isBelowComment && header.lacking.length === 0);
      const isProse = header.lacking.length > 0 && !lines.slice(end, end + 5).every(isRowOf(delimiter));
      if (isBetter && !isProse) best = found;
    }
    const isSettled = best?.header.lacking.length === 0 && best.start < start && /\d/.test(text);
    if (best && isSettled && !text.startsWith("#")) break;
  }
  return best ?? blankDelimited(lines, named);
}

const isRowOf =
  (delimiter: string) =>
  (line: string): boolean =>
    line.trim() === "" || line.includes(delimiter);

import type { Naming } from "../meaning/column-option.js";
import { type Header, headerOf, isWhole } from "../meaning/header.js";
import { BLANKS, DELIMITERS, isNumeric, MAX_HEADER_LENGTH, splitLine } from "./split-line.js";

/** How many lines are searched for the header. */
export const HEADER_SEARCH_LINES = 200;

const MAX_HEADER_LINES = 12;

/** A header and where it is. */
export interface FoundHeader {
  readonly header: Header;
  readonly delimiter: string;
  /** The lines above it. */
  readonly start: number;
  /** The lines above the first row. */
  readonly end: number;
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

/**
 * Blanks are in all text, so they delimit only a whole header over a row of as many cells. It must be at the top,
 * unless it is a known source's.
 */
function blankDelimited(lines: readonly string[], naming: Naming): FoundHeader | undefined {
  const first = lines.findIndex((line) => /^\s*[^\s#%]/.test(line));
  const below = lines
    .slice(0, HEADER_SEARCH_LINES)
    .flatMap((line, at) => (at > first && /^\D{20}/.test(line) ? [at] : []));
  for (const start of [first, first - 1, ...below]) {
    const line = lines[start] ?? "";
    if (line.length > MAX_HEADER_LENGTH || /[,;|]/.test(line)) continue;
    const cells = splitLine(line, BLANKS);
    const isAligned = (row: string): boolean => /\d/.test(row) && splitLine(row, BLANKS).length === cells.length;
    const header = lines.slice(start + 1, start + 4).some(isAligned) ? headerOf(cells, naming) : undefined;
    if (header && isWhole(header) && (start <= first || header.dialect)) {
      return { header, delimiter: BLANKS, start, end: start + 1 };
    }
  }
  return undefined;
}

/** A whole header beats an incomplete one, and data beats the station's details in a block above it. */
function merit({ header }: FoundHeader): number {
  const { lacking, mayBeAscent, kind, columns } = header;
  return (mayBeAscent ? 1500 : lacking.length > 0 ? 0 : kind === "stations" ? 1000 : 2000) + columns.length;
}

const isRowOf =
  (delimiter: string) =>
  (line: string): boolean =>
    line.trim() === "" || line.includes(delimiter);

/** Finds the header among a file's first lines, below any title or comments, and with it the delimiter. */
export function findHeader(lines: readonly string[], naming: Naming): FoundHeader | undefined {
  let best: FoundHeader | undefined;
  let above = "";
  for (let start = 0; start < Math.min(lines.length, HEADER_SEARCH_LINES); start++) {
    const end = rowEnd(lines, start);
    const text = lines.slice(start, end).join(" ");
    if (text.length > MAX_HEADER_LENGTH || /^\s*[<{]/.test(text)) continue;
    for (const delimiter of DELIMITERS.filter((mark) => text.includes(mark))) {
      const cells = splitLine(text, delimiter);
      const header = cells.filter(isNumeric).length * 2 < cells.length ? headerOf(cells, naming, above) : undefined;
      if (!header) continue;
      const found = { header, delimiter, start, end };
      // A comment that lists the columns is not the header where a plain one follows.
      const isBelowComment = best !== undefined && best.start < start && lines[best.start]?.startsWith("#");
      const isBetter = !best || merit(found) > merit(best) || (isBelowComment && header.lacking.length === 0);
      const isProse = header.lacking.length > 0 && !lines.slice(end, end + 5).every(isRowOf(delimiter));
      if (isBetter && !isProse) best = found;
    }
    const isSettled = best !== undefined && isWhole(best.header) && best.start < start && /\d/.test(text);
    if (isSettled && !text.startsWith("#")) break;
    if (start < MAX_HEADER_LINES) above += text;
  }
  return best && isWhole(best.header) ? best : (blankDelimited(lines, naming) ?? best);
}

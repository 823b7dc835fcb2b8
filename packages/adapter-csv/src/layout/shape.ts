import { BLANKS, DELIMITERS, MAX_HEADER_LENGTH, splitLine } from "./split-line.js";

/** Where a table's rows are, as their cells alone show. */
interface Shape {
  readonly delimiter: string;
  readonly width: number;
  /** The width without the empty cells at the end of every row. */
  readonly filledWidth: number;
  /** The lines above the first row. */
  readonly end: number;
  /** The row of words just above them, if there is one, and the lines above that. */
  readonly header?: { readonly cells: readonly string[]; readonly start: number };
}

const JUDGED_ROWS = 8;

const isValue = (cell: string): boolean => /^\s*[-+−]?\.?\d[\d.,:/ +eTZ-]*$/.test(cell);
const isBlank = (line: string): boolean => /^[\s,;|]*$/.test(line);

/** How many cells there are up to the last that is not empty. */
export const filledWidthOf = (cells: readonly string[]): number =>
  cells.findLastIndex((cell) => cell.trim() !== "") + 1;

function shapeWith(lines: readonly string[], delimiter: string, searched: number): Shape | undefined {
  const cellsAt = (index: number): string[] => {
    const line = lines[index] ?? "";
    return line.length > MAX_HEADER_LENGTH ? [] : splitLine(line, delimiter);
  };
  // Blanks are in all text, so most of such a row must be values.
  const isRow = (cells: readonly string[]): boolean =>
    cells.length > 1 && cells.filter(isValue).length >= cells.length * (delimiter === BLANKS ? 0.5 : 0.2);
  const filled = lines.slice(0, searched + JUDGED_ROWS).flatMap((line, index) => (isBlank(line) ? [] : [index]));
  for (const [at, end] of filled.entries()) {
    const cells = cellsAt(end);
    if (end >= searched || lines[end]?.startsWith("#") || !isRow(cells)) continue;
    const width = cells.length;
    const next = filled.slice(at + 1, at + JUDGED_ROWS).map(cellsAt);
    if (next.filter((row) => row.length === width && isRow(row)).length < 0.7 * next.length) continue;
    // Between the headings and the rows there can be a row of units.
    const words = filled.slice(Math.max(at - 2, 0), at).filter((index) => cellsAt(index).length === width);
    const start = words.at(-1) === filled[at - 1] ? words.find((index) => !isRow(cellsAt(index))) : undefined;
    if (next.length === 0 && start === undefined && at > 0) return undefined;
    const header = start === undefined ? undefined : { cells: cellsAt(start).map((cell) => cell.trim()), start };
    return { delimiter, width, filledWidth: Math.max(...[cells, ...next].map(filledWidthOf)), end, header };
  }
  return undefined;
}

/** The ways in which some lines are a table of values, the likeliest first. A comma can be a decimal mark. */
export function shapesOf(lines: readonly string[], searched: number): Shape[] {
  return [...DELIMITERS.slice(1), ",", BLANKS].flatMap((delimiter) => shapeWith(lines, delimiter, searched) ?? []);
}

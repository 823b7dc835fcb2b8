/** The delimiter of a table whose columns are set apart by runs of blanks. */
export const BLANKS = " ";
/** The other delimiters. */
export const DELIMITERS = [",", ";", "\t", "|"];
/** No header is longer. */
export const MAX_HEADER_LENGTH = 20_000;

/** Splits one line. It does without papaparse, which is not loaded while files are being recognised. */
export function splitLine(text: string, delimiter: string): string[] {
  if (delimiter === BLANKS) {
    // A unit in brackets belongs to the name before it, and sounding stations write "Elapsed time".
    const words = text.replace(/^\s*[#%]/, "");
    return words.match(/(?:elapsed\stime|\S+)(?: [([][^\s()[\]]+[)\]](?!\S))?/gi) ?? [""];
  }
  const cells = [""];
  for (const [index, part] of text.split('"').entries()) {
    const [first = "", ...rest] = index % 2 === 1 ? [part] : part.split(delimiter);
    cells.push(`${cells.pop()}${first}`, ...rest);
  }
  return cells;
}

/** Whether a cell is a number, a date or a time. */
export const isNumeric = (cell: string): boolean => /^\s*[-+]?\d[\d.,:/ -]*$/.test(cell);

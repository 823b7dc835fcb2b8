/** What is learnt of a sheet before it is parsed. */
interface SheetSurvey {
  /** Rows times columns, from A1 to its last value: the library makes room for them all. */
  readonly cells: number;
  /** The address of a formula whose result was never stored. */
  readonly bareFormula: string | undefined;
}

const ROW_NUMBER = /<(?:\w{1,9}:)?row\s[^<>]{0,400}?(?<=\s)r=["']([^"']{0,40})/g;
/** The start of a cell that is not empty, with its address. */
const FILLED_CELL = /<(?:\w{1,9}:)?c\s[^<>]{0,400}?(?<=\s)r=["']([^"'\d]{0,9})([^"']{0,40})["'][^<>]{0,400}(?<!\/)>/g;
const BARE_FORMULA =
  /<c r="(\w{1,12})"(?![^<>]{0,400}t="str")[^<>]{0,400}><f\b[^<>]{0,400}(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/;
const ROW_OR_CELL = /<((?:\w{1,9}:)?(row|c))((?:\s[^<>]{0,400}?)?\/?)>/g;
const UNADDRESSED_CELL = /<(?:\w{1,9}:)?c(?=[\s>/])(?![^<>]{0,400}\sr=)/;
const NOT_A_NUMBER = /<v>[-+]?(?:nan|inf|infinity)<\/v>/gi;
/** An empty row still takes room. */
const LEAST_COLUMNS = 8;

function columnNumberOf(letters: string): number {
  let column = 0;
  for (let index = 0; index < letters.length; index++) column = column * 26 + letters.charCodeAt(index) - 64;
  return column;
}

const lettersOf = (column: number): string =>
  column < 1 ? "" : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));

/** A cell need not give its address, and then follows the one before (ECMA-376, 18.3.1.4). */
function withAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(ROW_OR_CELL, (whole, tag: string, kind: string, rest: string) => {
    const [given, letters = "", digits] = /\sr=["']([A-Z]{0,3})(\d+)/.exec(rest) ?? [];
    if (kind === "row") [row, column] = [given ? Number(digits) : row + 1, 0];
    else column = given ? columnNumberOf(letters) : column + 1;
    return given ? whole : `<${tag} r="${kind === "row" ? "" : lettersOf(column)}${row}"${rest}>`;
  });
}

/**
 * A sheet as read-excel-file reads it rightly. It needs each cell's address, and would take a date that is stored as
 * ISO text to be in the computer's time zone, so that stays text. It refuses the NaN that some
 * programs write, so that becomes an empty cell.
 */
export function readableSheet(xml: string): string {
  const addressed = UNADDRESSED_CELL.test(xml) ? withAddresses(xml) : xml;
  return addressed.replace(NOT_A_NUMBER, "").replace(/(?<=<(?:\w{1,9}:)?c\s[^<>]{0,400})t=(["'])d\1/g, 't="str"');
}

/** A workbook's settings as read-excel-file reads them rightly: it knows 1904 dates by "1", and LibreOffice writes "true". */
export const readableSettings = (xml: string): string => xml.replace(/date1904=(["'])true\1/, 'date1904="1"');

/** A workbook's styles as read-excel-file reads them rightly: it takes yyyymmdd, or a date with a bare T, for a number. */
export const readableStyles = (xml: string): string =>
  xml.replace(/formatCode="(?=[^"]{0,40}yy)[ymdhsTZ:./ -]{4,40}(?:;@)?"/gi, 'formatCode="yyyy-mm-dd hh:mm:ss"');

/** Looks over a sheet's XML. */
export function surveySheet(xml: string): SheetSurvey {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, row] of xml.matchAll(ROW_NUMBER)) lastRow = Math.max(lastRow, Number(row));
  for (const [, letters = "", row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumberOf(letters));
  }
  return { cells: Math.max(rows * columns, lastRow * LEAST_COLUMNS), bareFormula: BARE_FORMULA.exec(xml)?.[1] };
}

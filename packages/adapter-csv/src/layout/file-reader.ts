import { isInputError, problem } from "@wetdelay/core";
import { isTimeField } from "../meaning/fields.js";
import { type Header, headerOf } from "../meaning/header.js";
import { startsDetails } from "./above-header.js";
import { HEADER_SEARCH_LINES } from "./find-header.js";
import { cellAt, quoted, type Row } from "./rows.js";
import { type FileContext, TableReader } from "./table-reader.js";

const NO_HEADER_FOLLOWS = "no header follows the details of a place, so lines are skipped";

/** Whether some cell starts with a digit, as one does in any row of data and none in a header. */
function hasNumber({ cells }: Row): boolean {
  for (const cell of cells) {
    const code = cell.charCodeAt(0);
    if (code >= 48 && code <= 57) return true;
  }
  return cells.some((cell) => /^\s*[-+−]?\d/.test(cell));
}

/** A spreadsheet's errors start with # too. */
const isComment = ({ cells }: Row): boolean =>
  cells[0]?.startsWith("#") === true && !/^#(?:N\/A|NV$|\d+$|[A-Z/0]+[!?]$)/.test(cells[0]);

/** Hands a file's rows to its table. Files that were joined have a table for each header that differs. */
export class FileReader {
  readonly #context: FileContext;
  #table: TableReader | undefined;
  #header: Header;
  /** The lines above the present header. */
  #above: readonly string[];
  /** The lines since the details of another place began; undefined while none have. */
  #nextAbove: string[] | undefined;

  constructor(header: Header, line: number, above: readonly string[], context: FileContext) {
    this.#context = context;
    this.#header = header;
    this.#above = above;
    this.#start(header, line);
  }

  /** Takes a row. `isUnterminated` marks a last row without a line end. */
  add(row: Row, isUnterminated: boolean): void {
    if (!hasNumber(row) && this.#takesWords(row)) return;
    if (this.#above.length > 0 && this.#takesDetails(row)) return;
    if (isComment(row)) return;
    try {
      if (!isUnterminated) this.#table?.add(row);
      else if (this.#table?.addUnterminated(row) === false) {
        this.end(true);
        const cause = "the file seems cut inside its last row, which is skipped; if the row is whole, end its line";
        this.#context.emit(problem("error", { file: this.#context.file, line: row.line }, cause));
      }
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Ends the file. */
  close(isCut: boolean): void {
    this.end(isCut);
    if (!this.#nextAbove || this.#nextAbove.length === HEADER_SEARCH_LINES) return;
    this.#context.emit(problem("warning", { file: this.#context.file }, `${NO_HEADER_FOLLOWS} at the file's end`));
  }

  /** Ends the present table. */
  end(isCut: boolean): void {
    try {
      this.#table?.end(isCut);
      this.#table = undefined;
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Deals with a row of words that is blank or a header, and says whether it was. */
  #takesWords(row: Row): boolean {
    if (row.cells.every((cell) => cell.trim() === "") || this.#table?.repeats(row)) return true;
    const header = headerOf(row.cells, this.#context.naming, (this.#nextAbove ?? this.#above).join("\n"));
    if (this.#nextAbove && header?.lacking.length !== 0) return false;
    if (header && header.columns.length > 1 && (header.lacking.length === 0 || !isComment(row))) {
      if (header.lacking.length > 0 && this.#takesDetails(row)) return true;
      this.end(false);
      this.#start(header, row.line);
      return true;
    }
    const time = this.#header.columns.find(({ field }) => isTimeField(field));
    if (!time || cellAt(row, time) !== time.heading || isComment(row)) return false;
    // Such as daily values below hourly ones, which must not be read under the headings above.
    this.end(false);
    const cause = `a table with no known column starts here, and is not read: ${quoted(row.cells.join(", "))}`;
    this.#context.emit(problem("warning", { file: this.#context.file, line: row.line }, cause));
    return true;
  }

  /** Collects the text above the next header, so that its rows do not get the position of those before. */
  #takesDetails(row: Row): boolean {
    const { delimiter, file, emit } = this.#context;
    if (!this.#nextAbove) {
      const first = row.cells[0] ?? "";
      const mayStart = this.#table?.hasFactsAbove === true && !/^\s*\d/.test(first) && !this.#table.holdsTime(row);
      if (!mayStart || !startsDetails(row, delimiter, this.#header.dialect)) return false;
      this.end(false);
      this.#nextAbove = [];
    }
    if (this.#nextAbove.push(row.cells.join(delimiter)) === HEADER_SEARCH_LINES) {
      emit(problem("error", { file, line: row.line }, NO_HEADER_FOLLOWS));
    }
    this.#nextAbove.length = Math.min(this.#nextAbove.length, HEADER_SEARCH_LINES);
    return true;
  }

  #start(header: Header, line: number): void {
    this.#header = header;
    this.#above = this.#nextAbove ?? this.#above;
    this.#nextAbove = undefined;
    try {
      this.#table = new TableReader(header, line, this.#above, this.#context);
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Keeps what the table has given, and skips its other rows. */
  #giveUp(error: unknown): void {
    if (!isInputError(error)) throw error;
    this.#table?.abandon(true);
    this.#table = undefined;
    this.#context.emit(problem("error", { file: this.#context.file, line: error.line }, error.message));
  }
}

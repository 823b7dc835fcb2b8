import { isInputError, problem } from "@wetdelay/core";
import { type Header, headerOf } from "../meaning/header.js";
import type { Row } from "./rows.js";
import { type FileContext, TableReader } from "./table-reader.js";

/** Whether some cell starts with a digit, as one does in any row of data and none in a header. */
function hasNumber({ cells }: Row): boolean {
  for (const cell of cells) {
    const code = cell.charCodeAt(0);
    if (code >= 48 && code <= 57) return true;
  }
  return cells.some((cell) => /^\s*[-+−]?\d/.test(cell));
}

const isComment = ({ cells }: Row): boolean => cells[0]?.startsWith("#") === true && !/^#(?:N\/A|\d+$)/.test(cells[0]);

/** Hands a file's rows to its table. Files that were joined have a table for each header that differs. */
export class FileReader {
  readonly #context: FileContext;
  #table: TableReader | undefined;

  constructor(header: Header, line: number, context: FileContext) {
    this.#context = context;
    this.#start(header, line);
  }

  /** Takes a row. `isUnterminated` marks a last row without a line end. */
  add(row: Row, isUnterminated: boolean): void {
    if (!hasNumber(row)) {
      if (row.cells.every((cell) => cell.trim() === "") || this.#table?.repeats(row)) return;
      const header = headerOf(row.cells, this.#context.named);
      if (header && header.columns.length > 1 && (header.lacking.length === 0 || !isComment(row))) {
        this.end(false);
        this.#start(header, row.line);
        return;
      }
    }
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

  /** Ends the present table. */
  end(isCut: boolean): void {
    try {
      this.#table?.end(isCut);
      this.#table = undefined;
    } catch (error) {
      this.#giveUp(error);
    }
  }

  #start(header: Header, line: number): void {
    try {
      this.#table = new TableReader(header, line, this.#context);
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

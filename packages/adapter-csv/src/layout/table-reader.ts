import { type Problem, problem, type ReadOptions } from "@wetdelay/core";
import { requireColumns } from "../meaning/choose-columns.js";
import type { Naming } from "../meaning/column-option.js";
import { isTimeField } from "../meaning/fields.js";
import type { Header } from "../meaning/header.js";
import { openTable } from "../records/open-table.js";
import { type RowReader, type TableRecord, Undecided } from "../table.js";
import { withFactsAbove } from "./above-header.js";
import { judgeLastRow } from "./cut-row.js";
import { cellAt, copyToHold, type Row } from "./rows.js";
import { BLANKS } from "./split-line.js";
import { withUnitsRow } from "./units-row.js";

/** What all the tables of one file share. */
export interface FileContext {
  readonly file: string;
  readonly delimiter: string;
  readonly options: ReadOptions;
  readonly naming: Naming;
  emit(item: TableRecord | Problem): void;
}

/** Conventions are judged from this many rows, and from four times as many while they stay in doubt. */
const FIRST_SAMPLE_ROWS = 4000;
const MAX_SAMPLE_ROWS = 256_000;
const MAX_WARNINGS = 100;
/** A title that says "local time" or "UTC+8". */
const LOCAL_TIME = /\blocal (?:standard )?time\b|\bLST\b|(?:UTC|GMT) ?[+-] ?0?[1-9]/i;
const SUMMARY = /^\s*(?:totals?|mean|average|median|minimum|maximum):?\s*$/i;

/** Reads the rows under one header. It holds the first ones back until they have shown how to read them. */
export class TableReader {
  #header: Header;
  readonly #headerLine: number;
  readonly #context: FileContext;
  #held: Row[] = [];
  #firstRows: readonly Row[] = [];
  #sampleRows = FIRST_SAMPLE_ROWS;
  #reader: RowReader | undefined;
  #warnings = 0;
  #lastWarnedLine = 0;
  /** The header and any rows of units, which come again where files were joined. */
  readonly #repeatable = new Set<string>();

  readonly #titleSaysLocal: boolean;
  readonly #widen: ((row: Row) => Row) | undefined;

  constructor(header: Header, line: number, above: readonly string[], context: FileContext) {
    // The rows may yet show which column holds the time.
    if (!header.mayBeAscent && header.lacking.join() !== "time") requireColumns(header, context.naming.named, line);
    const widened = withFactsAbove(header, above, context.delimiter, context.options.station !== undefined);
    this.#header = widened?.header ?? header;
    this.#widen = widened?.widen;
    this.#titleSaysLocal = LOCAL_TIME.test(above.join("\n"));
    this.#headerLine = line;
    this.#context = context;
    this.#repeatable.add(signature(header.replaced ?? header.headings));
  }

  /** Whether the rows take something from the text above the header. */
  get hasFactsAbove(): boolean {
    return this.#widen !== undefined;
  }

  /** Whether a row is as wide as the header and has a date or time where the header has one. */
  holdsTime(row: Row): boolean {
    const { headings, columns } = this.#header;
    const time = columns.find(({ field }) => isTimeField(field));
    return row.cells.length >= headings.length && /^\d/.test(cellAt(row, time));
  }

  /** Whether a row repeats the header or its units. */
  repeats(row: Row): boolean {
    return this.#repeatable.has(signature(row.cells));
  }

  add(row: Row): void {
    if (this.#reader) {
      this.#read(this.#reader, row);
      return;
    }
    const withUnits = this.#held.length === 0 ? withUnitsRow(this.#header, row, this.#context.delimiter) : undefined;
    if (withUnits) {
      this.#header = withUnits;
      this.#repeatable.add(signature(row.cells));
    } else if (this.#held.push(copyToHold(row)) >= this.#sampleRows) this.#open(this.#sampleRows >= MAX_SAMPLE_ROWS);
  }

  /** Takes a last row that has no line end, and says whether it is whole. */
  addUnterminated(row: Row): boolean {
    const verdict = judgeLastRow(row, this.#reader ? this.#firstRows : this.#held.slice(0, 1000), this.#header);
    if (verdict === "cut") return false;
    this.add(row);
    if (verdict === "doubtful") this.#say("note", row.line, "the last line has no line end; check that it is not cut");
    return true;
  }

  /** Yields what is held. */
  end(isCut: boolean): void {
    if (!this.#reader && this.#held.length > 0) this.#open(true);
    else if (!this.#reader) requireColumns(this.#header, this.#context.naming.named, this.#headerLine);
    this.abandon(isCut);
  }

  /** Yields what has been read, and reads no more. */
  abandon(isCut: boolean): void {
    this.#reader?.end?.(isCut);
    if (this.#warnings <= MAX_WARNINGS) return;
    this.#say(
      "warning",
      this.#lastWarnedLine,
      `${this.#warnings - MAX_WARNINGS} more faults, up to this line, are not listed`,
    );
  }

  #say(severity: Problem["severity"], line: number, cause: string, topic?: string): void {
    this.#context.emit({ ...problem(severity, { file: this.#context.file, line }, cause), ...(topic && { topic }) });
  }

  readonly #warn = (line: number, cause: string): void => {
    this.#lastWarnedLine = line;
    if (++this.#warnings <= MAX_WARNINGS) this.#say("warning", line, cause);
  };

  /** Why a row's cells cannot be matched to the headings, if so. */
  #misfit({ cells, hasOpenQuote }: Row): string | undefined {
    const width = this.#header.headings.length;
    const { delimiter } = this.#context;
    if (hasOpenQuote) return "a quote is not closed";
    if (cells.length === width) return undefined;
    // Some programs leave out a row's last cells where they are empty, or add empty ones.
    const isSound =
      cells.length < width ? delimiter !== BLANKS : cells.slice(width).every((cell) => cell.trim() === "");
    if (isSound && cells.length > 1) return undefined;
    const hint = cells.length > width && delimiter === "," ? " (a comma inside a cell needs quotes)" : "";
    return `the row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} and the header ${width}${hint}`;
  }

  /** A spreadsheet's closing row of totals. In a series or a profile, its lack of a time shows it. */
  #isSummary({ cells }: Row): boolean {
    const { kind } = this.#header;
    return (kind === "samples" || kind === "stations") && SUMMARY.test(cells[0] ?? "");
  }

  #read(reader: RowReader, row: Row): void {
    const misfit = this.#misfit(row);
    if (misfit) {
      this.#warn(row.line, `${misfit}, so it is skipped`);
      if (/\d[^a-z]*\d/i.test(row.cells.join()) && (row.cells.length > 1 || row.hasOpenQuote)) reader.lose?.();
    } else if (this.#isSummary(row)) {
      this.#warn(row.line, "the row is a summary, and is skipped");
    } else reader.add(this.#widen ? this.#widen(row) : row);
  }

  #open(isSampleFinal: boolean): void {
    // What is said while the table is being judged is kept back, as the judging may have to be done again.
    const remarks = new Map<string, readonly [Problem["severity"], string | undefined]>();
    const remark = (severity: Problem["severity"]) => (cause: string, topic?: string) => {
      if (this.#reader) this.#say(severity, this.#headerLine, cause, topic);
      else remarks.set(cause, [severity, topic]);
    };
    const sample = this.#held.filter((row) => this.#misfit(row) === undefined).map((row) => this.#widen?.(row) ?? row);
    try {
      this.#reader = openTable(this.#header, {
        ...this.#context,
        headerLine: this.#headerLine,
        titleSaysLocal: this.#titleSaysLocal,
        sample,
        isSampleFinal,
        warn: this.#warn,
        note: remark("note"),
        caution: remark("warning"),
      });
    } catch (error) {
      if (isSampleFinal || !(error instanceof Undecided)) throw error;
      this.#sampleRows *= 4;
      return;
    }
    for (const [cause, [severity, topic]] of remarks) this.#say(severity, this.#headerLine, cause, topic);
    const held = this.#held;
    this.#firstRows = held.slice(0, 1000).filter((row) => this.#misfit(row) === undefined);
    this.#held = [];
    // The reader keeps the table, which would keep these rows.
    sample.length = 0;
    for (const row of held) this.#read(this.#reader, row);
  }
}

const signature = (cells: readonly string[]): string =>
  cells
    .map((cell) => cell.replaceAll('"', "").trim().toLowerCase())
    .join("\n")
    .trimEnd();

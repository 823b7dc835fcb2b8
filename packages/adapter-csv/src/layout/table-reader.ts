import { type Problem, problem, type ReadOptions } from "@wetdelay/core";
import { requireColumns } from "../meaning/choose-columns.js";
import type { NamedColumn } from "../meaning/column-option.js";
import type { Header } from "../meaning/header.js";
import { openTable } from "../records/open-table.js";
import { type RowReader, type TableRecord, Undecided } from "../table.js";
import { judgeLastRow } from "./cut-row.js";
import { BLANKS } from "./find-header.js";
import type { Row } from "./rows.js";
import { withUnitsRow } from "./units-row.js";

/** What all the tables of one file share. */
export interface FileContext {
  readonly file: string;
  readonly delimiter: string;
  readonly options: ReadOptions;
  readonly named: readonly NamedColumn[];
  readonly titleSaysLocal: boolean;
  emit(item: TableRecord | Problem): void;
}

/** Conventions are judged from this many rows, and from four times as many while they stay in doubt. */
const FIRST_SAMPLE_ROWS = 4000;
const MAX_SAMPLE_ROWS = 256_000;
const MAX_WARNINGS = 100;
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

  constructor(header: Header, line: number, context: FileContext) {
    requireColumns(header, context.named, line);
    this.#header = header;
    this.#headerLine = line;
    this.#context = context;
    this.#repeatable.add(signature(header.headings));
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
    const withUnits = this.#held.length === 0 ? withUnitsRow(this.#header, row) : undefined;
    if (withUnits) {
      this.#header = withUnits;
      this.#repeatable.add(signature(row.cells));
    } else if (this.#held.push(row) >= this.#sampleRows) this.#open(this.#sampleRows >= MAX_SAMPLE_ROWS);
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

  #say(severity: Problem["severity"], line: number, cause: string): void {
    this.#context.emit(problem(severity, { file: this.#context.file, line }, cause));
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
    } else reader.add(row);
  }

  #open(isSampleFinal: boolean): void {
    const notes = new Set<string>();
    const { named, ...context } = this.#context;
    const sample = this.#held.filter((row) => this.#misfit(row) === undefined);
    const start = { ...context, headerLine: this.#headerLine, sample, isSampleFinal, warn: this.#warn };
    try {
      this.#reader = openTable(this.#header, named, { ...start, note: (cause) => notes.add(cause) });
    } catch (error) {
      if (isSampleFinal || !(error instanceof Undecided)) throw error;
      this.#sampleRows *= 4;
      return;
    }
    for (const cause of notes) this.#say("note", this.#headerLine, cause);
    const held = this.#held;
    this.#firstRows = sample.slice(0, 1000);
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

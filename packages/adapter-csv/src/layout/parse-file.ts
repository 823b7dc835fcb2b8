import { InputError, isInputError, type Problem, problem, type ReadOptions, type Source } from "@wetdelay/core";
import { type LineBatch, readLines } from "@wetdelay/io";
import type { Naming } from "../meaning/column-option.js";
import type { TableRecord } from "../table.js";
import { FileReader } from "./file-reader.js";
import { findHeader, HEADER_SEARCH_LINES } from "./find-header.js";
import { givenHeader } from "./given-header.js";
import { quoted, type RowSplitter, rowSplitter } from "./rows.js";
import { columnsAdvice, describeLines } from "./unknown-table.js";

/** Records are handed over after this many lines, however large the chunks are. */
const LINES_AT_ONCE = 2000;

/** A file's lines, with a first batch long enough to find the header in. A fault in the stream ends it and is kept. */
async function* batchesOf(source: Source, faults: InputError[]): AsyncGenerator<LineBatch> {
  let first: LineBatch | undefined = { firstLine: 1, lines: [], isUnterminated: false };
  try {
    for await (const batch of readLines(source)) {
      const joined: LineBatch = first ? { ...batch, firstLine: 1, lines: first.lines.concat(batch.lines) } : batch;
      first = first && joined.lines.length < 2 * HEADER_SEARCH_LINES ? joined : undefined;
      if (!first) yield joined;
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
    faults.push(error);
  }
  if (first) yield first;
}

function noHeaderError(lines: readonly string[], { isReference }: Naming): InputError {
  const firstLine = lines.find((line) => line.trim() !== "");
  if (firstLine === undefined) return new InputError("the file is empty");
  const wanted = isReference ? "water vapour" : "weather, delays, stations, profile levels or Ts and Tm";
  const table = describeLines(lines, isReference);
  const advice = `the file starts ${quoted(firstLine)}. Name its columns as in ${columnsAdvice(isReference)}`;
  return new InputError(`no header of ${wanted} is found; ${table ? `it seems to be ${table}` : advice}`);
}

/** Reads the tables of one file. */
export async function* parseFile(
  source: Source,
  options: ReadOptions,
  naming: Naming,
): AsyncGenerator<TableRecord | Problem> {
  const faults: InputError[] = [];
  const ready: (TableRecord | Problem)[] = [];
  let hasAnswer = false;
  let hasWarning = false;
  const emit = (item: TableRecord | Problem): void => {
    hasAnswer ||= item.kind !== "problem" || item.severity === "error";
    hasWarning ||= item.kind === "problem";
    ready.push(item);
  };
  let open: { reader: FileReader; splitter: RowSplitter } | undefined;
  let isAtOpenEnd = false;

  for await (const { firstLine, lines, isUnterminated } of batchesOf(source, faults)) {
    let index = 0;
    if (!open) {
      const isGiven = options.header !== undefined && lines.some((line) => line.trim() !== "");
      const given = isGiven ? givenHeader(lines, options.header, naming) : undefined;
      const found = given ?? findHeader(lines, naming);
      if (!found) throw faults[0] ?? noHeaderError(lines, naming);
      const { header, delimiter, start, end } = found;
      if (header.dialect?.refusal) throw new InputError(`the file seems to be ${header.dialect.refusal}`);
      const file = source.name;
      if (given?.note) ready.push(problem("note", { file, line: start + 1 }, given.note));
      const reader = new FileReader(header, start + 1, lines.slice(0, start), {
        file,
        delimiter,
        options,
        naming,
        emit,
      });
      open = { reader, splitter: await rowSplitter(delimiter, (row) => reader.add(row, isAtOpenEnd)) };
      index = end;
    }
    for (; index < lines.length; index++) {
      const text = lines[index] as string;
      // A closing quote shows as well as a line end that nothing is cut off.
      isAtOpenEnd = isUnterminated && index === lines.length - 1 && !/[^,;\t]"$/.test(text);
      if (text !== "\x1a") open.splitter.add(text, firstLine + index);
      if (index % LINES_AT_ONCE === 0) for (const item of ready.splice(0)) yield item;
    }
    for (const item of ready.splice(0)) yield item;
  }
  open?.splitter.end();
  open?.reader.close(faults.length > 0);
  yield* ready;
  if (faults[0]) throw faults[0];
  // A study leaves a bare header where it had no input for a table, and that is no fault.
  if (!hasAnswer)
    yield problem(hasWarning ? "error" : "warning", { file: source.name }, "the table has a header and no usable row");
}

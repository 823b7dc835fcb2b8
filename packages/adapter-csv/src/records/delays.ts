import { DELAY_FLAGS, type DelaySeries, InputError } from "@wetdelay/core";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import { columnHeaded } from "../meaning/marks.js";
import type { Measures } from "../meaning/measures.js";
import { partAt } from "../meaning/row-date.js";
import type { Table } from "../table.js";
import type { SeriesBuffer } from "./series-buffer.js";

/** Adds a row's delays to a buffer, if it has any. */
type DelayAdder = (row: Row, timeMs: number, buffer: SeriesBuffer) => void;

/** Reads the delays of rows. A wet delay includes its correction, and without a total one the parts are summed. */
export function delayAdder(table: Table, measures: Measures): DelayAdder {
  const { ztd, zwdCorrection } = table.columns;
  const { filter, measuresSumOnly } = table.dialect ?? {};
  const sigma = filter && columnHeaded(table, filter.sigmaHeading);
  if (
    zwdCorrection &&
    !ztd &&
    table.sample.length > 1 &&
    table.sample.every((row) => /^-?[0.,]*$/.test(cellAt(row, zwdCorrection)))
  ) {
    const cause = `${quoted(zwdCorrection.heading)} is always zero, so the delays are a priori values and were not estimated`;
    throw new InputError(cause, table.headerLine);
  }
  return (row, timeMs, buffer) => {
    const zwdMm = zwdCorrection ? measures.zwd(row) + measures.zwdCorrection(row) : measures.zwd(row);
    const ztdMm = ztd ? measures.ztd(row) : measures.zhd(row) + zwdMm;
    if (Number.isNaN(ztdMm) && (measuresSumOnly || Number.isNaN(zwdMm))) return;
    const flag = filter && partAt(row, sigma) > filter.convergedBelow ? DELAY_FLAGS.unconverged : 0;
    buffer.add(timeMs, ztdMm, measures.ztdSigma(row), zwdMm, measures.tm(row), flag);
  };
}

/** A buffer that a {@link delayAdder} has filled, as the columns of a series. */
export function delayColumns(
  { columns, dialect }: Table,
  buffer: SeriesBuffer,
): Omit<DelaySeries, "kind" | "origin" | "site"> {
  return {
    timeMs: buffer.column(0),
    ztdMm: buffer.column(1),
    ...(columns.ztdSigma && { ztdSigmaMm: buffer.column(2) }),
    ...(columns.zwd && !dialect?.measuresSumOnly && { zwdMm: buffer.column(3) }),
    ...(columns.tm && { tmK: buffer.column(4) }),
    ...(dialect?.filter && { flag: buffer.column(5) }),
  };
}

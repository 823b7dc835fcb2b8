import {
  type AveragingPeriod,
  addCount,
  averagingPeriod,
  type GnssStation,
  type IwvMean,
  iwvMeans,
  type MeanOptions,
  type RetrievalOptions,
  retrieve,
  retrieveInPlace,
  type TmModel,
  type WaterVapour,
} from "@wetdelay/core";
import { type ByteSink, csvRowWriter, IWV_MEAN_TABLE, iwvCsvRowWriter, type TableWriter } from "@wetdelay/tables";
import { assessOptionsOf } from "../options/core-options.js";
import type { Settings } from "../options/settings.js";
import { EpochTally } from "../progress/epoch-tally.js";

/** A few milliseconds of work, and half a megabyte of CSV. */
const ROWS_PER_STEP = 4096;

/** Writes some rows, and says whether more may follow. */
function writeStep<Row>(rows: Iterator<Row>, add: (row: Row) => void): boolean {
  for (let count = 0; count < ROWS_PER_STEP; count++) {
    const next = rows.next();
    if (next.done) return false;
    add(next.value);
  }
  return true;
}

function* inSteps<Row>(rows: Iterator<Row>, writer: TableWriter<Row>, count?: (row: Row) => void): Generator<void> {
  const add = (row: Row): void => {
    count?.(row);
    writer.add(row);
  };
  while (writeStep(rows, add)) yield;
  writer.end();
  yield;
}

/** Works out the rows of `iwv`, station by station, and counts them. */
export class StationRows {
  readonly tally = new EpochTally();
  readonly meanCounts = new Map<string, number>();
  private readonly options: RetrievalOptions & MeanOptions;
  private readonly period: AveragingPeriod | undefined;

  constructor(
    private readonly model: TmModel,
    settings: Settings,
    options: Pick<RetrievalOptions, "weatherModels" | "onNotice">,
  ) {
    this.options = { ...assessOptionsOf(settings), ...options, minCoveragePct: settings.minCoverage };
    this.period = averagingPeriod(settings.every ?? "");
  }

  /** How many rows there have been. */
  get count(): number {
    return this.period ? [...this.meanCounts.values()].reduce((sum, count) => sum + count, 0) : this.tally.counts.total;
  }

  /** Each is the caller's to keep. */
  epochsOf(station: GnssStation): Generator<WaterVapour> {
    return this.tallied(retrieve(station, this.model, this.options));
  }

  *meansOf(station: GnssStation, period: AveragingPeriod): Generator<IwvMean> {
    const epochs = this.tallied(retrieveInPlace(station, this.model, this.options));
    for (const mean of iwvMeans(station, epochs, period, this.options)) {
      addCount(this.meanCounts, mean.status);
      yield mean;
    }
  }

  /** Writes the epochs or the means as lines of CSV, in steps between which the work can be stopped. */
  writeCsv(station: GnssStation, sink: ByteSink): Generator<void> {
    if (this.period) return inSteps(this.meansOf(station, this.period), csvRowWriter(IWV_MEAN_TABLE, sink));
    const epochs = retrieveInPlace(station, this.model, this.options);
    return inSteps(epochs, iwvCsvRowWriter(sink), (row) => this.tally.add(row));
  }

  private *tallied(rows: Iterable<WaterVapour>): Generator<WaterVapour> {
    for (const row of rows) {
      this.tally.add(row);
      yield row;
    }
  }
}

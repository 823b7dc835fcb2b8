import {
  addCount,
  averagingPeriod,
  DEFAULT_MIN_COVERAGE_PCT,
  DEFAULT_MODEL_ID,
  type GnssStation,
  type IwvMean,
  iwvMeans,
  retrieve,
  type TmModel,
  UsageError,
  type WaterVapour,
  worldModelAmong,
} from "@wetdelay/core";
import type { ProductOrigin } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { Catalogue } from "../models/catalogue.js";
import { assessOptionsOf } from "../options/core-options.js";
import { RECORDED_DEFAULTS } from "../options/record.js";
import { openEpochs, openMeans } from "../output/open-iwv.js";
import { recorderOf } from "../output/provenance.js";
import { inBatches, type LongWork } from "../output/rows.js";
import { EpochTally } from "../progress/epoch-tally.js";

/** The inputs of a call, read, and its model. */
interface Taken {
  readonly intake: Intake;
  readonly catalogue: Catalogue;
  readonly model: TmModel;
}

async function takeIn(call: Call): Promise<Taken> {
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids);
  const intake = new Intake(opened, { delays: true }, call);
  for await (const _ of intake.read());
  catalogue.addFields(intake.held.fields);
  return { intake, catalogue, model: catalogue.get(call.given.model[0] ?? DEFAULT_MODEL_ID) };
}

async function originOf({ intake, catalogue, model }: Taken, call: Call): Promise<ProductOrigin> {
  const ofMeans = call.settings.every === undefined ? {} : { minCoverage: DEFAULT_MIN_COVERAGE_PCT };
  const record = recorderOf(call, { ...RECORDED_DEFAULTS.iwv, ...ofMeans });
  return { model, provenance: await record([...intake.held.used, ...catalogue.files]) };
}

function* tallied(rows: Iterable<WaterVapour>, tally: EpochTally): Generator<WaterVapour> {
  for (const row of rows) {
    tally.add(row);
    yield row;
  }
}

export async function iwv(call: Call): Promise<LongWork<WaterVapour> | LongWork<IwvMean>> {
  const { given, settings, messages, pace } = call;
  if (given.model.length > 1) throw new UsageError("iwv takes one --model; assess compares several");
  const period = averagingPeriod(settings.every ?? "");
  if (!period && settings.minCoverage !== undefined)
    throw new UsageError("--min-coverage is for means; give --every too");
  // The output is opened first, so that a wrong one is refused before any long reading.
  const origin = (): Promise<ProductOrigin> => originOf(taken, call);
  const output = period
    ? { period, writer: await openMeans(period, call, origin) }
    : { period, writer: await openEpochs(call, origin) };
  const taken = await takeIn(call);
  const { intake, catalogue, model } = taken;
  const { weatherModels } = catalogue;
  const options = { ...assessOptionsOf(settings), weatherModels, onNotice: messages.notice };
  const tally = new EpochTally();

  async function* batchesOf<Row>(
    rowsOf: (station: GnssStation) => Iterable<Row>,
    count: (row: Row) => void,
  ): AsyncGenerator<Row[]> {
    for (const station of await gnssNetwork(intake, call, { weatherModels })) {
      for await (const batch of inBatches(rowsOf(station), pace)) {
        for (const row of batch) count(row);
        yield batch;
      }
    }
  }

  function conclude(): void {
    tally.notices().forEach(messages.notice);
    if (given.model.length === 0 && tally.counts.ok > 0 && worldModelAmong(catalogue.models))
      messages.notice({
        severity: "note",
        message: `Tm is from ${DEFAULT_MODEL_ID}, the default; --model world is better`,
      });
  }

  const work = { counts: tally.counts, conclude };
  const epochsOf = (station: GnssStation): Iterable<WaterVapour> => retrieve(station, model, options);
  if (!output.period)
    return { ...work, writer: output.writer, batches: () => batchesOf(epochsOf, (row) => tally.add(row)) };

  const meanCounts = new Map<string, number>();
  const meanOptions = { ...options, minCoveragePct: settings.minCoverage };
  const meansOf = (station: GnssStation): Iterable<IwvMean> =>
    iwvMeans(station, tallied(epochsOf(station), tally), output.period, meanOptions);
  const batches = (): AsyncIterable<IwvMean[]> => batchesOf(meansOf, ({ status }) => addCount(meanCounts, status));
  return { ...work, writer: output.writer, meanCounts, batches };
}

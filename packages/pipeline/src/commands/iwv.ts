import {
  averagingPeriod,
  DEFAULT_MIN_COVERAGE_PCT,
  DEFAULT_MODEL_ID,
  type GnssStation,
  type IwvMean,
  type TmModel,
  UsageError,
  type WaterVapour,
  worldModelAmong,
} from "@wetdelay/core";
import type { ByteSink, ProductOrigin } from "@wetdelay/tables";
import type { Call } from "../call.js";
import type { Threads } from "../host.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { Catalogue } from "../models/catalogue.js";
import { RECORDED_DEFAULTS } from "../options/record.js";
import { openEpochs, openMeans } from "../output/open-iwv.js";
import { recorderOf } from "../output/provenance.js";
import { inBatches, type LongWork } from "../output/rows.js";
import { StationRows } from "../output/station-rows.js";
import { type Taken, writeCsvOnThreads } from "../threads/retrieving.js";
import { Sharing } from "../threads/sharing.js";

/** The inputs of a call, read, with its model, and any threads that go on to retrieve. */
interface Ready extends Taken {
  readonly model: TmModel;
  readonly threads: Threads | undefined;
}

async function takeIn(call: Call, writesCsv: boolean): Promise<Ready> {
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids);
  const intake = new Intake(opened, { delays: true }, call);
  const sharing = await Sharing.start(opened, call);
  try {
    if (sharing) await sharing.read(intake);
    else for await (const _ of intake.read());
    catalogue.addFields(intake.held.fields);
    const model = catalogue.get(call.given.model[0] ?? DEFAULT_MODEL_ID);
    const threads = (await sharing?.goesOn(intake, writesCsv)) ? sharing?.threads : undefined;
    return { opened, intake, catalogue, model, threads };
  } catch (error) {
    await sharing?.threads.close();
    throw error;
  }
}

async function originOf({ intake, catalogue, model }: Ready, call: Call): Promise<ProductOrigin> {
  const ofMeans = call.settings.every === undefined ? {} : { minCoverage: DEFAULT_MIN_COVERAGE_PCT };
  const record = recorderOf(call, { ...RECORDED_DEFAULTS.iwv, ...ofMeans });
  return { model, provenance: await record([...intake.held.used, ...catalogue.files]) };
}

export async function iwv(call: Call): Promise<LongWork<WaterVapour> | LongWork<IwvMean>> {
  const { given, settings, messages, pace } = call;
  if (given.model.length > 1) throw new UsageError("iwv takes one --model; assess compares several");
  const period = averagingPeriod(settings.every ?? "");
  if (!period && settings.minCoverage !== undefined)
    throw new UsageError("--min-coverage is for means; give --every too");
  // The output is opened first, so that a wrong one is refused before any long reading.
  const origin = (): Promise<ProductOrigin> => originOf(ready, call);
  const output = period
    ? { period, writer: await openMeans(period, call, origin) }
    : { period, writer: await openEpochs(call, origin) };
  const csvLines = output.writer?.csvLines;
  const ready = await takeIn(call, csvLines !== undefined);
  const { intake, catalogue, model, threads } = ready;
  const { weatherModels } = catalogue;
  const rows = new StationRows(model, settings, { weatherModels, onNotice: messages.notice });
  const stations = (): Promise<Iterable<GnssStation>> => gnssNetwork(intake, call, { weatherModels });

  async function* batchesOf<Row>(rowsOf: (station: GnssStation) => Iterable<Row>): AsyncGenerator<Row[]> {
    for (const station of await stations()) yield* inBatches(rowsOf(station), pace);
  }

  async function writeCsv(sink: ByteSink): Promise<number> {
    if (threads) await writeCsvOnThreads(ready, call, threads, rows, sink).finally(() => threads.close());
    else for (const station of await stations()) for (const _ of rows.writeCsv(station, sink)) await pace.breathe();
    return rows.count;
  }

  function conclude(): void {
    rows.tally.notices().forEach(messages.notice);
    if (given.model.length === 0 && rows.tally.counts.ok > 0 && worldModelAmong(catalogue.models))
      messages.notice({
        severity: "note",
        message: `Tm is from ${DEFAULT_MODEL_ID}, the default; --model world is better`,
      });
  }

  const work = { counts: rows.tally.counts, conclude, writeAll: csvLines && (() => writeCsv(csvLines)) };
  if (!output.period)
    return { ...work, writer: output.writer, batches: () => batchesOf((station) => rows.epochsOf(station)) };
  const batches = (): AsyncIterable<IwvMean[]> => batchesOf((station) => rows.meansOf(station, output.period));
  return { ...work, writer: output.writer, meanCounts: rows.meanCounts, batches };
}

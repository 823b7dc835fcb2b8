// Threads put the stations of `iwv` together, retrieve their water vapour, and write it as lines of CSV.

import {
  addCount,
  DEFAULT_MODEL_ID,
  type DelaySeries,
  type Notice,
  type SiteRuns,
  type StationPlan,
  type WeatherSeries,
} from "@wetdelay/core";
import { readAllBytes } from "@wetdelay/io";
import type { ByteSink } from "@wetdelay/tables";
import { beginCall, type Call } from "../call.js";
import type { Input, ThreadPiece, ThreadSurroundings, Threads } from "../host.js";
import { assemblyOptions, epochsOf, plannedStations, stationOf } from "../intake/gnss-network.js";
import { inputOf, sourceOf } from "../intake/inputs.js";
import type { Intake } from "../intake/intake.js";
import { directoryOf, type ListedStations } from "../intake/listed-stations.js";
import type { OpenInputs } from "../intake/open-inputs.js";
import { Catalogue } from "../models/catalogue.js";
import type { NamedBytes } from "../options/options.js";
import type { Settings } from "../options/settings.js";
import { StationRows } from "../output/station-rows.js";
import type { TallyState } from "../progress/epoch-tally.js";
import type { Toolkit } from "../toolkit.js";
import { type ShelvedRun, shelve, unshelve } from "./shelved-run.js";

/** What a thread needs to make the call's own directory and model. */
export interface RetrievingStage {
  readonly kind: "retrieving";
  readonly settings: Settings;
  readonly stations: ListedStations;
  /** A name, or a saved model's file. */
  readonly model: string | NamedBytes;
  readonly grid: NamedBytes | undefined;
  /** Whether the grid is that of `--gpt3`, or was among the inputs. */
  readonly isGridNamed: boolean;
}

type ShelvedPlan = StationPlan<ShelvedRun<DelaySeries>, ShelvedRun<WeatherSeries>>;

/** Some of a station's lines, with what was noticed on the way. Its last piece has the counts. */
interface StationPiece extends ThreadPiece {
  readonly chunks: readonly Uint8Array<ArrayBuffer>[];
  readonly notices: readonly Notice[];
  readonly counts?: { readonly epochs: TallyState; readonly means: ReadonlyMap<string, number> };
}

function mapRuns<From, To>({ site, runs }: SiteRuns<From>, change: (run: From) => To): SiteRuns<To> {
  return { site, runs: runs.map(change) };
}

/** In a thread: makes the function that works out one planned station. */
export async function stationWriter(
  toolkit: Toolkit,
  { settings, stations, model: givenModel, grid, isGridNamed }: RetrievingStage,
  { shelf }: ThreadSurroundings,
): Promise<(plan: ShelvedPlan) => Generator<StationPiece>> {
  const directory = directoryOf(stations);
  const call = {
    ...(await beginCall(toolkit, {}, [], { model: givenModel, gpt3: isGridNamed ? grid : undefined })),
    settings,
  };
  const catalogue = await Catalogue.open(call, grid ? [await inputOf(grid, undefined)] : []);
  const [model, { weatherModels }] = [catalogue.get(givenModel), catalogue];

  const notices: Notice[] = [];
  const onNotice = (notice: Notice): void => void notices.push(notice);
  const options = { ...(await assemblyOptions(call)), weatherModels, onNotice };
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  // The writer uses its buffer again, so each chunk is copied.
  const sink: ByteSink = { write: (data) => void chunks.push(new Uint8Array(data as Uint8Array)) };
  const piece = (): StationPiece => ({ chunks: chunks.splice(0), notices: notices.splice(0) });

  return function* writeStation(plan) {
    const delays = mapRuns(plan.delays, (run) => unshelve(run, shelf));
    const weather = plan.weather.map((runs) => mapRuns(runs, (run) => unshelve(run, shelf)));
    const station = stationOf({ delays, weather }, directory, options);
    const rows = new StationRows(model, settings, { weatherModels, onNotice });
    for (const _ of station.timeMs.length > 0 ? rows.writeCsv(station, sink) : []) if (chunks.length > 1) yield piece();
    yield { ...piece(), counts: { epochs: rows.tally.state(), means: rows.meanCounts } };
  };
}

async function bytesOf(input: Input | undefined): Promise<NamedBytes | undefined> {
  return input && { name: input.name, bytes: await readAllBytes(sourceOf(input), Infinity) };
}

/** The inputs of a call, read, and its models. */
export interface Taken {
  readonly opened: OpenInputs;
  readonly intake: Intake;
  readonly catalogue: Catalogue;
}

async function stageOf({ opened: { survey }, catalogue }: Taken, { given, settings }: Call): Promise<RetrievingStage> {
  const isGridNamed = given.gpt3.length > 0;
  const files = [...catalogue.files];
  const grid = isGridNamed || survey.grids.length > 0 ? files.shift() : undefined;
  return {
    kind: "retrieving",
    settings,
    stations: survey.listed,
    model: (await bytesOf(files[0])) ?? String(given.model[0] ?? DEFAULT_MODEL_ID),
    grid: await bytesOf(grid),
    isGridNamed,
  };
}

/** Writes every station's lines in order, and adds their counts to those of `rows`. The plan is made here, from all inputs. */
export async function writeCsvOnThreads(
  taken: Taken,
  call: Call,
  threads: Threads,
  rows: StationRows,
  sink: ByteSink,
): Promise<void> {
  const { messages, pace } = call;
  const { shelf } = threads;
  if (taken.intake.held.delays.length === 0) return;
  const plans = plannedStations(taken.intake, call).map(
    ({ delays, weather }): ShelvedPlan => ({
      delays: mapRuns(delays, (run) => shelve(run, shelf)),
      weather: weather.map((runs) => mapRuns(runs, (run) => shelve(run, shelf))),
    }),
  );
  let done = 0;
  for await (const { chunks, notices, counts } of threads.run<StationPiece>(await stageOf(taken, call), plans)) {
    notices.forEach(messages.notice);
    for (const chunk of chunks) sink.write(chunk);
    if (counts) {
      rows.tally.merge(counts.epochs);
      for (const [status, count] of counts.means) addCount(rows.meanCounts, status, count);
      pace.advance(epochsOf(plans[done++]?.delays.runs ?? []));
    }
    await pace.breathe();
  }
  pace.finish();
}

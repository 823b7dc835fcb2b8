// Threads read the inputs of `iwv`, and leave the delays and the weather on the shelf.

import { type DelaySeries, StationDirectory, type WeatherSeries } from "@wetdelay/core";
import type { Input, ThreadPiece, ThreadSurroundings, Threads } from "../host.js";
import { GPT3_GRID } from "../intake/gpt3-grid.js";
import { Holdings } from "../intake/holdings.js";
import type { OnBytes } from "../intake/inputs.js";
import type { Intake } from "../intake/intake.js";
import { type Item, itemsOf, type Reading } from "../intake/read-input.js";
import { SeriesStore } from "../intake/series-store.js";
import type { Settings } from "../options/settings.js";
import { asFormat, type Toolkit } from "../toolkit.js";
import { batchesOf } from "./batches.js";
import { type ShelvedRun, shelve, unshelve } from "./shelved-run.js";

/** Small files go in batches, so that handing them over does not cost more than reading them. */
const BATCH_BYTES = 1e6;

export interface ReadingStage {
  readonly kind: "reading";
  readonly settings: Settings;
}

/** What one input gave. */
interface InputRead extends ThreadPiece {
  readonly delays: ShelvedRun<DelaySeries>[];
  readonly weather: ShelvedRun<WeatherSeries>[];
  readonly others: Item[];
  /** Whether it had delays or weather, even if only outside the dates. */
  hasSeries: boolean;
}

/** In a thread: makes the function that reads a batch of inputs. */
export function batchReader(
  { adapters, workbook, readGpt3 }: Toolkit,
  { settings }: ReadingStage,
  { shelf, inputAt }: ThreadSurroundings,
): (places: readonly unknown[]) => AsyncGenerator<InputRead> {
  const formats = [...(readGpt3 ? [GPT3_GRID] : []), ...adapters.map(asFormat)];
  // Only soundings are placed as they are read, so the directory can be empty.
  const directory = new StationDirectory();
  const reading: Reading = { settings, workbook, formats, directory, wanted: ["delays"], integrates: true };
  const held = new Holdings(reading, new SeriesStore(undefined), () => {}, []);

  function take(item: Item, read: InputRead): void {
    if (item.kind !== "delays" && item.kind !== "weather") {
      read.others.push(item);
      return;
    }
    read.hasSeries = true;
    held.sort([item], undefined);
    for (const run of held.delays.splice(0)) read.delays.push(shelve(run, shelf));
    for (const run of held.weather.splice(0)) read.weather.push(shelve(run, shelf));
  }

  return async function* readBatch(places) {
    for (const place of places) {
      const read: InputRead = { delays: [], weather: [], others: [], hasSeries: false };
      for await (const items of itemsOf(inputAt(place), reading)) for (const item of items) take(item, read);
      yield read;
    }
  };
}

/** Takes in some inputs in their order. Threads read those that are `shared`, and this one reads the rest. */
export async function readOnThreads(
  inputs: readonly Input[],
  shared: ReadonlySet<Input>,
  { held, reading }: Intake,
  threads: Threads,
  onBytes: OnBytes,
): Promise<void> {
  const stage: ReadingStage = { kind: "reading", settings: reading.settings };
  const tasks = batchesOf(
    inputs.filter((input) => shared.has(input)),
    BATCH_BYTES,
  ).map((batch) => batch.map(threads.placeOf));
  const results = threads.run<InputRead>(stage, tasks);
  for (const input of inputs) {
    if (!shared.has(input)) {
      for await (const items of itemsOf(input, reading, onBytes)) held.sort(items, input);
      continue;
    }
    const { delays, weather, others, hasSeries } = (await results.next()).value as InputRead;
    held.sort(others, input);
    for (const run of delays) held.delays.push(unshelve(run, threads.shelf));
    for (const run of weather) held.weather.push(unshelve(run, threads.shelf));
    if (hasSeries) held.used.add(input);
    await onBytes(input.size);
  }
  // The end of the last task is still to be taken.
  await results.next();
}

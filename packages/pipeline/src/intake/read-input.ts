import {
  BEVIS_1994,
  type Column,
  columnOf,
  type DataRecord,
  type Problem,
  problem,
  type Site,
  type Sounding,
  type Station,
  type StationDirectory,
  valueAt,
} from "@wetdelay/core";
import { type Digester, digesterOf, HEAD_BYTES } from "@wetdelay/io";
import type { Input } from "../host.js";
import { columnOptionsOf, isInDates } from "../options/core-options.js";
import type { MethodOptions } from "../options/options.js";
import type { Settings } from "../options/settings.js";
import { asFormat, type Content, type Toolkit } from "../toolkit.js";
import { GPT3_GRID } from "./gpt3-grid.js";
import { type OnBytes, sourceOf } from "./inputs.js";
import { directoryOf } from "./listed-stations.js";
import { type Member, membersOf, type Recognition } from "./members.js";
import { ItemPacker, type PackedItems } from "./packed-items.js";

/** What is the same for every input of a call. */
export interface Reading extends Recognition {
  readonly directory: StationDirectory;
  readonly wanted: readonly Content[];
  /** Whether soundings are integrated to columns, or passed on as read. */
  readonly integrates: boolean;
}

/** Part of an ascent, whose other parts may be in other files. */
export interface SoundingPart {
  /** Tells the items apart. */
  readonly kind: "part";
  /** The name of the adapter that read it, and can join it to the others. */
  readonly format: string;
  /** Its levels. */
  readonly sounding: Sounding;
}

/** What reading an input gives. */
export type Item = DataRecord | SoundingPart | Problem;

/** Items go on in batches, since each step through an asynchronous iterator costs as much as a few levels. */
const ITEMS_PER_BATCH = 64;

/** The topic of what a part of a gridded field lacks by itself. Once the parts are joined, what all lack is said. */
const INCOMPLETE_ALONE = "era5-incomplete";

/** Stations move, and a list has only the latest height, so a sounding's own surface height comes first. */
export function ownSite(record: Sounding | Column): Site {
  if (record.kind === "column" || record.site.heightM !== undefined) return record.site;
  const heightM = valueAt(record.heightM, record.surfaceIndex ?? -1);
  return Number.isNaN(heightM) ? record.site : { ...record.site, heightM };
}

/** Makes the function that gives a record its listed site and integrates it; or gives undefined outside the dates. */
export function preparer({
  settings,
  directory,
  integrates,
}: Reading): (record: Sounding | Column) => Sounding | Column | undefined {
  const options = columnOptionsOf(settings);
  return (record) => {
    if (!isInDates(settings, record.timeMs)) return undefined;
    const site = directory.stations.length > 0 ? directory.complete(ownSite(record)) : record.site;
    const placed = site === record.site ? record : { ...record, site };
    return placed.kind === "sounding" && integrates ? columnOf(placed, options) : placed;
  };
}

function caveatOf({ timeMs }: Column, settings: Settings): string | undefined {
  if (Number.isNaN(timeMs) && !isInDates(settings, timeMs))
    return "samples without a time are left out by --from and --to";
  const changesSoundings =
    settings.method === "paper" || settings.qc || (settings.constants ?? BEVIS_1994.id) !== BEVIS_1994.id;
  return changesSoundings ? "its Tm is ready-made, so --method, --constants and --qc do not change it" : undefined;
}

/** The entries of station lists are passed over, as the survey has them. */
async function* itemsOfMember(
  { source, adapter, options, problems }: Member,
  reading: Reading,
  isNamed: boolean,
): AsyncGenerator<Item[]> {
  const wasSurveyed = adapter.listsStations?.(source.head, source.name);
  const prepared = preparer(reading);
  const wantsSoundings = reading.wanted.includes("soundings");
  let caveat: string | undefined;
  let items: Item[] = [...problems];
  let isUnknown = false;
  const onFormat = (format: string): void => {
    isUnknown = format === "";
  };
  for await (const record of adapter.read(source, { ...options, onFormat })) {
    if (record.kind === "problem" && record.topic === INCOMPLETE_ALONE) continue;
    if (record.kind === "problem" && isUnknown && isNamed) items.push({ ...record, severity: "error" });
    else if (record.kind === "sounding" && adapter.joinSoundings) {
      if (wantsSoundings && isInDates(reading.settings, record.timeMs))
        items.push({ kind: "part", format: adapter.format, sounding: record });
    } else if (record.kind === "sounding" || record.kind === "column") {
      if (record.kind === "column" && !caveat) {
        caveat = caveatOf(record, reading.settings);
        if (caveat) items.push(problem("warning", { file: source.name }, caveat));
      }
      const ready = wantsSoundings ? prepared(record) : undefined;
      if (ready) items.push(ready);
    } else if (record.kind !== "station" || !wasSurveyed) items.push(record);
    if (items.length < ITEMS_PER_BATCH && record.kind !== "delays" && record.kind !== "weather") continue;
    yield items;
    items = [];
  }
  yield items;
}

/** A smaller file is read on from its head, as opening it again would cost more than it saves. */
const MIN_LENT_BYTES = 64 * HEAD_BYTES;

/** Where only columns are wanted, no sounding is kept, so its levels and its text can lie in buffers that are used again. */
async function* columnsOfMember(
  member: Member,
  digester: Digester,
  input: Input,
  reading: Reading,
  onBytes?: OnBytes,
): AsyncGenerator<Item[]> {
  const isLent = member.isBare && input.lend && input.size >= MIN_LENT_BYTES;
  yield [...member.problems];
  for await (const batch of digester(isLent ? sourceOf(input, onBytes, true) : member.source, preparer(reading)))
    yield batch.filter((item) => item !== undefined);
}

/** Reads one input. */
export async function* itemsOf(input: Input, reading: Reading, onBytes?: OnBytes): AsyncGenerator<Item[]> {
  for await (const member of membersOf(input, reading, onBytes)) {
    if (member.kind === "problem") yield [member];
    else if (member.format === GPT3_GRID) continue;
    else if (member.format.content && !reading.wanted.includes(member.format.content))
      yield [problem("note", { file: member.source.name }, `this command does not use ${member.adapter.format} files`)];
    else {
      const digester = reading.integrates && reading.wanted.includes("soundings") && digesterOf(member.adapter);
      if (digester) yield* columnsOfMember(member, digester, input, reading, onBytes);
      else yield* itemsOfMember(member, reading, input.isNamed && member.source.name === input.name);
    }
  }
}

/** What a thread needs to read inputs as the call itself would. It survives a structured clone. */
export interface ReaderSetup {
  /** The call's options, parsed. A host needs only `jobs`, and hands the rest on. */
  readonly settings: Pick<MethodOptions, "jobs">;
  /** What the call uses. */
  readonly wanted: readonly Content[];
  /** The listed stations. */
  readonly stations: readonly (readonly [station: Station, overrides: boolean])[];
}

/** For a host's threads: makes the function that reads and integrates one input. */
export function inputReader(
  { adapters, workbook }: Pick<Toolkit, "adapters" | "workbook">,
  { settings, wanted, stations }: ReaderSetup,
): (input: Input) => Promise<PackedItems> {
  const directory = directoryOf(stations);
  const reading = { settings, wanted, directory, workbook, formats: adapters.map(asFormat), integrates: true };
  return async (input) => {
    const packer = new ItemPacker();
    for await (const items of itemsOf(input, reading)) items.forEach(packer.add);
    return packer.packed();
  };
}

import {
  type Adapter,
  type Assessment,
  type Column,
  groupBy,
  type Site,
  type Sounding,
  type StationDirectory,
  stationKey,
} from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Input, Readers } from "../host.js";
import { valuesFor } from "../options/for-files.js";
import type { Content } from "../toolkit.js";
import { fieldProfiles } from "./field-profiles.js";
import { Holdings } from "./holdings.js";
import type { OnBytes } from "./inputs.js";
import type { OpenInputs } from "./open-inputs.js";
import { itemsOfPieces, piecesOf } from "./pieces.js";
import { itemsOf, preparer, type Reading } from "./read-input.js";
import { SeriesStore } from "./series-store.js";

/** Each thread must load and compile the reader anew, which a smaller file does not repay. `jobs` overrides this. */
const MIN_DIVIDED_BYTES = 200e6;
/** With larger pieces, the garbage collector has more waiting columns to move. */
const PIECE_BYTES = 4e6;

/** What a command wants of its inputs. */
interface Wants {
  /** `columns` are checked and integrated; `levels` are soundings as read. */
  readonly soundings?: "columns" | "levels";
  readonly delays?: boolean;
}

/** Some soundings of one input. */
interface Batch {
  readonly soundings: readonly (Sounding | Column)[];
  readonly input: Input | undefined;
}

/** Takes some inputs into the holdings, and gives their soundings. */
type FileReading = (inputs: readonly Input[], onBytes: OnBytes) => AsyncIterable<Batch> | Promise<Iterable<Batch>>;

/** Takes in every input of a command. */
export class Intake {
  readonly held: Holdings;
  readonly directory: StationDirectory;
  /** Whether the gridded files stood in for soundings. */
  hasFieldProfiles = false;
  readonly reading: Reading;

  constructor(
    private readonly opened: OpenInputs,
    private readonly wants: Wants,
    private readonly call: Pick<Call, "host" | "toolkit" | "messages" | "pace">,
  ) {
    const { formats, workbook, settings, survey } = opened;
    const wanted: Content[] = [];
    if (wants.soundings) wanted.push("soundings");
    if (wants.delays) wanted.push("delays");
    this.directory = survey.directory;
    this.reading = {
      formats,
      workbook,
      settings,
      wanted,
      directory: this.directory,
      integrates: wants.soundings !== "levels",
    };
    const store = new SeriesStore(call.host.scratch);
    this.held = new Holdings(this.reading, store, call.messages.problem, survey.stationFiles);
  }

  /** Reads the inputs, and gives their soundings as they come. Everything else is then in `held`. */
  async *read(readFiles: FileReading = this.readFiles.bind(this)): AsyncGenerator<Batch> {
    const { inputs, survey } = this.opened;
    const onBytes = this.opened.startReading();
    yield* await readFiles(
      inputs.filter((input) => !survey.tables.has(input)),
      onBytes,
    );
    yield* this.joinParts();
    // Tables come last, so that an earlier result among the inputs is the duplicate, and not the sounding it came from.
    yield* await readFiles(
      inputs.filter((input) => survey.tables.has(input)),
      onBytes,
    );
    yield* this.joinParts();
    await this.joinFields();
    yield* this.profilesOfFields();
    this.reportRivals();
    this.call.pace.finish();
    this.call.messages.flush();
  }

  /** Where gridded files stood in for the sonde, an assessment says so. */
  withReference(assessment: Assessment): Assessment {
    const field = this.hasFieldProfiles ? this.held.fields.find(({ hasProfiles }) => hasProfiles !== false) : undefined;
    return field ? { ...assessment, reference: field.id } : assessment;
  }

  private async *readFiles(inputs: readonly Input[], onBytes: OnBytes): AsyncGenerator<Batch> {
    const shared = new Map<Input, Input[]>();
    for (const input of inputs) if (this.suitsThreads(input)) shared.set(input, await this.divided(input));
    const readers = await this.startReaders([...shared.values()].flat());
    try {
      for (const input of inputs) {
        const pieces = shared.get(input);
        const batches =
          readers && pieces ? itemsOfPieces(pieces, readers, onBytes) : itemsOf(input, this.reading, onBytes);
        for await (const items of batches) yield { soundings: this.held.sort(items, input), input };
      }
    } finally {
      await readers?.close();
    }
  }

  /** An input in pieces for threads to share, where that pays and is safe; or else whole. */
  private async divided(input: Input): Promise<Input[]> {
    const { jobs, encoding } = this.reading.settings;
    const isLarge = input.size >= (jobs === undefined ? MIN_DIVIDED_BYTES : 2 * PIECE_BYTES);
    if (!isLarge || jobs === 1 || valuesFor(encoding, input.name).length > 0) return [input];
    const [format, name] = [...(this.opened.survey.formats.get(input) ?? [])][0] ?? [];
    return format && name === "igra" ? piecesOf(input, await format.load(), PIECE_BYTES) : [input];
  }

  /** A thread has no plugins, and cannot hand back a gridded file. */
  private suitsThreads(input: Input): boolean {
    const { survey, ownFormats } = this.opened;
    if (this.wants.soundings !== "columns") return false;
    return [...(survey.formats.get(input) ?? [])].every(
      ([format, name]) => ownFormats.includes(format) && (format.content === "soundings" || name === "bufr"),
    );
  }

  private async startReaders(inputs: readonly Input[]): Promise<Readers | undefined> {
    if (inputs.length === 0) return undefined;
    const { settings, wanted } = this.reading;

    return this.call.host.startReaders?.(inputs, { settings, wanted, stations: this.opened.survey.listed });
  }

  /** The adapters that some input needed. */
  private adaptersInUse(): Promise<Adapter[]> {
    const formats = new Set([...this.opened.survey.formats.values()].flatMap((found) => [...found.keys()]));
    return Promise.all(Array.from(formats, (format) => format.load()));
  }

  private async *joinParts(): AsyncGenerator<Batch> {
    const prepared = preparer(this.reading);
    for (const [format, filed] of groupBy(this.held.parts.splice(0), ({ part }) => part.format)) {
      const inputByFile = new Map(filed.map(({ part, input }) => [part.sounding.origin.file, input]));
      const adapter = (await this.adaptersInUse()).find((each) => each.format === format && each.joinSoundings);
      for (const joined of adapter?.joinSoundings?.(filed.map(({ part }) => part.sounding)) ?? []) {
        const input = joined.kind === "problem" ? undefined : inputByFile.get(joined.origin.file);
        yield { soundings: this.held.sort([joined.kind === "problem" ? joined : prepared(joined)], input), input };
      }
    }
  }

  private async joinFields(): Promise<void> {
    if (this.held.fields.length === 0) return;
    for (const join of new Set((await this.adaptersInUse()).map(({ joinFields }) => joinFields)))
      if (join)
        this.held.sort(
          join(this.held.fields.splice(0), { groundHeightM: this.reading.settings.era5Height }),
          undefined,
        );
  }

  private reportRivals(): void {
    if (this.opened.survey.rivals.length === 0) return;
    const { sondeSites, delays, weather } = this.held;
    const keysOf = ({ id, aliases = [] }: Site): string[] => [id, ...aliases].map(stationKey);
    const used = new Set([...sondeSites.values(), ...[...delays, ...weather].map(({ site }) => site)].flatMap(keysOf));
    for (const { site, warning } of this.opened.survey.rivals)
      if (keysOf(site).some((key) => used.has(key))) this.call.messages.problem(warning);
  }

  /** Beside real soundings a gridded file is a model to be scored, and not more soundings. */
  private async *profilesOfFields(): AsyncGenerator<Batch> {
    const { delays, sondeSites } = this.held;
    const fields = this.held.fields.filter(({ hasProfiles }) => hasProfiles !== false);
    this.hasFieldProfiles = this.wants.soundings !== undefined && sondeSites.size === 0 && fields.length > 0;
    if (!this.hasFieldProfiles) return;
    const { messages, toolkit, pace } = this.call;
    const message = `the "soundings" here are ${fields[0]?.id} profiles, so every fit and score is against that model, and not against a sonde`;
    messages.notice({ severity: "warning", message });
    const prepared = preparer(this.reading);
    const unlisted = delays.filter(({ site }) => !this.directory.has(site.id));
    const sites = [...this.directory.stations, ...unlisted].map(({ site }) => site);
    for (const profile of fieldProfiles(
      fields,
      sites.map((site) => this.directory.complete(site)),
      await toolkit.geoid?.(),
      messages.notice,
    )) {
      const input = this.opened.inputs.find(({ name }) => profile.origin.file.startsWith(name));
      yield { soundings: this.held.sort([prepared(profile)], input), input };
      await pace.breathe();
    }
  }
}
